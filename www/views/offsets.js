// The offsets view's controls.
import { button, field, variable } from "../widgets/controls.js";

/** @type {import("../types.js").View} */
export const offsets = {
  label: "Offsets",
  help: [
    ["click", "open the walk with that offset"],
    ["Enter", "open the walk with the offset γ"],
  ],
  open(session) {
    const openWalk = () => session.change({ view: "walk", from: null, to: session.values.to });
    const onType = (/** @type {string} */ to, /** @type {string} */ gesture) =>
      session.change({ from: null, to }, gesture);
    return {
      controls: [
        field(session, { name: "to", label: variable("N"), size: 10, onType }),
        button("Open the walk at γ", openWalk),
      ],
      keys: { Enter: openWalk },
      tap(point) {
        const plot = session.region("plot");
        if (plot?.holds(point, 2)) session.command({ openOffset: plot.fraction(point) });
      },
    };
  },
};
