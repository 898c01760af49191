// Links and snippets for the picture on show, and copying or saving text.
import { homeUrl } from "../session/assets.js";
import { openDialog } from "./dialog.js";
import { h } from "./dom.js";

/** @import { Control } from "../types.js" */
/** @import { Session } from "../session/session.js" */

/**
 * @param {Session} session
 * @param {boolean} embedded Whether the link opens the figure alone, or the full page.
 */
export function linkTo(session, embedded = false) {
  const pairs = (session.reply?.query ?? "").split("&").filter((pair) => pair && pair !== "embed=1");
  const query = [...pairs, ...(embedded ? ["embed=1"] : [])].join("&");
  return `${homeUrl()}${query && "?"}${query}`;
}

/** @param {string} text */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // There is no clipboard without https, or in an iframe that was not given one.
    prompt("Copy this:", text);
  }
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function save(name, content) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {string} label
 * @param {() => string} text
 * @returns {Control}
 */
export function copyButton(label, text) {
  const onclick = async () => {
    await copy(text());
    element.textContent = "Copied";
    setTimeout(() => (element.textContent = label), 1500);
  };
  const element = h("button", { type: "button", "aria-live": "polite", onclick }, label);
  return { element };
}

/**
 * A tag as HTML text. The browser escapes its attributes, so a visitor's text cannot get out of them.
 *
 * @param {string} name
 * @param {Record<string, string>} attributes
 */
export function tagText(name, attributes) {
  // In an inert document a custom element is not started.
  const element = document.implementation.createHTMLDocument().createElement(name);
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, value);
  return element.outerHTML;
}

/**
 * A text to select, with a button that copies it.
 *
 * @param {string} title
 * @param {string} text
 * @param {Node[]} more Further buttons.
 */
export function snippet(title, text, ...more) {
  const rows = String(Math.min(9, 3 + text.split("\n", 9).length));
  const box = h("textarea", { readonly: "", rows, spellcheck: "false", "aria-label": title }, text);
  return [h("h3", {}, title), box, h("div", { class: "group" }, copyButton("Copy", () => text).element, ...more)];
}

/**
 * @param {Element} parent
 * @param {Session} session
 */
export function openEmbed(parent, session) {
  const script = tagText("script", { type: "module", src: new URL("embed.js", homeUrl()).href });
  const element = tagText("det-walk", { ...session.params, embed: "1" });
  const frame = {
    src: linkTo(session, true),
    title: "A deterministic random walk",
    width: "100%",
    height: "720",
    loading: "lazy",
    allow: "clipboard-write",
  };
  openDialog(
    parent,
    "Embed this figure",
    ...snippet("As an element: one script serves any number of figures", `${script}\n${element}`),
    ...snippet("As an iframe: for sites that remove scripts", tagText("iframe", { ...frame, style: "border: 0" })),
  );
}
