// The atlas's controls.

import { PLAY } from "../session/session.js";
import { button, field } from "../widgets/controls.js";
import { Player, eased } from "./shared/player.js";
import { across, holds } from "./shared/region.js";

/** @import { Point } from "../types.js" */

/** All moves share one name, so that a run of them is one entry in the history. */
const MOVE = "move";
/** How far an arrow key moves the atlas, and with Shift ξ, as parts of its width. */
const [ARROW_PAN, ARROW_XI] = [1 / 5, 1 / 100];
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

  open(session) {
    const readout = () => session.readouts.atlas;
    /**
     * @param {number} growth
     * @param {number | null} at
     */
    const zoom = (growth, at = null, gesture = MOVE) => session.command({ atlas: { zoom: { at, growth } } }, gesture);
    const stage = () => readout()?.repeat ?? Math.LN10;
    const player = new Player(session, {
      speed: () => 1 / (SECONDS * Math.sqrt(stage())),
      advance() {
        // The glide must wrap in the same request as the zoom, or the picture would jump for one frame.
        session.transients = {};
        zoom(-stage(), null, PLAY);
        return !readout()?.isNarrowest;
      },
      glide(phase) {
        const moved = readout()?.repeat ? eased(Math.max(0, phase - REST) / (1 - REST)) : phase;
        session.setTransient("atlas", { growth: -stage() * moved });
      },
    });
    const showAll = () => session.change({ centre: null, span: null });
    const arrow = (/** @type {number} */ side) => (/** @type {KeyboardEvent} */ event) =>
      session.command({ atlas: event.shiftKey ? { moveXi: side * ARROW_XI } : { pan: side * ARROW_PAN } }, MOVE);
    const isHandle = (/** @type {Point} */ point) => holds(readout()?.handle, point, 14);
    let drags = 0;

    return {
      main: [
        player.control,
        [
          button("+", () => zoom(-Math.LN10 / 2), "Zoom in"),
          button("−", () => zoom(Math.LN10 / 2), "Zoom out"),
          button("Show all", showAll),
        ],
        field(session, { name: "span", label: "span of ξ", title: "span", size: 11 }),
      ],
      rare: [["Window", field(session, { name: "centre", label: "centre", hint: "ξ", size: 20 })]],
      play: () => player.play(),
      keys: {
        " ": () => player.toggle(),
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
        const [plot, gesture] = [readout()?.plot, `xi:${++drags}`];
        if (!plot) return null;
        if (isHandle(start)) return (now) => session.change({}, gesture, [{ atlas: { xiAt: across(plot, now) } }]);
        // Each move starts again from the interval at the grab, so that rounding cannot add up.
        const [origin, at] = [
          { centre: session.params.centre ?? null, span: session.values.span },
          across(plot, start),
        ];
        return (now, growth) =>
          session.change(origin, MOVE, [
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
