// Panning and zooming a graph, which is not part of the URL.
import { centre } from "../shared/region.js";

/** @import { Session } from "../../session/session.js" */
/** @import { Point } from "../../types.js" */

/** Of the logarithm of the magnification. */
const ZOOM_RANGE = [-1, 3.5];

/** @param {Session} session */
export function camera(session) {
  const now = () => ({ zoom: 0, pan: [0, 0], ...session.transients.automaton });
  /**
   * Moves the camera from `start` so that what was at `from` comes to `to`.
   *
   * @param {ReturnType<typeof now>} start
   * @param {Point} from
   * @param {Point} to
   * @param {number} growth
   */
  const move = (start, from, to, growth) => {
    const { x, y } = middle();
    const zoom = Math.min(ZOOM_RANGE[1], Math.max(ZOOM_RANGE[0], start.zoom - growth));
    const factor = Math.exp(zoom - start.zoom);
    session.setTransient("automaton", {
      zoom,
      pan: [to.x - x - (from.x - x - start.pan[0]) * factor, to.y - y - (from.y - y - start.pan[1]) * factor],
    });
  };
  const middle = () => {
    const area = session.readouts.automaton?.area;
    return area ? centre(area) : { x: 0, y: 0 };
  };
  const zoom = (/** @type {Point} */ at, /** @type {number} */ growth) => move(now(), at, at, growth);
  const pan = (/** @type {number} */ x, /** @type {number} */ y) => () => move(now(), { x: 0, y: 0 }, { x, y }, 0);
  return {
    zoom,
    grab(/** @type {Point} */ from) {
      const start = now();
      return (/** @type {Point} */ to, /** @type {number} */ growth) => move(start, from, to, growth);
    },
    keys: {
      "+": () => zoom(middle(), -0.3),
      "=": () => zoom(middle(), -0.3),
      "-": () => zoom(middle(), 0.3),
      ArrowLeft: pan(60, 0),
      ArrowRight: pan(-60, 0),
      ArrowUp: pan(0, 60),
      ArrowDown: pan(0, -60),
      Home: () => session.setTransient("automaton", { zoom: 0, pan: [0, 0] }),
    },
  };
}
