// The sequences view's controls.
import { button, choice, stepper, variable, when } from "../widgets/controls.js";
import { h } from "../widgets/dom.js";
import { field } from "../widgets/field.js";
import { openDownload } from "./sequences/download.js";
import { ARC_HELP, arcField, withArcGestures } from "./shared/arc.js";

const SEQUENCES = {
  a: "a(n): steps up",
  b: "b(n): steps down",
  "b-a": "b(n) − a(n)",
  "a-2n": "a(n) − 2n",
  "b-2n": "b(n) − 2n",
  walk: "the walk itself",
  records: "records",
  highs: "record highs",
  lows: "record lows",
  zeros: "zeros",
  positive: "where it is positive",
  negative: "where it is negative",
};
/** @type {Record<string, string>} */
const SUBJECTS = {
  a: "Steps up",
  b: "Steps down",
  records: "Records",
  highs: "Record highs",
  lows: "Record lows",
  zeros: "Zeros",
};
const OF_ANY_ARC = ["a", "b", "zeros", "positive", "negative"];

/** @type {import("../types.js").View} */
export const sequences = {
  label: "Sequences",
  subject: ({ sequence = "" }) => SUBJECTS[sequence] ?? "Sequences",
  help: [["← →", "the previous or the next page of terms"], ARC_HELP],
  open(session) {
    const turn = (/** @type {boolean} */ forward) => session.command({ sequences: { turnPage: { forward } } }, "page");
    const download = button("Download or copy…", () => openDownload(download.element, session));
    const difference = field(session, {
      name: "k",
      label: h("span", {}, "find ", variable("b − a"), " ="),
      title: "b − a",
      size: 5,
    });
    return {
      ...withArcGestures(session, () => session.readouts.sequences?.arc, {}),
      main: [stepper("page", turn), choice(session, "sequence", "show", SEQUENCES)],
      more: [
        field(session, { name: "first", value: () => session.readouts.sequences?.first, label: "from", size: 12 }),
        arcField(session, (isGiven) =>
          isGiven && !OF_ANY_ARC.includes(session.values.sequence ?? "") ? { sequence: "a" } : {},
        ),
        when(() => Boolean(session.readouts.sequences?.hasWitnesses), difference),
        download,
      ],
      keys: { ArrowLeft: () => turn(false), ArrowRight: () => turn(true) },
    };
  },
};
