// The rotation view's controls.
import { PLAY } from "../session/session.js";
import { choice, toggle, when } from "../widgets/controls.js";
import { Player } from "./shared/player.js";
import { across, centre, holds } from "./shared/region.js";
import { selectInPlot } from "./shared/window.js";

/** @import { Point } from "../types.js" */

/** How far an arrow key moves the starting point, in turns. */
const ARROW_TURN = 1 / 48;
/** Dragged further right, the starting point would wrap round to 0. */
const RIGHTMOST = 0.997;
const IDEAS = {
  none: "the point and its walk",
  wrap: "the line, wound up",
  return: "a close return",
  arc: "a small arc",
};
const WRAPPING_SECONDS = 5;
const SPEEDS = Object.fromEntries([1, 2, 5, 20, 60].map((speed) => [speed, `${speed} a second`]));

/** @type {import("../types.js").View} */
export const rotation = {
  label: "Rotation",
  unused: ({ idea }) => (idea === "wrap" ? ["n"] : []),
  help: [
    ["space", "play or pause"],
    ["← →", "one step back or on"],
    ["drag γ/2, ↑ ↓", "move the starting point"],
    ["u", "unroll the circle"],
  ],
  open(session) {
    const player = new Player(session, {
      speed: () => Number(session.values.speed),
      advance(steps) {
        // The phase must wrap in the same request as the step, or the point would jump for one frame.
        session.transients = {};
        session.command({ scene: { step: steps } }, PLAY);
        return isMoving() && (session.problems.length === 0 || session.isBusy);
      },
      glide: (phase) => session.setTransient("rotation", { phase }),
    });
    /** @type {Player} */
    const wrapper = new Player(session, {
      speed: () => 1 / WRAPPING_SECONDS,
      begin: () => session.clock.isStill() || session.setTransient("rotation", { wrapped: 0 }),
      advance: () => false,
      glide: (phase) => session.setTransient("rotation", { wrapped: wrapper.isPlaying ? phase : null }),
    });
    const shows =
      (/** @type {string[]} */ ...ideas) =>
      () =>
        ideas.includes(session.values.idea ?? "");
    const isMoving = shows("none", "arc");
    const playerOnShow = () => (isMoving() ? player : shows("wrap")() ? wrapper : null);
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
      main: [
        when(isMoving, player.between("step", step)),
        when(shows("wrap"), wrapper.control),
        when(isMoving, choice(session, "speed", "speed", SPEEDS)),
        choice(session, "idea", "show", IDEAS),
      ],
      more: [when(shows("none"), toggle(session, "shape", "unroll the circle", ["circle", "line"]))],
      play: () => playerOnShow()?.play(),
      keys: {
        " ": () => playerOnShow()?.toggle(),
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
