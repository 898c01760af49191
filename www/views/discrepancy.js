// The discrepancy view's controls.
import { toggle } from "../widgets/controls.js";
import { ARC_HELP, arcField, withArcGestures } from "./shared/arc.js";
import { WINDOW_HELP, depthGauge, windowFields, windowGestures } from "./shared/window.js";

/** How far an arrow key moves ℓ. */
const ARROW_LENGTH = 0.015;

/** @type {import("../types.js").View} */
export const discrepancy = {
  label: "Discrepancy",
  unused: ({ arc }) => (arc ? [] : ["gamma"]),
  help: [ARC_HELP, ["↑ ↓", "change its length"], ...WINDOW_HELP],
  open(session) {
    const gestures = windowGestures(session, () => session.readouts.discrepancy);
    return {
      ...gestures,
      keys: {
        ...gestures.keys,
        ArrowUp: () => session.command({ discrepancy: { moveLength: ARROW_LENGTH } }, "length"),
        ArrowDown: () => session.command({ discrepancy: { moveLength: -ARROW_LENGTH } }, "length"),
      },
      ...withArcGestures(
        session,
        () => session.readouts.discrepancy?.arc,
        gestures,
        (end, at) => ({
          discrepancy: end === "start" ? { startAt: at } : { lengthAt: at },
        }),
      ),
      main: [
        arcField(
          session,
          () => ({}),
          () => session.values.length,
        ),
        depthGauge(session),
      ],
      rare: [["Window", ...windowFields(session), toggle(session, "axis", "log axis", ["linear", "log"])]],
    };
  },
};
