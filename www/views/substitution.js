// The substitution view's controls.
import { button, counter, segments, stepper, variable, when } from "../widgets/controls.js";
import { h } from "../widgets/dom.js";
import { Player, eased } from "./shared/player.js";
import { WINDOW_HELP, depthGauge, selectInPlot, windowFields } from "./shared/window.js";
import { blocksPanel } from "./substitution/blocks.js";
import { orbitPanel } from "./substitution/orbit.js";

const PANELS = {
  blocks: "Blocks",
  orbit: "Orbit",
  nesting: "Nested intervals",
  towers: "Return towers",
  ribbons: "Iterates",
};
const LEVELS_A_SECOND = 0.5;

/** @type {import("../types.js").View} */
export const substitution = {
  label: "Substitution",
  opening: { panel: "orbit" },
  suit: { substitution: "choosePanel" },
  needsRoots: ({ panel }) => panel !== "blocks",
  unused: ({ panel }) => (panel === "nesting" || panel === "towers" ? ["n"] : []),
  help: [
    ["space", "blocks: collapse them; orbit: hop; nested intervals: zoom down; or pause"],
    ["← →, with Shift", "orbit: one hop back or on; one return"],
    [
      "↓ ↑",
      "blocks: light a kind; nested intervals: one level down or up; towers: light a letter; iterates: one more or fewer",
    ],
    [", .", "blocks: collapse one level less or more"],
    ["point at a block or a letter", "blocks: light its copies; towers: light its interval"],
    ...WINDOW_HELP.map(/** @returns {[string, string]} */ ([keys, action]) => [keys, `blocks: ${action}`]),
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
    const player = new Player(session, {
      endedBy: ["panel"],
      speed: () => LEVELS_A_SECOND,
      advance(levels) {
        session.advanceMotion({ depth: String(Number(session.wanted("depth")) + levels) });
        return true;
      },
      frame: (share) => ({ phase: { substitution: { phase: eased(share) } } }),
    });
    const orbit = orbitPanel(session);
    const blocks = blocksPanel(session);
    /** @type {Record<string, Player>} */
    const players = { blocks: blocks.player, orbit: orbit.player, nesting: player };
    const playerOnShow = () => players[session.values.panel ?? ""];
    const sideways = (/** @type {boolean} */ forward) => (/** @type {KeyboardEvent} */ event) =>
      shows("orbit")() && (event.shiftKey ? orbit.toReturn : orbit.hop)(forward);
    const descend = () => (session.clock.isStill() ? shift("depth", 1, 0) : player.play(1));
    const ascend = () => {
      player.pause();
      shift("depth", -1, 0);
    };
    const light = (/** @type {number} */ by) => {
      const floors = session.readouts.substitution?.floors;
      if (!floors) return;
      const lit = session.transients.substitution?.floor ?? (by > 0 ? -1 : 0);
      session.setTransient("substitution", { floor: (lit + by + floors) % floors });
    };
    const arrow = (/** @type {number} */ down) => () => {
      if (shows("nesting")()) (down > 0 ? descend : ascend)();
      else if (shows("ribbons")()) shift("iterate", down, 1);
      else light(-down);
    };
    const noble = () => session.readouts.substitution?.m?.toString();
    return {
      main: [
        when(shows("blocks"), blocks.player.between("level", blocks.step)),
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
        when(shows("blocks"), ...depthGauge(session), ...windowFields(session)),
        counter(session, { name: "m", label: h("span", {}, "noble mean ", variable("m")), least: 1, value: noble }),
      ],
      play: () => playerOnShow()?.autoplay(),
      get keys() {
        const ofBlocks = { ...blocks.keys, ",": () => blocks.step(false), ".": () => blocks.step(true) };
        return {
          ...(shows("blocks")() ? ofBlocks : { ArrowLeft: sideways(false), ArrowRight: sideways(true) }),
          " ": () => playerOnShow()?.toggle(),
          ArrowDown: arrow(1),
          ArrowUp: arrow(-1),
        };
      },
      get zoom() {
        return shows("blocks")() ? blocks.zoom : undefined;
      },
      grab: (start) => (shows("blocks")() ? blocks.grab(start) : null),
      tap: (at) =>
        shows("blocks")() ? blocks.tap(at) : selectInPlot(session, session.readouts.substitution?.plot, at),
    };
  },
};
