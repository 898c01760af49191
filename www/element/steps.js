// <det-step> children: the changes that build a figure up, one after the other.

import { button, group } from "../widgets/controls.js";
import { h, setText, windowOf } from "../widgets/dom.js";

/** @import { ParameterName } from "../protocol.js" */
/** @import { Changes } from "../types.js" */

/** Holds what the steps have overwritten. A copy of the element, as in a deck's PDF, must be able to go back too. */
const BEFORE = "data-before-steps";
/** @type {Partial<Record<ParameterName, ParameterName>>} `m` stands for `xi`, and an `arc` would hide a `length`. */
export const RIVALS = { m: "xi", xi: "m", length: "arc" };

/** @type {ParameterName[]} */
const WINDOW = ["from", "to"];

/**
 * @typedef {object} Step
 * @property {Changes} changes
 * @property {boolean} isVisitors Whether the visitor has taken it, and not the deck.
 * @property {boolean} plays Whether it has the attribute `play` itself.
 */

export class Steps {
  /** @type {import("../types.js").Control} */
  control;
  /** What is wrong with the steps, or with the attribute `step`. */
  problem = "";
  #host;
  #apply;
  /** The changes that were last made, as JSON. */
  #applied = "";
  /** @type {Changes} The window that the author has given the element. The visitor may have moved it since. */
  #authorsWindow = {};

  /**
   * @param {HTMLElement} host
   * @param {(step: Step | null) => void} apply Gets `null` if only the controls change.
   */
  constructor(host, apply) {
    this.#host = host;
    this.#apply = apply;
    for (const end of WINDOW) this.noteAuthors(end, host.getAttribute(end));
    const place = h("span", { "aria-live": "polite" });
    const go = (/** @type {number} */ by) => () =>
      this.#go(Math.max(0, Math.min(this.#steps.length, this.#taken + by)), true);
    const { element } = group(
      [button("‹", go(-1), "Previous stage"), { element: place }, button("Next ›", go(1), "Next stage")],
      "stepper steps",
    );
    const update = () => {
      element.hidden = this.#steps.length === 0 || this.#followsDeck;
      setText(place, `${this.#taken} of ${this.#steps.length}`);
    };
    this.control = { element, update };
  }

  /** @param {AbortSignal} signal */
  watch(signal) {
    const { MutationObserver } = windowOf(this.#host);
    const children = new MutationObserver((records) => {
      if (records.some(({ type, target }) => type === "childList" || target !== this.#host)) this.follow();
    });
    children.observe(this.#host, { childList: true, subtree: true, attributes: true });
    signal.addEventListener("abort", () => children.disconnect());
    this.follow();
  }

  /**
   * @param {ParameterName} name
   * @param {string | null} value What the host page has set it to.
   */
  noteAuthors(name, value) {
    if (WINDOW.includes(name)) this.#authorsWindow[name] = value;
  }

  /** A link has replaced the figure, and the attributes will say what window it has. */
  forgetAuthors() {
    this.#authorsWindow = {};
  }

  /** Takes as many steps as the deck shows, or else as the attribute `step` says. */
  follow() {
    const steps = this.#steps;
    const asked = this.#host.getAttribute("step")?.trim() ?? "0";
    const isSound = this.#followsDeck || (/^\d+$/.test(asked) && Number(asked) <= steps.length);
    this.problem = isSound ? "" : `step: This must be a whole number from 0 to ${steps.length}, the number of steps.`;
    this.problem ||= steps.map(misspelling).find(Boolean) ?? "";
    if (!isSound) this.#apply(null);
    else
      this.#go(
        this.#followsDeck ? steps.findLastIndex((step) => step.classList.contains("visible")) + 1 : Number(asked),
        false,
      );
  }

  get #steps() {
    const steps = [...this.#host.children].filter((child) => child.localName === "det-step");
    return steps.sort((first, second) => fragmentIndex(first) - fragmentIndex(second));
  }

  get #taken() {
    return Number(this.#host.getAttribute("step")) || 0;
  }

  get #followsDeck() {
    return this.#host.matches(".reveal det-walk:has(> det-step.fragment)");
  }

  /**
   * @param {number} count
   * @param {boolean} isVisitors
   */
  #go(count, isVisitors) {
    const host = this.#host;
    const steps = this.#steps.map(changesOf);
    const named = /** @type {ParameterName[]} */ (steps.flatMap(Object.keys));
    // One end of a window means something only together with the other.
    const touched = WINDOW.some((end) => named.includes(end)) ? [...named, ...WINDOW] : named;
    const kept = new URLSearchParams(host.getAttribute(BEFORE) ?? "");
    const isAtStart = count === 0 && !host.hasAttribute(BEFORE);
    // `name` alone records that there was no such attribute, and `name=:value` what it held.
    for (const name of touched.filter((name) => !kept.has(name))) {
      const value = name in this.#authorsWindow ? this.#authorsWindow[name] : host.getAttribute(name);
      kept.set(name, value === null ? "" : `:${value}`);
    }
    const before = Object.fromEntries([...kept].map(([name, text]) => [name, text ? text.slice(1) : null]));
    const changes = Object.assign(before, ...steps.slice(0, count));

    const isNew = JSON.stringify([count, changes]) !== this.#applied;
    const isOtherStep = count !== this.#taken;
    this.#applied = JSON.stringify([count, changes]);
    if (count > 0) host.setAttribute(BEFORE, String(kept));
    else host.removeAttribute(BEFORE);
    const plays = "play" in (steps[count - 1] ?? {});
    this.#apply(isNew && !isAtStart ? { changes, isVisitors, plays } : null);
    if (isOtherStep) host.setAttribute("step", String(count));
  }
}

/**
 * As in reveal.js, steps without an index come last, in the order in which they stand.
 *
 * @param {Element} step
 */
function fragmentIndex(step) {
  const index = Number.parseInt(step.getAttribute("data-fragment-index") ?? "");
  return Number.isNaN(index) ? Number.MAX_SAFE_INTEGER : index;
}

/**
 * @param {Element} step
 * @returns {Changes}
 */
function changesOf(step) {
  const given = CATALOGUE.parameters.filter((name) => step.hasAttribute(name));
  const replaced = given.flatMap((name) => (RIVALS[name] ? [[RIVALS[name], null]] : []));
  return Object.fromEntries([...replaced, ...given.map((name) => [name, step.getAttribute(name)])]);
}

/**
 * Names an attribute that is no parameter, and none of those that HTML or a deck gives any element.
 *
 * @param {Element} step
 * @param {number} at
 */
function misspelling(step, at) {
  const isKnown = (/** @type {string} */ name) =>
    CATALOGUE.parameters.some((known) => known === name) || /^(class|id|style|title|hidden)$|-/.test(name);
  const unknown = step.getAttributeNames().find((name) => !isKnown(name));
  return unknown && `Step ${at + 1}: “${unknown}” is no parameter.`;
}
