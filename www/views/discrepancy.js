// The discrepancy view's controls.
import { field, group, toggle, variable } from "../widgets/controls.js";
import { WINDOW_HELP, depthGauge, windowFields, windowGestures } from "./window.js";

/** @type {import("../types.js").View} */
export const discrepancy = {
  label: "Discrepancy",
  help: [["drag ℓ, ↑ ↓", "change the interval"], ...WINDOW_HELP],
  open(session) {
    const gestures = windowGestures(session);
    const lengthAt = (/** @type {number} */ at) => session.change({}, "length", [{ lengthAt: at }]);
    /** @param {import("../types.js").Point} start */
    const handle = (start) => {
      const interval = session.region("interval");
      return interval?.holds(start, 16) ? (/** @type {typeof start} */ now) => lengthAt(interval.fraction(now)) : null;
    };
    return {
      ...gestures,
      keys: {
        ...gestures.keys,
        ArrowUp: () => session.command({ moveLength: 0.015 }, "length"),
        ArrowDown: () => session.command({ moveLength: -0.015 }, "length"),
      },
      handles: ["interval"],
      grab: (start) => handle(start) ?? gestures.grab(start),
      tap: (point) => (handle(point) ?? gestures.tap)(point),
      controls: [
        field(session, { name: "length", label: variable("ℓ"), size: 14 }),
        depthGauge(session),
        group([windowFields(session), toggle(session, "axis", "log axis", ["linear", "log"])], "row more"),
      ],
    };
  },
};
