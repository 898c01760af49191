/** @import { Point, Rect } from "../types.js" */

/** A part of the picture that reacts to the pointer. */
export class Region {
  /** @param {Rect} rect */
  constructor(rect) {
    this.rect = rect;
  }

  /** @param {Point} point */
  holds({ x, y }, margin = 8) {
    const { left, right, top, bottom } = this.rect;
    return x >= left - margin && x <= right + margin && y >= top - margin && y <= bottom + margin;
  }

  /**
   * 0 at the left edge and 1 at the right.
   *
   * @param {Point} point
   */
  fraction({ x }) {
    return (x - this.rect.left) / (this.rect.right - this.rect.left);
  }
}
