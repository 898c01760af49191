// The substitution view's controls.
import { button, counter, segments, stepper, variable, when } from "../widgets/controls.js";
import { h, prefersStillness } from "../widgets/dom.js";
import { Player } from "./shared/player.js";
import { selectInPlot } from "./shared/window.js";

const PANELS = { orbit: "Orbit", nesting: "Nested intervals", towers: "Return towers", ribbons: "Iterates" };
const LEVELS_A_SECOND = 0.5;
const HOPS_A_SECOND = 1.8;

/** @type {import("../types.js").View} */
export const substitution = {
  label: "Substitution",
  opening: { panel: "orbit" },
  help: [
    ["space", "orbit: hop; nested intervals: zoom down; or pause"],
    ["← →, with Shift", "orbit: one hop back or on; one return"],
    ["↓ ↑", "nested intervals: one level down or up; towers: light a letter; iterates: one more or fewer"],
    ["point at a letter", "towers: light its interval"],
  ],
  open(session) {
    const shows = (/** @type {string} */ panel) => () => session.values.panel === panel;
    /**
     * @param {"depth" | "iterate"} name
     * @param {number} by
     * @param {number} least
     */
    const shift = (name, by, least) =>
      session.change({ [name]: String(Math.max(least, Number(session.wanted(name)) + by)) }, name);
    const player = new Player({
      label: "Play",
      speed: () => LEVELS_A_SECOND,
      advance(levels) {
        session.transients = {};
        shift("depth", levels, 0);
        return shows("nesting")();
      },
      // Easing lets the eye rest on the picture that comes back.
      glide: (phase) => session.setTransient("substitution", { phase: phase * phase * (3 - 2 * phase) }),
    });
    const orbit = hopper(session);
    const playerOnShow = () => (shows("orbit")() ? orbit.player : shows("nesting")() ? player : null);
    const sideways = (/** @type {boolean} */ forward) => (/** @type {KeyboardEvent} */ event) =>
      shows("orbit")() && (event.shiftKey ? orbit.toReturn : orbit.hop)(forward);
    const descend = () => (prefersStillness() ? shift("depth", 1, 0) : player.play(1));
    const ascend = () => {
      player.stop();
      shift("depth", -1, 0);
    };
    const light = (/** @type {number} */ by) => {
      const floors = session.readouts.substitution?.floors;
      if (!floors) return;
      const lit = session.transients.substitution?.floor ?? (by > 0 ? -1 : 0);
      session.setTransient("substitution", { pointer: null, floor: (lit + by + floors) % floors });
    };
    const arrow = (/** @type {number} */ down) => () => {
      if (shows("nesting")()) (down > 0 ? descend : ascend)();
      else if (shows("ribbons")()) shift("iterate", down, 1);
      else if (shows("towers")()) light(-down);
    };
    const point = (/** @type {import("../types.js").Point | null} */ at) => {
      if (shows("towers")()) session.setTransient("substitution", { pointer: at && [at.x, at.y] });
    };
    const noble = () => session.readouts.substitution?.m?.toString();
    return {
      main: [
        when(shows("orbit"), orbit.player.between("hop", orbit.hop)),
        when(shows("orbit"), stepper("return", orbit.toReturn)),
        when(
          shows("nesting"),
          button("↑", ascend, "One level up"),
          player.control,
          button("↓", descend, "One level down"),
        ),
        when(shows("ribbons"), counter(session, { name: "iterate", label: "iterate", least: 1 })),
        segments(session, "panel", "Picture", PANELS),
      ],
      more: [
        counter(session, { name: "m", label: h("span", {}, "noble mean ", variable("m")), least: 1, value: noble }),
      ],
      play: () => playerOnShow()?.play(),
      keys: {
        " ": () => playerOnShow()?.toggle(),
        ArrowLeft: sideways(false),
        ArrowRight: sideways(true),
        ArrowDown: arrow(1),
        ArrowUp: arrow(-1),
      },
      hover: point,
      tap: (at) => (shows("ribbons")() ? selectInPlot(session, session.readouts.substitution?.plot, at) : point(at)),
    };
  },
};

/** @param {import("../session/session.js").Session} session */
function hopper(session) {
  const player = new Player({
    label: "Play",
    speed: () => HOPS_A_SECOND,
    begin: () => session.wanted("n") || session.change({ n: "0" }, "play"),
    advance(hops) {
      // The phase must wrap in the same request as the hop, or the point would jump for one frame.
      session.transients = {};
      session.command({ substitution: { hop: hops } }, "play");
      return session.values.panel === "orbit" && (session.problems.length === 0 || session.isBusy);
    },
    glide: (phase) => session.setTransient("substitution", { phase }),
  });
  const step = (/** @type {import("../protocol.js").SubstitutionCommand} */ substitution) => {
    player.stop();
    session.command({ substitution }, "step");
  };
  return {
    player,
    hop: (/** @type {boolean} */ forward) => step({ hop: forward ? 1 : -1 }),
    toReturn: (/** @type {boolean} */ forward) => step({ return: forward ? 1 : -1 }),
  };
}
