// Moving through a window of indices: shared by every view that plots against n.
import { button } from "../../widgets/controls.js";
import { h, setHtml } from "../../widgets/dom.js";
import { field } from "../../widgets/field.js";
import { across, holds } from "./region.js";

/** @import { PlotArea, Rect } from "../../protocol.js" */
/** @import { Control, Panel, Point } from "../../types.js" */
/** @import { Session } from "../../session/session.js" */

/** Keys, buttons and the slider share one gesture, so that a run of their moves is one entry in the history. */
const MOVE = "move";
const TENFOLD = Math.LN10;
/** The part of the window that an arrow key moves it by. */
const ARROW_PAN = 1 / 5;
/** A pointer that drifts by less than this many pixels while the wheel turns still points at the same n. */
const WHEEL_DRIFT = 8;

/** @type {[string, string][]} */
export const WINDOW_HELP = [
  ["wheel, pinch, + −", "zoom; with Shift the wheel goes far faster"],
  ["< >", "zoom out or in by ten digits; on the full site also Page Up and Page Down"],
  ["drag, ← →", "pan"],
  ["click, Shift ← →", "select an index, or its neighbour"],
  ["Home", "back to the first steps"],
];

/**
 * @param {Session} session
 * @param {number} growth
 */
const zoom = (session, growth) => session.command({ scene: { zoom: { at: null, growth } } }, MOVE);

/**
 * Zooms about the n that was under the pointer when the wheel began to turn. A window that has met 0 on the way out
 * has another n there, and must still come back to the first.
 *
 * @param {Session} session
 * @param {() => Rect | undefined} plot
 * @returns {NonNullable<Panel["zoom"]>}
 */
function wheelZoom(session, plot) {
  let gesture = "";
  /** @type {{ x: number, from: string, to: string, at: number } | null} */
  let anchor = null;
  return (point, growth) => {
    const area = plot();
    if (!area) return zoom(session, growth);
    if (session.gesture !== gesture || gesture === "") {
      gesture = session.newGesture("wheel");
      anchor = null;
    }
    if (anchor && Math.abs(point.x - anchor.x) > WHEEL_DRIFT) anchor = null;
    const { from = "0", to = "" } = session.values;
    if (!session.isBusy) anchor ??= { x: point.x, from, to, at: across(area, point) };
    const about = anchor && { zoomAbout: { from: anchor.from, to: anchor.to, at: anchor.at, growth } };
    session.command({ scene: about ?? { zoom: { at: across(area, point), growth } } }, gesture);
  };
}

/**
 * @param {Session} session
 * @param {() => { plot: Rect, overview: Rect | null } | null | undefined} regions
 * @returns {Required<Pick<Panel, "keys" | "zoom" | "grab" | "tap">>}
 */
export function windowGestures(session, regions) {
  const arrow = (/** @type {number} */ side) => (/** @type {KeyboardEvent} */ event) =>
    event.shiftKey
      ? session.command({ scene: { step: side } }, "step")
      : session.command({ scene: { pan: side * ARROW_PAN } }, MOVE);
  const overviewAt = (/** @type {Point} */ point) =>
    holds(regions()?.overview, point, 4) ? regions()?.overview : null;
  return {
    keys: {
      "+": () => zoom(session, -Math.LN2),
      "=": () => zoom(session, -Math.LN2),
      "-": () => zoom(session, Math.LN2),
      "<": () => zoom(session, 10 * TENFOLD),
      ">": () => zoom(session, -10 * TENFOLD),
      PageUp: () => zoom(session, 10 * TENFOLD),
      PageDown: () => zoom(session, -10 * TENFOLD),
      ArrowLeft: arrow(-1),
      ArrowRight: arrow(1),
      Home: () => session.change({ from: null, to: null, n: null }),
    },
    zoom: wheelZoom(session, () => regions()?.plot),
    grab(start) {
      const plot = regions()?.plot;
      const overview = overviewAt(start);
      // Each move starts again from the window at the grab, so that rounding to whole steps cannot add up.
      const origin = { from: session.values.from, to: session.values.to };
      if (overview)
        return (now, _growth, gesture) =>
          session.change(origin, gesture, [{ scene: { centreAt: across(overview, now) } }]);
      if (!plot) return null;
      const at = across(plot, start);
      return (now, growth, gesture) =>
        session.change(origin, gesture, [
          { scene: { zoom: { at, growth } } },
          { scene: { pan: at - across(plot, now) } },
        ]);
    },
    tap(point) {
      const plot = regions()?.plot;
      const overview = overviewAt(point);
      if (overview) session.command({ scene: { centreAt: across(overview, point) } }, MOVE);
      else if (plot && holds(plot, point)) session.command({ scene: { selectAt: across(plot, point) } });
    },
  };
}

/**
 * @param {Session} session
 * @returns {Control[]}
 */
export function windowFields(session) {
  return [
    field(session, { name: "from", label: "from", size: 15 }),
    field(session, { name: "to", label: "to", size: 15 }),
  ];
}

/**
 * A slider from single steps to 10^1000, on which every tenfold of the exponent takes the same room.
 *
 * @param {Session} session
 * @returns {Control[]}
 */
export function depthGauge(session) {
  const slider = h("input", { type: "range", min: "0", max: "3", step: "0.01", "aria-label": "Width of the window" });
  slider.addEventListener("input", () => session.command({ scene: { depth: 10 ** slider.valueAsNumber } }, MOVE));
  const width = h("span", { class: "width" });
  const update = () => {
    if (!session.reply || session.isBusy) return;
    const decades = session.reply.decades;
    setHtml(width, `${session.reply.width} steps wide`);
    slider.ariaValueText = `about 10 to the power ${Math.round(decades)} steps`;
    // Left alone while it is close, or rounding could undo each press of an arrow key.
    const position = Math.log10(Math.max(1, decades));
    if (Math.abs(position - slider.valueAsNumber) > 0.04) slider.valueAsNumber = position;
  };
  return [
    button("+", () => zoom(session, -TENFOLD / 2), "Zoom in"),
    { element: slider, update },
    button("−", () => zoom(session, TENFOLD / 2), "Zoom out"),
    { element: width },
  ];
}

/**
 * Selects the index under a tap in a plot that has a window of its own.
 *
 * @param {Session} session
 * @param {PlotArea | null | undefined} plot
 * @param {Point} point
 */
export function selectInPlot(session, plot, point) {
  if (!plot || !holds(plot.area, point)) return;
  session.command({ scene: { selectBetween: { from: plot.from, to: plot.to, at: across(plot.area, point) } } });
}
