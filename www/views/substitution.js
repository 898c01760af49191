// The substitution view's controls.
import { button, counter, segments, variable, when } from "../widgets/controls.js";
import { h, prefersStillness } from "../widgets/dom.js";
import { Player } from "./shared/player.js";
import { selectInPlot } from "./shared/window.js";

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
      else light(-down);
    };
    const point = (/** @type {import("../types.js").Point | null} */ at) => {
      if (shows("towers")()) session.setTransient("substitution", { pointer: at && [at.x, at.y] });
    };
    const noble = () => session.readouts.substitution?.m?.toString();
    return {
      main: [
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
      play: () => shows("nesting")() && player.play(),
      keys: { " ": () => shows("nesting")() && player.toggle(), ArrowDown: arrow(1), ArrowUp: arrow(-1) },
      hover: point,
      tap: (at) => (shows("ribbons")() ? selectInPlot(session, session.readouts.substitution?.plot, at) : point(at)),
    };
  },
};
