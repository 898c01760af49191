// Moving through a window of indices: shared by every view that plots against n.
import { button, field } from "../widgets/controls.js";
import { h, setHtml } from "../widgets/dom.js";

/** @import { Control, Panel, Point } from "../types.js" */
/** @import { Session } from "../session/session.js" */

/** All moves share one name, so that a run of them is one entry in the history. */
const MOVE = "move";
const TENFOLD = Math.LN10;

/** @type {[string, string][]} */
export const WINDOW_HELP = [
  ["wheel, pinch, + −", "zoom; with Shift the wheel goes far faster"],
  ["Page Up, Page Down", "zoom out or in by ten digits"],
  ["drag, ← →", "pan"],
  ["click, Shift ← →", "select an index, or its neighbour"],
  ["Home", "back to the first steps"],
];

/**
 * @param {Session} session
 * @returns {Required<Pick<Panel, "keys" | "zoom" | "grab" | "tap">>}
 */
export function windowGestures(session) {
  const zoomBy = (/** @type {number} */ growth) => () => session.command({ zoom: { growth } }, MOVE);
  const arrow = (/** @type {number} */ side) => (/** @type {KeyboardEvent} */ event) =>
    event.shiftKey ? session.command({ step: side }, "step") : session.command({ pan: side / 5 }, MOVE);
  /** @param {Point} point */
  const overviewAt = (point) => {
    const overview = session.region("overview");
    return overview?.holds(point, 4) ? overview : null;
  };
  return {
    keys: {
      "+": zoomBy(-Math.LN2),
      "=": zoomBy(-Math.LN2),
      "-": zoomBy(Math.LN2),
      PageUp: zoomBy(10 * TENFOLD),
      PageDown: zoomBy(-10 * TENFOLD),
      ArrowLeft: arrow(-1),
      ArrowRight: arrow(1),
      Home: () => session.change({ from: null, to: null, n: null }),
    },
    zoom: (point, growth) => session.command({ zoom: { at: session.region("plot")?.fraction(point), growth } }, MOVE),
    grab(start) {
      const [plot, overview] = [session.region("plot"), overviewAt(start)];
      // Each move starts again from the window at the grab, so that rounding to whole steps cannot add up.
      const origin = { from: session.values.from, to: session.values.to };
      if (overview) return (now) => session.change(origin, MOVE, [{ centreAt: overview.fraction(now) }]);
      if (!plot) return null;
      const at = plot.fraction(start);
      return (now, growth) =>
        session.change(origin, MOVE, [{ zoom: { at, growth } }, { pan: at - plot.fraction(now) }]);
    },
    tap(point) {
      const [plot, overview] = [session.region("plot"), overviewAt(point)];
      if (overview) session.command({ centreAt: overview.fraction(point) }, MOVE);
      else if (plot?.holds(point)) session.command({ selectAt: plot.fraction(point) });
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
  slider.addEventListener("input", () => session.command({ depth: 10 ** slider.valueAsNumber }, MOVE));
  const width = h("span", { class: "width" });
  const update = () => {
    if (!session.reply || session.isBusy) return;
    const decades = Number(session.values.decades);
    setHtml(width, `${session.values.width} steps wide`);
    slider.ariaValueText = `about 10 to the power ${Math.round(decades)} steps`;
    // Left alone while it is close, or rounding could undo each press of an arrow key.
    const position = Math.log10(Math.max(1, decades));
    if (Math.abs(position - slider.valueAsNumber) > 0.04) slider.valueAsNumber = position;
  };
  const zoom = (/** @type {number} */ growth) => () => session.command({ zoom: { growth } }, MOVE);
  return [
    button("+", zoom(-TENFOLD / 2), "Zoom in"),
    { element: slider, update },
    button("−", zoom(TENFOLD / 2), "Zoom out"),
    { element: width },
  ];
}

/**
 * Selects the index under a tap in a plot that has a window of its own.
 *
 * @param {Session} session
 * @param {Point} point
 */
export function selectInPlot(session, point) {
  const plot = session.region("plot");
  const { plotFrom: from, plotTo: to } = session.values;
  if (plot?.holds(point)) session.command({ selectBetween: { from, to, at: plot.fraction(point) } });
}
