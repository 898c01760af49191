// The rotation view's controls.
import { choice, toggle } from "../widgets/controls.js";
import { Player } from "./shared/player.js";
import { across, centre, holds } from "./shared/region.js";
import { selectInPlot } from "./shared/window.js";

/** @import { Point } from "../types.js" */

/** How far an arrow key moves the starting point, in turns. */
const ARROW_TURN = 1 / 48;
/** Dragged further right, the starting point would wrap round to 0. */
const RIGHTMOST = 0.997;
const SPEEDS = Object.fromEntries([1, 2, 5, 20, 60].map((speed) => [speed, `${speed} a second`]));

/** @type {import("../types.js").View} */
export const rotation = {
  label: "Rotation",
  help: [
    ["space", "play or pause"],
    ["← →", "one step back or on"],
    ["drag γ/2, ↑ ↓", "move the starting point"],
    ["u", "unroll the circle"],
  ],
  open(session) {
    const player = new Player({
      label: "Play",
      speed: () => Number(session.values.speed),
      advance(steps) {
        // The phase must wrap in the same request as the step, or the point would jump for one frame.
        session.transients = {};
        session.command({ scene: { step: steps } }, "play");
        return session.problems.length === 0 || session.isBusy;
      },
      glide: (phase) => session.setTransient("rotation", { phase }),
    });
    const step = (/** @type {boolean} */ forward) => {
      player.stop();
      session.command({ scene: { step: forward ? 1 : -1 } }, "step");
    };
    const startAt = (/** @type {number} */ at) => session.change({}, "start", [{ rotation: { startAt: at } }]);
    const isUnrolled = () => session.wanted("shape") === "line";

    const isHandle = (/** @type {Point} */ point) => holds(session.readouts.rotation?.start, point);
    /** @param {Point} point */
    const drag = (point) => {
      const track = session.readouts.rotation?.track;
      if (!track) return;
      const turn = Math.atan2(centre(track).y - point.y, point.x - centre(track).x) / (2 * Math.PI);
      startAt(isUnrolled() ? Math.min(RIGHTMOST, Math.max(0, across(track, point))) : turn);
    };
    return {
      main: [player.between("step", step), choice(session, "speed", "speed", SPEEDS)],
      more: [toggle(session, "shape", "unroll the circle", ["circle", "line"])],
      play: () => player.play(),
      keys: {
        " ": () => player.toggle(),
        ArrowLeft: () => step(false),
        ArrowRight: () => step(true),
        ArrowUp: () => session.command({ rotation: { moveStart: ARROW_TURN } }, "start"),
        ArrowDown: () => session.command({ rotation: { moveStart: -ARROW_TURN } }, "start"),
        u: () => session.change({ shape: isUnrolled() ? "circle" : "line" }),
      },
      isHandle,
      grab: (start) => (isHandle(start) ? drag : null),
      tap: (point) => selectInPlot(session, session.readouts.rotation?.plot, point),
    };
  },
};
