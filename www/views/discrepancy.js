// The discrepancy view's controls.
import { field, toggle, variable } from "../widgets/controls.js";
import { across, holds } from "./shared/region.js";
import { WINDOW_HELP, depthGauge, windowFields, windowGestures } from "./shared/window.js";

/** @import { Point } from "../types.js" */

/** How far an arrow key moves ℓ. */
const ARROW_LENGTH = 0.015;

/** @type {import("../types.js").View} */
export const discrepancy = {
  label: "Discrepancy",
  help: [["drag ℓ, ↑ ↓", "change the interval"], ...WINDOW_HELP],
  open(session) {
    const gestures = windowGestures(session, () => session.readouts.discrepancy);
    const isHandle = (/** @type {Point} */ point) => holds(session.readouts.discrepancy?.interval, point, 16);
    const drag = (/** @type {Point} */ point) => {
      const interval = session.readouts.discrepancy?.interval;
      if (interval) session.change({}, "length", [{ discrepancy: { lengthAt: across(interval, point) } }]);
    };
    return {
      ...gestures,
      keys: {
        ...gestures.keys,
        ArrowUp: () => session.command({ discrepancy: { moveLength: ARROW_LENGTH } }, "length"),
        ArrowDown: () => session.command({ discrepancy: { moveLength: -ARROW_LENGTH } }, "length"),
      },
      isHandle,
      grab: (start) => (isHandle(start) ? drag : gestures.grab(start)),
      tap: (point) => (isHandle(point) ? drag : gestures.tap)(point),
      main: [field(session, { name: "length", label: variable("ℓ"), size: 10 }), depthGauge(session)],
      rare: [["Window", ...windowFields(session), toggle(session, "axis", "log axis", ["linear", "log"])]],
    };
  },
};
