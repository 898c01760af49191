// <det-step> children: the changes that build a figure up, one after the other.

import { button, group } from "../widgets/controls.js";
import { h, setText, windowOf } from "../widgets/dom.js";

/** @import { ParameterName } from "../protocol.js" */
/** @import { Changes } from "../types.js" */

/** Holds what the steps have overwritten. A copy of the element, as in a deck's PDF, must be able to go back too. */
const BEFORE = "data-before-steps";
/** @type {Partial<Record<ParameterName, ParameterName>>} `m` stands for `xi`. */
export const RIVALS = { m: "xi", xi: "m" };

export class Steps {
  /** @type {import("../types.js").Control} */
  control;
  /** What is wrong with the steps, or with the attribute `step`. */
  problem = "";
  #host;
  #apply;
  /** The changes that were last made, as JSON. */
  #applied = "";

  /**
   * @param {HTMLElement} host
   * @param {(changes: Changes | null, isVisitors: boolean) => void} apply Gets `null` if only the controls change.
   */
  constructor(host, apply) {
    this.#host = host;
    this.#apply = apply;
    const place = h("span", { "aria-live": "polite" });
    const go = (/** @type {number} */ by) => () =>
      this.#go(Math.max(0, Math.min(this.#steps.length, this.#taken + by)), true);
    const { element } = group(
      [button("‹", go(-1), "Previous stage"), { element: place }, button("›", go(1), "Next stage")],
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

  /** Takes as many steps as the deck shows, or else as the attribute `step` says. */
  follow() {
    const [steps, asked] = [this.#steps, this.#host.getAttribute("step")?.trim() ?? "0"];
    const isSound = this.#followsDeck || (/^\d+$/.test(asked) && Number(asked) <= steps.length);
    this.problem = isSound ? "" : `step: This must be a whole number from 0 to ${steps.length}, the number of steps.`;
    this.problem ||= steps.map(misspelling).find(Boolean) ?? "";
    if (!isSound) this.#apply(null, false);
    else
      this.#go(
        this.#followsDeck ? steps.findLastIndex((step) => step.classList.contains("visible")) + 1 : Number(asked),
        false,
      );
  }

  get #steps() {
    return [...this.#host.children].filter((child) => child.localName === "det-step");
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
    const [host, steps] = [this.#host, this.#steps.map(changesOf)];
    const touched = /** @type {ParameterName[]} */ (steps.flatMap(Object.keys));
    const kept = new URLSearchParams(host.getAttribute(BEFORE) ?? "");
    const isAtStart = count === 0 && !host.hasAttribute(BEFORE);
    // `name` alone records that there was no such attribute, and `name=:value` what it held.
    for (const name of touched.filter((name) => !kept.has(name)))
      kept.set(name, host.hasAttribute(name) ? `:${host.getAttribute(name)}` : "");
    const before = Object.fromEntries([...kept].map(([name, text]) => [name, text ? text.slice(1) : null]));
    const changes = Object.assign(before, ...steps.slice(0, count));

    const [isNew, isOtherStep] = [JSON.stringify([count, changes]) !== this.#applied, count !== this.#taken];
    this.#applied = JSON.stringify([count, changes]);
    if (count > 0) host.setAttribute(BEFORE, String(kept));
    else host.removeAttribute(BEFORE);
    this.#apply(isNew && !isAtStart ? changes : null, isVisitors);
    if (isOtherStep) host.setAttribute("step", String(count));
  }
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
