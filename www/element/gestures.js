// Turns wheel, pointer and key events on the stage into the zooms, drags and taps of the current view.
import { h, targetOf } from "../widgets/dom.js";
import { isHostsKey } from "./host-keys.js";

/** @import { DragMove, Panel, Point } from "../types.js" */
/** @import { Stage } from "./stage.js" */

/** A pointer that has moved less than this many pixels is a tap. */
const TAP_SLOP = 5;
/** Pixels in one unit of a wheel event, by its `deltaMode`. */
const WHEEL_UNITS = [1, 33, 400];

/**
 * @typedef {object} Drag
 * @property {Point} centre Between the fingers, at the start.
 * @property {number} spread Their distance then.
 * @property {boolean} isTap
 * @property {boolean} isOnHandle
 * @property {DragMove | null} move
 */

export class Gestures {
  /** Whether the plain wheel and one finger belong to the figure. In a host page they scroll that page. */
  ownsScrolling = false;

  #session;
  #stage;
  #panel;
  #hint = h("div", { class: "hint", "aria-hidden": "true" });
  /** @type {Map<number, Point>} */
  #pointers = new Map();
  /** @type {Drag | null} */
  #drag = null;
  /** It lasts until the last finger is lifted. */
  #gesture = "";

  /**
   * @param {import("../session/session.js").Session} session
   * @param {Stage} stage
   * @param {() => Panel | null} panel
   */
  constructor(session, stage, panel) {
    this.#session = session;
    this.#stage = stage;
    this.#panel = panel;
    const { element } = stage;
    element.append(this.#hint);
    element.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    element.addEventListener("pointerdown", (event) => this.#press(event));
    element.addEventListener("pointermove", (event) => this.#move(event));
    element.addEventListener("pointerup", (event) => this.#release(event));
    element.addEventListener("pointercancel", (event) => this.#release(event));
    element.addEventListener("pointerleave", (event) => event.pointerType === "touch" || this.#point(null));
    element.addEventListener("touchmove", (event) => this.#keepTouch(event), { passive: false });
    element.addEventListener("keydown", (event) => this.#key(event));
  }

  /**
   * What a tap has shown stays when the finger is lifted, but not after a touch outside the picture.
   *
   * @param {PointerEvent} event
   */
  forgetTap(event) {
    if (event.pointerType === "touch" && !event.composedPath().includes(this.#stage.element)) this.#point(null);
  }

  /** @param {Point | null} at Shows what is there. */
  #point(at) {
    this.#session.setHover({ pointer: at && [at.x, at.y] });
  }

  /** @param {string} text */
  #showHint(text) {
    this.#hint.textContent = text;
    this.#hint.animate([{ opacity: 1 }, { opacity: 1, offset: 0.8 }, { opacity: 0 }], 1400);
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    const zoom = this.#panel()?.zoom;
    if (!zoom || targetOf(event).closest(".sheet")) return;
    const isPinchOrCtrl = event.ctrlKey || event.metaKey;
    if (!this.ownsScrolling && !isPinchOrCtrl) return this.#showHint("Hold Ctrl and scroll to zoom");
    event.preventDefault();
    // With Shift, some systems report the wheel as horizontal.
    const pixels = (event.deltaY || (event.shiftKey ? event.deltaX : 0)) * WHEEL_UNITS[event.deltaMode];
    // A trackpad's pinch arrives as Ctrl with small amounts.
    const speed = event.shiftKey ? 0.2 : isPinchOrCtrl && Math.abs(pixels) < 40 ? 0.01 : 0.003;
    if (pixels !== 0) zoom(this.#stage.locate(event), pixels * speed);
  }

  /** @param {TouchEvent} event */
  #keepTouch(event) {
    const isOurs = event.touches.length > 1 ? this.#panel()?.zoom : this.#drag?.isOnHandle;
    if (!isOurs) return;
    if (event.cancelable) event.preventDefault();
    // A deck would take it for a swipe.
    event.stopPropagation();
  }

  #posture() {
    const [first, second = first] = this.#pointers.values();
    return { centre: { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 }, spread: distance(first, second) };
  }

  /** @param {PointerEvent} event */
  #begin(event, isTap = false) {
    const posture = this.#posture();
    const isOnHandle = this.#panel()?.isHandle?.(posture.centre) ?? false;
    const scrollsHost =
      event.pointerType === "touch" && this.#pointers.size === 1 && !this.ownsScrolling && !isOnHandle;
    this.#drag = {
      ...posture,
      isTap,
      isOnHandle,
      move: scrollsHost ? null : (this.#panel()?.grab?.(posture.centre) ?? null),
    };
  }

  /** @param {PointerEvent} event */
  #press(event) {
    if (event.button !== 0 || targetOf(event).closest(".progress, .toast, .sheet, .suggestions button")) return;
    this.#stage.element.setPointerCapture(event.pointerId);
    if (this.#pointers.size === 0) this.#gesture = this.#session.newGesture("drag");
    this.#pointers.set(event.pointerId, this.#stage.locate(event));
    this.#begin(event, this.#pointers.size === 1);
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const at = this.#stage.locate(event);
    const drag = this.#drag;
    if (targetOf(event).closest(".sheet")) return;
    if (!drag || !this.#pointers.has(event.pointerId)) {
      this.#stage.element.classList.toggle("on-handle", this.#panel()?.isHandle?.(at) ?? false);
      return this.#point(at);
    }
    if (drag.move && event.pointerType === "touch") event.stopPropagation();
    this.#pointers.set(event.pointerId, at);
    const { centre, spread } = this.#posture();
    drag.isTap &&= distance(centre, drag.centre) < TAP_SLOP;
    if (drag.isTap) return;
    // A finger that moves nothing reads values off.
    this.#point(drag.move ? null : at);
    drag.move?.(centre, drag.spread > 0 && spread > 0 ? Math.log(drag.spread / spread) : 0, this.#gesture);
  }

  /** @param {PointerEvent} event */
  #release(event) {
    if (!this.#pointers.delete(event.pointerId)) return;
    const isCancelled = event.type === "pointercancel";
    if (isCancelled && !this.ownsScrolling && this.#panel()?.zoom) this.#showHint("Use two fingers to move and zoom");
    if (!isCancelled && this.#drag?.isTap) this.#panel()?.tap?.(this.#drag.centre);
    if (event.pointerType === "touch") this.#point(!isCancelled && this.#drag?.isTap ? this.#drag.centre : null);
    this.#drag = null;
    if (this.#pointers.size > 0) this.#begin(event);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const action = this.#panel()?.keys?.[event.key];
    const isModified = event.ctrlKey || event.metaKey || event.altKey;
    if (!action || isModified || isHostsKey(event) || event.target !== this.#stage.element) return;
    event.preventDefault();
    // What the keys light must not give way to a pointer that was left lying.
    this.#point(null);
    action(event);
  }
}

/**
 * @param {Point} a
 * @param {Point} b
 */
function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
