// Text fields. What is typed in one is the session's draft until Enter is pressed or the field is left.
import { h, setText } from "./dom.js";

/** @import { Command, ParameterName, Problem } from "../protocol.js" */
/** @import { Control } from "../types.js" */
/** @import { Entry } from "../session/draft.js" */
/** @import { Session } from "../session/session.js" */

/**
 * @typedef {object} FieldLooks
 * @property {Node | string} label
 * @property {string} [title] What an error calls the field, if not by its label.
 * @property {string} [hint] The placeholder.
 * @property {number} [size] The width in characters.
 */

/** The figure's line for errors stands beside these two. */
const BESIDE_STATUS = ["xi", "gamma"];

/**
 * The field of a parameter. It shows `value`, if there is one, where the parameter is left open.
 *
 * @param {Session} session
 * @param {FieldLooks & { name: ParameterName, then?: Command, value?: () => string | undefined }} options
 */
export function field(session, { name, then, value, ...looks }) {
  return textField(session, {
    ...looks,
    name,
    value: () => session.values[name] || value?.(),
    meaning: (text) => ({ changes: { [name]: text }, commands: then ? [then] : [] }),
  });
}

/**
 * A text field that redraws as one types, and underlines a fault.
 *
 * @param {Session} session
 * @param {FieldLooks & {
 *   name: string,
 *   value: () => string | undefined,
 *   meaning: (text: string) => Omit<Entry, "text">,
 * }} options
 * @returns {Control}
 */
export function textField(session, { name, label, title, hint = "", size = 12, value, meaning }) {
  const input = h("input", {
    name,
    placeholder: hint,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    translate: "no",
  });
  input.dataset.label = title ?? (typeof label === "string" ? label : (label.textContent ?? name));
  // An input cannot style a part of its text, so a copy with the underline lies over it.
  const underline = h("span", { class: "underline", "aria-hidden": "true", translate: "no" });
  const box = h("span", { class: "box" }, input, underline);
  box.style.setProperty("--size", `${size}ch`);
  const element = h("label", { class: "field" }, h("span", {}, label), box);
  const error = h("p", { class: "field-error", role: "alert", id: `error-${name}` });

  input.addEventListener("scroll", () => (underline.scrollLeft = input.scrollLeft));
  // A motion would go on writing in the field.
  input.addEventListener("focus", () => session.endMotion());
  input.addEventListener("input", () => session.type(name, { text: input.value, ...meaning(input.value) }));
  input.addEventListener("keydown", (event) => event.key === "Enter" && !event.isComposing && session.leaveField());
  input.addEventListener("blur", () => session.leaveField());

  const update = () => {
    const problem = session.problems.find(({ field }) => field === name);
    write(input, session.typedText(name) ?? problem?.text ?? value() ?? "");
    input.ariaInvalid = String(Boolean(problem));
    markFault(underline, input, problem);
    if (problem && isToldAtField(session, problem)) {
      setText(error, `${input.dataset.label}: ${problem.message}`);
      input.setAttribute("aria-describedby", error.id);
      if (!error.isConnected) (element.closest(".row > *") ?? element).after(error);
    } else {
      input.removeAttribute("aria-describedby");
      error.remove();
    }
  };
  return { element, update };
}

/**
 * Whether the error stands at its field. One that came with a link does not, since its field may be folded away.
 *
 * @param {Session} session
 * @param {Problem} problem
 */
export function isToldAtField(session, { field }) {
  return field !== null && !BESIDE_STATUS.includes(field) && session.typedText(field) !== undefined;
}

/**
 * A visitor who has selected the whole text, in order to type over it, keeps that selection.
 *
 * @param {HTMLInputElement} input
 * @param {string} text
 */
function write(input, text) {
  if (input.value === text) return;
  const isAllSelected = input.selectionStart === 0 && input.selectionEnd === input.value.length;
  input.value = text;
  if (isAllSelected && input.matches(":focus")) input.select();
}

/**
 * @param {HTMLElement} underline
 * @param {HTMLInputElement} input
 * @param {Problem | undefined} problem
 */
function markFault(underline, input, problem) {
  const text = input.value;
  const span = problem?.text === text ? problem.span : null;
  if (span) {
    underline.replaceChildren(text.slice(0, span[0]), h("mark", {}, text.slice(...span)), text.slice(span[1]));
    underline.scrollLeft = input.scrollLeft;
  } else if (underline.firstChild) {
    underline.replaceChildren();
  }
}
