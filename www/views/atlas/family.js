// The controls of the atlas's table of a family.
import { button, choice } from "../../widgets/controls.js";
import { openDialog } from "../../widgets/dialog.js";
import { field } from "../../widgets/field.js";
import { downloadButton, snippet } from "../../widgets/share.js";

/** @import { Session } from "../../session/session.js" */

/**
 * The table stays on show while its field is emptied for retyping.
 *
 * @param {Session} session
 */
export const showsFamily = (session) => Boolean(session.values.family) || session.typedText("family") !== undefined;

/** @param {Session} session */
export const familyButton = (session) => button("A table of a family", () => session.change({ family: "sqrt(d)" }));

/** @param {Session} session */
export function familyControls(session) {
  return [
    field(session, { name: "family", label: "family", hint: "sqrt(d)", size: 11 }),
    field(session, { name: "over", label: "over", size: 7 }),
    choice(session, "vary", "gives", { xi: "ξ", gamma: "γ" }),
    button("Back to the atlas", () => session.change({ family: null, over: null, vary: null })),
  ];
}

/**
 * A second press on a column turns its order round.
 *
 * @param {Session} session
 * @param {number} column
 */
export function sortBy(session, column) {
  const { sorting = { column: 0, isDescending: false } } = session.transients.atlas ?? {};
  const isDescending = sorting.column === column && !sorting.isDescending;
  session.setTransient("atlas", { sorting: { column, isDescending } });
}

/** @type {import("../../types.js").ExportOffer} */
export const LATEX_TABLE = {
  label: "LaTeX",
  description: "The table, for the packages amsmath and longtable.",
  async make({ render, figure }) {
    const { text } = await render({ purpose: "latex" });
    openDialog(figure, "The table for LaTeX", ...snippet("The table", text, ...downloadButton("family.tex", text)));
  },
};
