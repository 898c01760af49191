// Links to the picture on show, and copying.
import { homeUrl } from "./assets.js";
import { h } from "./dom.js";

/** @import { Control } from "../types.js" */
/** @import { Session } from "./session.js" */

/**
 * @param {Session} session
 * @param {boolean} embedded Whether the link opens the figure alone, or the full page.
 */
export function linkTo(session, embedded = false) {
  const pairs = (session.reply?.query ?? "").split("&").filter((pair) => pair && pair !== "embed=1");
  const query = [...pairs, ...(embedded ? ["embed=1"] : [])].join("&");
  return `${homeUrl()}${query && "?"}${query}`;
}

/**
 * @param {string} label
 * @param {() => string | Promise<string>} text
 * @returns {Control}
 */
export function copyButton(label, text) {
  const copy = async () => {
    const copied = await text();
    try {
      await navigator.clipboard.writeText(copied);
    } catch {
      // There is no clipboard without https, or in an iframe that was not given one.
      return void prompt("Copy this:", copied);
    }
    element.textContent = "Copied";
    setTimeout(() => (element.textContent = label), 1500);
  };
  const element = h("button", { type: "button", "aria-live": "polite", onclick: copy }, label);
  return { element };
}
