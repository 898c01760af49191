// The help sheet.
import { openDialog } from "../widgets/dialog.js";
import { h } from "../widgets/dom.js";
import { manualLink } from "../widgets/manual.js";

/** @type {[string, string][]} */
const TYPING = [
  ["2sqrt2, (1+√5)/2, \\frac{\\sqrt3}{2}", "a quadratic number, in most notations"],
  ["[1; (2, 3)]", "a continued fraction, with its period in brackets"],
  ["22/7, 1.414", "a rational number; a decimal is exact"],
  ["pi, e, cbrt2, ln(3), log2(3), sin(1)", "other numbers, certified to as many digits as needed"],
  ["frac(sqrt2), floor(pi)", "the fractional part, and the whole part"],
  ["10^100-5, 1e6", "an index"],
];

/** @param {[string, string][]} rows */
function list(rows) {
  return h("dl", {}, ...rows.flatMap(([keys, meaning]) => [h("dt", {}, h("kbd", {}, keys)), h("dd", {}, meaning)]));
}

/**
 * @param {Element} parent
 * @param {import("../types.js").View} view
 */
export function openHelp(parent, view) {
  const keys = list([
    ...view.help,
    ["point at a plot", "read its values"],
    ["← → on the dial", "move ξ; with Shift ten times as far"],
    ["?", "this sheet"],
    ["Tab, Esc", "take the keys, and give them back to the page"],
  ]);
  openDialog(
    parent,
    "Help",
    h("h3", {}, `${view.label}: with the focus on the picture`),
    keys,
    h("h3", {}, "What you can type"),
    list(TYPING),
    h(
      "p",
      {},
      "The manual has ",
      manualLink("all that can be typed", "input.html"),
      ", and ",
      manualLink("every view with its parameters", "parameters.html#each-view"),
      ".",
    ),
  );
}
