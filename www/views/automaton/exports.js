// The automaton for other programs: as text, and as a proof for Walnut to check.
import { importEncoders } from "#files";
import { openDialog } from "../../widgets/dialog.js";
import { downloadButton, snippet } from "../../widgets/share.js";

/** @import { ExportJob, ExportOffer } from "../../types.js" */

/** @type {[program: string, description: string, parts: [format: string, title: string, file: string][]][]} */
const TEXTS = [
  [
    "Walnut",
    "The automaton alone, to use in proofs of your own.",
    [
      ["walnut", "The file for Walnut's Automata Library", "detwalk.txt"],
      ["ost", "The command that defines its numeration, to run first unless your Walnut has it already", "ost.txt"],
    ],
  ],
  ["Graphviz", "The graph, for dot to lay out.", [["dot", "The graph", "automaton.dot"]]],
  ["TikZ", "The picture, for LaTeX.", [["tikz", "The picture", "automaton.tex"]]],
];

/** @param {ExportJob} job */
async function proof({ render }) {
  const { readouts } = await render({ purpose: "text", transients: { automaton: { proof: true } } });
  const { zip } = await importEncoders();
  return new File([zip(readouts.automaton?.proof ?? [])], "detwalk-proof.zip", { type: "application/zip" });
}

/**
 * @param {import("../../session/session.js").Session} session
 * @returns {ExportOffer[]}
 */
export function automatonExports(session) {
  const { area, proofNote: note, noProof } = session.readouts.automaton ?? {};
  const texts = TEXTS.map(([label, description, parts]) => ({
    label,
    description,
    async make(/** @type {ExportJob} */ { render, figure }) {
      const snippets = [];
      for (const [format, title, file] of parts) {
        const { text } = await render({ purpose: "text", transients: { automaton: { format } } });
        snippets.push(...snippet(title, text, ...downloadButton(file, text)));
      }
      openDialog(figure, `The automaton for ${label}`, ...snippets);
    },
  }));
  const proofRow = note
    ? { label: "Download the proof", description: note, make: proof }
    : { label: "No proof", description: noProof ?? "" };
  return area ? [proofRow, ...texts] : [];
}
