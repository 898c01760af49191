// A thumbwheel that moves ξ, by pointer and by keys.

import * as VIEWS from "../views/index.js";
import { h } from "../widgets/dom.js";

const PIXELS_A_UNIT = 250;
/** How far each key moves ξ. With Shift it goes ten times as far. */
const KEYS = new Map([
  ["ArrowLeft", -0.02],
  ["ArrowDown", -0.02],
  ["ArrowRight", 0.02],
  ["ArrowUp", 0.02],
]);
/** A pointer that has moved less leaves ξ as it is. */
const SLOP = 3;

/**
 * @param {import("../session/session.js").Session} session
 * @returns {import("../types.js").Control}
 */
export function dial(session) {
  const element = h("span", {
    class: "dial",
    role: "slider",
    tabindex: "0",
    "aria-label": "Move ξ",
    title: "Drag to move ξ. It snaps to simple fractions and square roots.",
  });
  /** @param {number} by */
  const move = (by) => ({
    scene: { moveXi: { by, isRootNeeded: VIEWS[session.view].needsRoots?.(session.values) ?? false } },
  });
  const turnTo = (/** @type {number} */ xi) => element.style.setProperty("--turned", `${(xi % 2) * PIXELS_A_UNIT}px`);
  /** @type {{ x: number, xi: string, value: number, gesture: string } | null} */
  let grip = null;

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !session.reply) return;
    element.setPointerCapture(event.pointerId);
    grip = {
      x: event.clientX,
      xi: session.values.xi ?? "",
      value: session.reply.xi,
      gesture: session.newGesture("dial"),
    };
  });
  element.addEventListener("pointermove", ({ clientX }) => {
    if (!grip) return;
    const pixels = clientX - grip.x;
    const hasMoved = session.gesture === grip.gesture;
    const isAtRest = Math.abs(pixels) < SLOP;
    turnTo(grip.value + pixels / PIXELS_A_UNIT);
    // Each move starts again from the ξ that was gripped, so that snapping cannot add up.
    if (hasMoved || !isAtRest)
      session.change({ xi: grip.xi }, grip.gesture, isAtRest ? [] : [move(pixels / PIXELS_A_UNIT)]);
  });
  element.addEventListener("lostpointercapture", () => (grip = null));
  element.addEventListener("keydown", (event) => {
    const by = KEYS.get(event.key);
    if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    session.command(move(event.shiftKey ? 10 * by : by), "dial");
  });

  const update = () => {
    const xi = session.reply?.xi ?? 0;
    Object.assign(element, {
      ariaValueNow: xi,
      ariaValueMin: xi - 2,
      ariaValueMax: xi + 2,
      ariaValueText: session.values.xi,
    });
    if (!grip) turnTo(xi);
  };
  return { element, update };
}
