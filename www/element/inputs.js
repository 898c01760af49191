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
 * @returns {Control}
 */
export function walkInputs(session) {
  const presets = Object.entries(PRESETS).map(([label, xi]) => {
    const { element } = button(label, () => session.change({ xi }));
    return { element, update: () => (element.ariaPressed = String(session.values.xi === xi)) };
  });
  const xi = field(session, { name: "xi", label: variable("ξ"), size: 20, hint: "such as (1+√5)/2" });
  const gamma = field(session, { name: "gamma", label: variable("γ"), size: 9, hint: "0" });
  return group([group([xi, gamma], "group walk"), group(presets, "group presets")], "row inputs");
}

/**
 * @param {Session} session
 * @param {HTMLElement} figure An error is named after its field in here, or else after its parameter.
 * @returns {Control}
 */
export function status(session, figure) {
  const labelOf = (/** @type {string} */ name) =>
    figure.querySelector(`input[name="${name}"]`)?.getAttribute("data-label") ?? name;
  const reading = h("p", { class: "reading" });
  const alert = h("p", { role: "alert" });
  const update = () => {
    setHtml(reading, session.reply?.reading ?? "");
    setText(
      alert,
      session.problems.map(({ field, message }) => (field ? `${labelOf(field)}: ${message}` : message)).join(" "),
    );
  };
  return { element: h("div", { class: "status" }, reading, alert), update };
}

/**
 * The selected index and the height there, which every view shows.
 *
 * @param {Session} session
 * @returns {Control}
 */
export function readout(session) {
  const height = h("output", { name: "height", "aria-label": "The height at n" });
  const element = h("span", { class: "height" }, variable("S", "n"), " = ", height);
  const update = () => {
    element.hidden = !session.reply?.height;
    setText(height, session.reply?.height ?? "");
  };
  return group([
    field(session, {
      name: "n",
      label: variable("n"),
      hint: "go to, e.g. 10^100",
      size: 16,
      then: { scene: "reveal" },
    }),
    { element, update },
  ]);
}
