// The atlas's controls.

import { button, when } from "../widgets/controls.js";
import { field } from "../widgets/field.js";
import { LATEX_TABLE, familyButton, familyControls, showsFamily, sortBy } from "./atlas/family.js";
import { Player, eased } from "./shared/player.js";
import { across, holds } from "./shared/region.js";

/** @import { Point } from "../types.js" */

/** Keys, buttons and the wheel share one gesture, so that a run of their moves is one entry in the history. */
const MOVE = "move";
/** How far an arrow key moves the atlas, and with Shift ξ, as parts of its width. */
const ARROW_PAN = 1 / 5;
const ARROW_XI = 1 / 100;
/** A stage of the zoom that narrows the span by e takes this long, and a longer one not much more. */
const SECONDS = 2;
/** The part of each stage that is spent at rest, where the atlas is known to repeat. */
const REST = 0.3;

/** @type {import("../types.js").View} */
export const atlas = {
  label: "Atlas",
  help: [
    ["drag the handle, click, Shift ← →", "move ξ"],
    ["wheel, pinch, + −", "zoom; the keys zoom about ξ"],
    ["< >", "zoom out or in by ten digits"],
    ["drag, ← →", "pan"],
    ["space", "zoom on into ξ, or pause"],
    ["Home", "show all"],
  ],
  unused: ({ family }) => (family ? ["n"] : []),
  exports: (session) => (session.values.family ? [LATEX_TABLE] : []),

  open(session) {
    const readout = () => session.readouts.atlas;
    /**
     * @param {number} growth
     * @param {number | null} at
     */
    const zoom = (growth, at = null) => session.command({ atlas: { zoom: { at, growth } } }, MOVE);
    const stage = () => readout()?.repeat ?? Math.LN10;
    const player = new Player(session, {
      endedBy: ["centre", "span", "family"],
      speed: () => 1 / (SECONDS * Math.sqrt(stage())),
      advance() {
        session.advanceMotion({}, [{ atlas: { zoom: { at: null, growth: -stage() } } }]);
        return !readout()?.isNarrowest;
      },
      frame(share) {
        const moved = readout()?.repeat ? eased(Math.max(0, share - REST) / (1 - REST)) : share;
        return { phase: { atlas: { growth: -stage() * moved } } };
      },
    });
    const isAtlas = () => !showsFamily(session);
    const showAll = () => session.change({ centre: null, span: null });
    const arrow = (/** @type {number} */ side) => (/** @type {KeyboardEvent} */ event) =>
      session.command({ atlas: event.shiftKey ? { moveXi: side * ARROW_XI } : { pan: side * ARROW_PAN } }, MOVE);
    const isHandle = (/** @type {Point} */ point) => holds(readout()?.handle, point, 14);

    return {
      main: [
        when(isAtlas, player.control),
        when(
          isAtlas,
          button("+", () => zoom(-Math.LN10 / 2), "Zoom in"),
          button("−", () => zoom(Math.LN10 / 2), "Zoom out"),
          button("Show all", showAll),
        ),
        when(isAtlas, field(session, { name: "span", label: "span of ξ", title: "span", size: 11 })),
        ...familyControls(session).map((control) => when(() => !isAtlas(), control)),
      ],
      more: [when(isAtlas, familyButton(session))],
      sort: (column) => sortBy(session, column),
      rare: [["Window", field(session, { name: "centre", label: "centre", hint: "ξ", size: 20 })]],
      play: () => isAtlas() && player.autoplay(),
      keys: {
        " ": () => isAtlas() && player.toggle(),
        "+": () => zoom(-Math.LN2),
        "=": () => zoom(-Math.LN2),
        "-": () => zoom(Math.LN2),
        "<": () => zoom(10 * Math.LN10),
        ">": () => zoom(-10 * Math.LN10),
        ArrowLeft: arrow(-1),
        ArrowRight: arrow(1),
        Home: showAll,
      },
      isHandle,
      zoom(point, growth) {
        const plot = readout()?.plot;
        if (plot) zoom(growth, across(plot, point));
      },
      grab(start) {
        const plot = readout()?.plot;
        if (!plot) return null;
        if (isHandle(start))
          return (now, _growth, gesture) => session.change({}, gesture, [{ atlas: { xiAt: across(plot, now) } }]);
        // Each move starts again from the interval at the grab, so that rounding cannot add up.
        const origin = { centre: session.params.centre ?? null, span: session.values.span };
        const at = across(plot, start);
        return (now, growth, gesture) =>
          session.change(origin, gesture, [
            { atlas: { zoom: { at, growth } } },
            { atlas: { pan: at - across(plot, now) } },
          ]);
      },
      tap(point) {
        const plot = readout()?.plot;
        if (plot && holds(plot, point, 0) && !isHandle(point))
          session.command({ atlas: { xiAt: across(plot, point) } });
      },
    };
  },
};
