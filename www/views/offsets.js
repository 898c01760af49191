// The offsets view's controls.
import { button, textField, variable } from "../widgets/controls.js";
import { across, holds } from "./shared/region.js";

/** @type {import("../types.js").View} */
export const offsets = {
  label: "Offsets",
  help: [
    ["click", "open the walk with that offset"],
    ["Enter", "open the walk with the offset γ"],
  ],
  open(session) {
    const last = () => session.readouts.offsets?.last;
    const openWalk = () => session.change({ view: "walk", from: null, to: last() });
    const onType = (/** @type {string} */ to, /** @type {string} */ gesture) =>
      session.change({ from: null, to }, gesture);
    return {
      main: [
        textField(session, { name: "to", value: last, label: variable("N"), size: 10, onType }),
        button("Open the walk at γ", openWalk),
      ],
      keys: { Enter: openWalk },
      tap(point) {
        const plot = session.readouts.offsets?.plot;
        if (plot && holds(plot, point, 2))
          session.change({ view: "walk" }, "", [{ offsets: { choose: across(plot, point) } }]);
      },
    };
  },
};
