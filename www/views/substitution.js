// The substitution view's controls.
import { button, counter, segments, variable, when } from "../widgets/controls.js";
import { h, prefersStillness } from "../widgets/dom.js";
import { Player } from "./player.js";
import { selectInPlot } from "./window.js";

const PANELS = { nesting: "Nested intervals", towers: "Return towers", ribbons: "Iterates" };
const LEVELS_A_SECOND = 0.5;

/** @type {import("../types.js").View} */
export const substitution = {
  label: "Substitution",
  help: [
    ["space", "nested intervals: zoom down, or pause"],
    ["↓ ↑", "nested intervals: one level down or up; towers: light a letter; iterates: one more or fewer"],
    ["point at a letter", "towers: light its interval"],
  ],
  open(session) {
    const shows = (/** @type {string} */ panel) => () => session.values.panel === panel;
    /**
     * @param {string} name
     * @param {number} by
     * @param {number} least
     */
    const shift = (name, by, least) =>
      session.change({ [name]: String(Math.max(least, Number(session.wanted(name)) + by)) }, name);
    const player = new Player({
      label: "Zoom on and on",
      speed: () => LEVELS_A_SECOND,
      advance(levels) {
        session.pose.phase = 0;
        shift("depth", levels, 0);
        return shows("nesting")();
      },
      // Easing lets the eye rest on the picture that comes back.
      glide: (phase) => session.setPose({ phase: phase * phase * (3 - 2 * phase) }),
    });
    const descend = () => (prefersStillness() ? shift("depth", 1, 0) : player.play(1));
    const ascend = () => {
      player.stop();
      shift("depth", -1, 0);
    };
    const light = (/** @type {number} */ by) => {
      const floors = Number(session.values.floors);
      session.setPose({ pointer: null, step: (Number(session.pose.step ?? (by > 0 ? -1 : 0)) + by + floors) % floors });
    };
    const arrow = (/** @type {number} */ down) => () => {
      if (shows("nesting")()) (down > 0 ? descend : ascend)();
      else if (shows("ribbons")()) shift("iterate", down, 1);
      else if (session.values.floors) light(-down);
    };
    const point = (/** @type {import("../types.js").Point | null} */ at) => {
      if (shows("towers")()) session.setPose({ pointer: at && [at.x, at.y] });
    };
    return {
      controls: [
        counter(session, { name: "m", label: h("span", {}, "noble mean ", variable("m")), least: 1 }),
        segments(session, "panel", "Picture", PANELS),
        when(shows("nesting"), button("One level down", descend), button("One level up", ascend), player.control),
        when(shows("ribbons"), counter(session, { name: "iterate", label: "iterate", least: 1 })),
      ],
      keys: { " ": () => shows("nesting")() && player.toggle(), ArrowDown: arrow(1), ArrowUp: arrow(-1) },
      hover: point,
      tap: (at) => (shows("ribbons")() ? selectInPlot(session, at) : point(at)),
    };
  },
};
