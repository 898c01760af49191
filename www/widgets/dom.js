// Building and updating DOM nodes.
import { trusted } from "../session/trust.js";

/**
 * Strings become text nodes, never markup. An attribute named `on…` is an event listener.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | ((event: never) => void)>} attributes
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "string") element.setAttribute(name, value);
    else element.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
  }
  element.append(...children);
  return element;
}

/** @type {WeakMap<Element, string>} */
const shown = new WeakMap();
/** A browser that translates the page would take their letters for words. */
const FORMULAS = "math, i, var, code, sub, sup";

/**
 * Shows HTML from a reply. Unchanged HTML is left alone, so that focus and scrolling stay.
 *
 * @param {Element} element
 * @param {string} html
 */
export function setHtml(element, html) {
  if (shown.get(element) === html) return;
  element.innerHTML = trusted().createHTML(html);
  shown.set(element, html);
  element.querySelectorAll(FORMULAS).forEach((formula) => formula.setAttribute("translate", "no"));
}

/**
 * Unchanged text is left alone, so that a live region does not repeat itself.
 *
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * A figure may have been moved to another window's document.
 *
 * @param {Node} node
 */
export function windowOf(node) {
  return node.ownerDocument?.defaultView ?? window;
}

/**
 * `instanceof` would not know an element of another window.
 *
 * @param {Event} event One that an element gets.
 */
export function targetOf(event) {
  return /** @type {HTMLElement} */ (event.target);
}
