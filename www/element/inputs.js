// Where a visitor chooses the walk and an index, and what is said of how that was read.

import * as VIEWS from "../views/index.js";
import { button, group, variable, when } from "../widgets/controls.js";
import { h, setHtml, setText } from "../widgets/dom.js";
import { field, isToldAtField } from "../widgets/field.js";
import { dial } from "./dial.js";
import { offers, questionReading } from "./readings.js";

/** @import { Control } from "../types.js" */
/** @import { Session } from "../session/session.js" */

/**
 * Whether the parameter does anything in the view on show. One with a fault is always in reach.
 *
 * @param {Session} session
 * @param {import("../protocol.js").ParameterName} name
 */
export function isUsed(session, name) {
  const isUnused = VIEWS[session.view].unused?.(session.values).includes(name);
  return !isUnused || session.problems.some(({ field }) => field === name);
}

/**
 * @param {Session} session
 * @param {HTMLElement} figure
 * @returns {Control}
 */
export function walkInputs(session, figure) {
  const presets = CATALOGUE.presets.map(([label, xi]) => {
    const { element } = button(label, () => session.change({ xi }, "", [VIEWS[session.view].suit ?? []].flat()));
    return { element, update: () => (element.ariaPressed = String(session.values.xi === xi)) };
  });
  const xi = field(session, { name: "xi", label: variable("ξ"), size: 16, hint: "a number, or a sum" });
  const label = h(
    "span",
    { title: "The offset γ is added to each multiple of ξ." },
    h("span", { class: "gloss" }, "offset "),
    variable("γ"),
  );
  const gamma = when(
    () => isUsed(session, "gamma"),
    field(session, { name: "gamma", label, title: "γ", size: 7, hint: "0" }),
  );
  const status = group([group(presets, "group presets"), alert(session, figure)], "status");
  return group(
    [
      group([group([xi, dial(session)], "group number"), gamma], "group walk"),
      status,
      offers(session),
      questionReading(session),
    ],
    "inputs",
  );
}

/**
 * How the numbers were read, and what is known of their walk.
 *
 * @param {Session} session
 * @returns {Control}
 */
export function facts(session) {
  const element = h("p", { class: "reading" });
  return group([{ element, update: () => setHtml(element, session.reply?.reading ?? "") }, glossary()], "facts");
}

const GLOSSARY = [
  "ξ is the number whose multiples decide the steps, and the offset γ is added to each multiple. The field of ξ also takes a " +
    "whole question, such as sign(sin(n)), frac(n√2) < 1/2 or A123737.",
  "{x} is the fractional part of x. θ is {ξ/2}: the part of a full turn by which each step moves a point round a circle.",
  "[2; 1, 4] is the continued fraction 2 + 1/(1 + 1/4), and a line over terms means that they repeat for ever. The " +
    "terms are called partial quotients. They repeat exactly when the number is quadratic, like √2.",
  "Cutting the continued fraction of θ after k terms leaves a fraction with denominator qₖ. After qₖ steps the point " +
    "is closer to its start than ever before, so the walk nearly repeats. Writing n with the place values qₖ, " +
    "always the largest that fits, gives its Ostrowski digits.",
  "A substitution σ replaces each letter of a word by a word. Done again and again, it spells the steps. The noble " +
    "mean m is the angle θ = [0; m, m, m, …].",
];

/** @returns {Control} */
function glossary() {
  const summary = h("summary", {}, "What do the symbols mean?");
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
  const element = h("p", { class: "problems", role: "alert" });
  const update = () => {
    const own = session.problems.filter((problem) => !isToldAtField(session, problem));
    const sentences = own.map(({ field, message }) => (field ? `${labelOf(field)}: ${message}` : message));
    // While a field has the only error, that is the figure's one alert.
    element.role = own.length === 0 && session.problems.length > 0 ? null : "alert";
    setText(element, sentences.join(" "));
  };
  return { element, update };
}

/** @param {Session} session */
export function indexField(session) {
  const index = field(session, {
    name: "n",
    label: variable("n"),
    hint: "e.g. 10^100",
    size: 11,
    then: { scene: "reveal" },
  });
  const update = () => {
    index.element.hidden = !isUsed(session, "n");
    index.update?.();
  };
  return { ...index, update };
}

/**
 * The height at the selected index.
 *
 * @param {Session} session
 * @returns {Control}
 */
export function heightReadout(session) {
  const height = h("output", { name: "height", "aria-label": "The height at n" });
  const element = h("span", { class: "height", translate: "no" }, variable("S", "n"), " = ", height);
  const update = () => {
    element.hidden = !session.reply?.height || !isUsed(session, "n");
    setText(height, session.reply?.height ?? "");
  };
  return { element, update };
}
