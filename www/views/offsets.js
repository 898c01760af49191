// The offsets view's controls.
import { button, segments } from "../widgets/controls.js";
import { across, holds } from "./shared/region.js";
import { totalField } from "./shared/total.js";

const PANELS = { zeros: "Zeros", positive: "The positive offset" };

/** @type {import("../types.js").View} */
export const offsets = {
  label: "Offsets",
  unused: ({ about }) => (about === "positive" ? ["n", "marks", "gamma"] : ["n", "marks"]),
  needsRoots: ({ about }) => about === "positive",
  help: [
    ["click", "open the walk with that offset"],
    ["Enter", "open the walk with the offset γ, or with the positive one"],
  ],
  open(session) {
    const last = () => session.readouts.offsets?.last;
    const positive = () => session.readouts.offsets?.positive;
    const openWalk = () =>
      session.change({ view: "walk", from: null, to: last(), ...(positive() && { gamma: positive() }) });
    const label = () => (positive() ? "Open the walk at γ*" : "Open the walk at γ");
    const open = button(label, openWalk);
    open.element.className = "open-walk";

    return {
      main: [totalField(session, last), segments(session, "about", "Question", PANELS), open],
      keys: { Enter: openWalk },
      tap(point) {
        const plot = session.readouts.offsets?.plot;
        if (plot && holds(plot, point, 2))
          session.change({ view: "walk" }, "", [{ offsets: { choose: across(plot, point) } }]);
      },
    };
  },
};
