// Where the pointer is in a part of the picture.

/** @import { Rect } from "../../protocol.js" */
/** @import { Point } from "../../types.js" */

/**
 * @param {Rect | null | undefined} region
 * @param {Point} point
 * @param {number} margin How far outside still counts.
 */
export function holds(region, { x, y }, margin = 8) {
  if (!region) return false;
  return (
    x >= region.left - margin && x <= region.right + margin && y >= region.top - margin && y <= region.bottom + margin
  );
}

/**
 * 0 at the left edge and 1 at the right.
 *
 * @param {Rect} region
 * @param {Point} point
 */
export function across({ left, right }, { x }) {
  return (x - left) / (right - left);
}

/**
 * @param {Rect} region
 * @returns {Point}
 */
export function centre({ left, right, top, bottom }) {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}
