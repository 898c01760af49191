// The controls that views are made of. Each follows one parameter of the session, or sends one action.
import { h, setText } from "./dom.js";
import { field } from "./field.js";

/** @import { Command, ParameterName } from "../protocol.js" */
/** @import { Control } from "../types.js" */
/** @import { Session } from "../session/session.js" */

/**
 * @param {Session} session
 * @param {ParameterName} name
 * @param {string} label
 * @param {Record<string, string>} options Values and their labels.
 * @param {Command} [then] Sent after each change.
 * @returns {Control}
 */
export function choice(session, name, label, options, then) {
  const select = h("select", {
    name,
    onchange: () => session.change({ [name]: select.value }, "", then ? [then] : []),
  });
  select.append(...Object.entries(options).map(([value, text]) => h("option", { value }, text)));
  const update = () => session.isBusy || (select.value = session.values[name] ?? "");
  return { element: h("label", {}, h("span", {}, label), select), update };
}

/**
 * A row of buttons, one of which is pressed.
 *
 * @param {Session} session
 * @param {ParameterName} name
 * @param {string} label
 * @param {Record<string, string>} options Values and their labels.
 * @param {(value: string) => void} [choose] What a button does, if more than to set the parameter.
 * @returns {Control}
 */
export function segments(session, name, label, options, choose = (value) => session.change({ [name]: value })) {
  const segment = (/** @type {[string, string]} */ [value, text]) =>
    h("button", { type: "button", value, onclick: () => choose(value) }, text);
  const buttons = Object.entries(options).map(segment);
  const update = () =>
    buttons.forEach((button) => (button.ariaPressed = String(button.value === session.values[name])));
  return { element: h("div", { class: "segments", role: "group", "aria-label": label }, ...buttons), update };
}

/**
 * @param {Session} session
 * @param {ParameterName} name
 * @param {Node | string} label
 * @param {[off: string, on: string]} values
 * @returns {Control}
 */
export function toggle(session, name, label, [off, on] = ["0", "1"]) {
  const box = h("input", {
    type: "checkbox",
    name,
    onchange: () => session.change({ [name]: box.checked ? on : off }),
  });
  const update = () => session.isBusy || (box.checked = session.values[name] === on);
  return { element: h("label", {}, box, h("span", {}, label)), update };
}

/**
 * @param {string | (() => string)} text
 * @param {() => void} action
 * @param {string} [description] The name for screen readers and tooltips, where the text is only a sign.
 * @returns {Control}
 */
export function button(text, action, description) {
  const element = h("button", {
    type: "button",
    onclick: action,
    ...(description && { "aria-label": description, title: description }),
  });
  const update = () => setText(element, typeof text === "string" ? text : text());
  update();
  return { element, update };
}

/**
 * A name between a back and a forward button.
 *
 * @param {string} name
 * @param {(forward: boolean) => void} go
 * @returns {Control}
 */
export function stepper(name, go) {
  const back = button("‹", () => go(false), `Previous ${name}`);
  const forward = button("›", () => go(true), `Next ${name}`);
  return {
    element: h("span", { class: "stepper" }, back.element, h("span", { "aria-hidden": "true" }, name), forward.element),
  };
}

/**
 * A small whole number, to type or to step through.
 *
 * @param {Session} session
 * @param {Parameters<typeof field>[1] & { least: number }} options
 * @returns {Control}
 */
export function counter(session, { least, ...options }) {
  const { name, then, value } = options;
  const step = (/** @type {number} */ by) => () => {
    const next = Math.max(least, Number(session.wanted(name) || value?.() || least - 1) + by);
    session.change({ [name]: String(next) }, "", then ? [then] : []);
  };
  const parts = [
    field(session, { ...options, size: 3 }),
    button("−", step(-1), `Lower ${name}`),
    button("+", step(1), `Raise ${name}`),
  ];
  return group(parts, "stepper");
}

/**
 * Controls that are shown only while `condition` holds.
 *
 * @param {() => boolean} condition
 * @param {Control[]} controls
 * @returns {Control}
 */
export function when(condition, ...controls) {
  const all = group(controls);
  const update = () => {
    all.element.hidden = !condition();
    all.update();
  };
  return { element: all.element, update };
}

/**
 * Controls that stay together on a line.
 *
 * @param {(Control | Control[])[]} parts
 * @returns {Required<Control>}
 */
export function group(parts, className = "group") {
  const controls = parts.map((part) => (Array.isArray(part) ? group(part) : part));
  return {
    element: h("div", { class: className }, ...controls.map(({ element }) => element)),
    update: () => controls.forEach((control) => control.update?.()),
  };
}

/**
 * A variable's name in italics, with an optional subscript.
 *
 * @param {string} name
 * @param {string} [subscript]
 */
export function variable(name, subscript) {
  return h("i", { class: "variable", translate: "no" }, name, ...(subscript ? [h("sub", {}, subscript)] : []));
}

/**
 * A checkbox that belongs to no parameter.
 *
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} onChange
 */
export function checkbox(label, checked, onChange) {
  const box = h("input", { type: "checkbox", onchange: () => onChange(box.checked) });
  box.checked = checked;
  return h("label", {}, box, h("span", {}, label));
}

/**
 * A menu that belongs to no parameter. Its first option is chosen at first.
 *
 * @template {{ label: string }} Option
 * @param {string} label
 * @param {readonly Option[]} options
 * @param {(option: Option) => void} onChange
 */
export function menu(label, options, onChange) {
  const items = options.map((option) => h("option", {}, option.label));
  const select = h("select", { onchange: () => onChange(options[select.selectedIndex]) }, ...items);
  return h("label", {}, h("span", {}, label), select);
}
