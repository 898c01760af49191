// The automaton as text for other programs.
import { button } from "../../widgets/controls.js";
import { openDialog, reporting } from "../../widgets/dialog.js";
import { h } from "../../widgets/dom.js";
import { save, snippet } from "../../widgets/share.js";

/** @import { Session } from "../../session/session.js" */

/** @type {Record<string, [format: string, title: string, file: string][]>} */
const TEXTS = {
  Walnut: [
    ["walnut", "The file for Walnut's Automata Library", "detwalk.txt"],
    ["ost", "The command that defines its numeration, to run first unless your Walnut has it already", "ost.txt"],
  ],
  Graphviz: [["dot", "The graph", "automaton.dot"]],
  TikZ: [["tikz", "The picture", "automaton.tex"]],
};

/** @param {Session} session */
export function texts(session) {
  return Object.entries(TEXTS).map(([program, parts]) => {
    const control = button(program, () => {
      const alert = h("p", { role: "alert" });
      openDialog(control.element, `The automaton for ${program}`, alert);
      reporting(alert, async () => {
        for (const [format, title, file] of parts) {
          const { text } = await session.render({ purpose: "text", transients: { automaton: { format } } });
          alert.before(
            ...snippet(
              title,
              text,
              button("Download", () => save(file, new Blob([text], { type: "text/plain" }))).element,
            ),
          );
        }
      });
    });
    return control;
  });
}
