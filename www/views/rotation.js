// The rotation view's controls.
import { choice, stepper, toggle } from "../widgets/controls.js";
import { Player } from "./player.js";
import { selectInPlot } from "./window.js";

/** @import { Point } from "../types.js" */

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
        session.pose.phase = 0;
        session.command({ step: steps }, "play");
        return session.problems.length === 0 || session.isBusy;
      },
      glide: (phase) => session.setPose({ phase }),
    });
    const step = (/** @type {boolean} */ forward) => {
      player.stop();
      session.command({ step: forward ? 1 : -1 }, "step");
    };
    const startAt = (/** @type {number} */ at) => session.change({}, "start", [{ startAt: at }]);
    const isUnrolled = () => session.wanted("shape") === "line";

    /** @param {Point} point */
    const drag = (point) => {
      const track = session.region("track");
      if (!track) return;
      const { left, right, top, bottom } = track.rect;
      const turn = Math.atan2((top + bottom) / 2 - point.y, point.x - (left + right) / 2) / (2 * Math.PI);
      startAt(isUnrolled() ? Math.min(0.997, Math.max(0, track.fraction(point))) : turn);
    };
    return {
      controls: [
        [player.control, stepper("step", step)],
        choice(session, "speed", "speed", SPEEDS),
        toggle(session, "shape", "unroll the circle", ["circle", "line"]),
      ],
      keys: {
        " ": () => player.toggle(),
        ArrowLeft: () => step(false),
        ArrowRight: () => step(true),
        ArrowUp: () => session.command({ moveStart: 1 / 48 }, "start"),
        ArrowDown: () => session.command({ moveStart: -1 / 48 }, "start"),
        u: () => session.change({ shape: isUnrolled() ? "circle" : "line" }),
      },
      handles: ["start"],
      grab: (start) => (session.region("start")?.holds(start) ? drag : null),
      tap: (point) => selectInPlot(session, point),
    };
  },
};
