// The rotation view's controls.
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
  strides: "strides along a ruler",
  wrap: "the line, wound up",
  return: "a close return",
  arc: "a small arc",
};
const STAGES = {
  all: "all",
  ruler: "the footprints",
  spare: "the spare steps",
  gaps: "where they fall",
  copy: "pushed together",
  sum: "the zigzags",
};
const TELLING_SECONDS = 5;
/** All stages of the strides are told in this many parts. */
const PARTS = 4;
const SPEEDS = Object.fromEntries([1, 2, 5, 20, 60].map((speed) => [speed, `${speed} a second`]));

/** @type {import("../types.js").View} */
export const rotation = {
  label: "Rotation",
  subject: ({ idea }) => (idea === "strides" ? "Strides" : "Rotation"),
  unused: ({ idea }) => (idea === "wrap" || idea === "strides" ? ["n"] : []),
  help: [
    ["space", "play or pause"],
    ["← →", "one step back or on"],
    ["drag the start, ↑ ↓", "move the starting point"],
    ["u", "unroll the circle"],
  ],
  open(session) {
    const player = new Player(session, {
      endedBy: ["idea", "n"],
      speed: () => Number(session.values.speed),
      advance(steps) {
        session.advanceMotion({}, [{ scene: { step: steps } }]);
        return session.problems.length === 0 || session.isBusy;
      },
      frame: (phase) => ({ phase: { rotation: { phase } } }),
    });
    const teller = new Player(session, {
      endedBy: "any",
      speed: () => 1 / TELLING_SECONDS / (shows("strides")() && session.values.stage === "all" ? PARTS : 1),
      advance: () => false,
      frame: (told) => ({ phase: session.clock.isStill() ? {} : { rotation: { told } } }),
    });
    const shows =
      (/** @type {string[]} */ ...ideas) =>
      () =>
        ideas.includes(session.values.idea ?? "");
    const isMoving = shows("none", "arc");
    const playerOnShow = () => (isMoving() ? player : shows("wrap", "strides")() ? teller : null);
    const step = (/** @type {boolean} */ forward) => {
      player.pause();
      session.command({ scene: { step: forward ? 1 : -1 } }, "step");
    };
    const isUnrolled = () => session.wanted("shape") === "line";

    const isHandle = (/** @type {Point} */ point) => holds(session.readouts.rotation?.start, point);
    /** @type {import("../types.js").DragMove} */
    const drag = (point, _growth, gesture) => {
      const track = session.readouts.rotation?.track;
      if (!track) return;
      const turn = Math.atan2(centre(track).y - point.y, point.x - centre(track).x) / (2 * Math.PI);
      const startAt = isUnrolled() ? Math.min(RIGHTMOST, Math.max(0, across(track, point))) : turn;
      session.change({}, gesture, [{ rotation: { startAt } }]);
    };
    return {
      main: [
        when(isMoving, player.between("step", step)),
        when(shows("wrap", "strides"), teller.control),
        when(isMoving, choice(session, "speed", "speed", SPEEDS)),
        choice(session, "idea", "show", IDEAS),
        when(shows("strides"), choice(session, "stage", "stage", STAGES)),
      ],
      more: [when(shows("none"), toggle(session, "shape", "unroll the circle", ["circle", "line"]))],
      play: () => playerOnShow()?.autoplay(),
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
