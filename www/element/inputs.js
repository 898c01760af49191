// The row where a visitor chooses the walk, and the line under it that shows how it was read or what is wrong.
import { button, field, group, variable } from "../widgets/controls.js";
import { h, setHtml, setText } from "../widgets/dom.js";

/** @import { Control } from "../types.js" */
/** @import { Session } from "../session/session.js" */

const PRESETS = {
  "2√2": "2sqrt2",
  "√2": "sqrt2",
  "√2−1": "sqrt2-1",
  "√3": "sqrt3",
  φ: "phi",
  "2φ": "2phi",
  π: "pi",
  e: "e",
  "∛2": "cbrt2",
};

/**
 * @param {Session} session
 * @param {HTMLElement} figure
 * @returns {Control}
 */
export function walkInputs(session, figure) {
  const presets = Object.entries(PRESETS).map(([label, xi]) => {
    const { element } = button(label, () => session.change({ xi }));
    return { element, update: () => (element.ariaPressed = String(session.values.xi === xi)) };
  });
  const xi = field(session, { name: "xi", label: variable("ξ"), size: 20, hint: "a number, or a sum" });
  const gamma = field(session, { name: "gamma", label: variable("γ"), size: 9, hint: "0" });
  const reading = h("p", { class: "reading" });
  const update = () => setHtml(reading, session.reply?.reading ?? "");
  const status = group([{ element: reading, update }, alert(session, figure)], "status");
  return group(
    [group([group([xi, gamma], "group walk"), group(presets, "group presets")], "row"), status, glossary()],
    "inputs",
  );
}

const GLOSSARY = [
  "ξ is the number whose multiples decide the steps, and γ is added to each multiple. The field of ξ also takes a " +
    "whole question, such as sign(sin(n)), frac(n√2) < 1/2 or A123737.",
  "θ is the fractional part of ξ/2: the part of a full turn by which each step moves a point round a circle.",
  "[2; 1, 4] is the continued fraction 2 + 1/(1 + 1/4), and a line over terms means that they repeat for ever. The " +
    "terms are called partial quotients. They repeat exactly when the number is quadratic, like √2.",
  "Cutting the continued fraction of θ after k terms leaves a fraction with denominator qₖ. After qₖ steps the point " +
    "is closer to its start than ever before, so the walk nearly repeats.",
];

/** @returns {Control} */
function glossary() {
  const summary = h("summary", {}, "What are ξ, θ, qₖ and the numbers in brackets?");
  return { element: h("details", { class: "glossary" }, summary, ...GLOSSARY.map((text) => h("p", {}, text))) };
}

/**
 * @param {Session} session
 * @param {HTMLElement} figure An error is named after its field in here, or else after its parameter.
 * @returns {Control}
 */
export function alert(session, figure) {
  const labelOf = (/** @type {string} */ name) =>
    figure.querySelector(`input[name="${name}"]`)?.getAttribute("data-label") ?? name;
  const element = h("p", { role: "alert" });
  const sentences = () =>
    session.problems.map(({ field, message }) => (field ? `${labelOf(field)}: ${message}` : message));
  return { element, update: () => setText(element, sentences().join(" ")) };
}

/** @param {Session} session */
export function indexField(session) {
  return field(session, { name: "n", label: variable("n"), hint: "e.g. 10^100", size: 11, then: { scene: "reveal" } });
}

/**
 * The height at the selected index, which every view shows.
 *
 * @param {Session} session
 * @returns {Control}
 */
export function heightReadout(session) {
  const height = h("output", { name: "height", "aria-label": "The height at n" });
  const element = h("span", { class: "height" }, variable("S", "n"), " = ", height);
  const update = () => {
    element.hidden = !session.reply?.height;
    setText(height, session.reply?.height ?? "");
  };
  return { element, update };
}
