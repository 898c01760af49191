// Links and snippets for the picture on show, and copying or saving text.
import { homeUrl } from "../session/assets.js";
import { button } from "./controls.js";
import { openDialog } from "./dialog.js";
import { h } from "./dom.js";

/** @import { Control } from "../types.js" */

/**
 * @param {string} query
 * @param {boolean} embedded Whether the link opens the figure alone, or the full page.
 */
export function linkTo(query, embedded = false) {
  const pairs = query.split("&").filter((pair) => pair && (embedded || !/^(embed|show)=/.test(pair)));
  return `${homeUrl()}${pairs.length > 0 ? "?" : ""}${pairs.join("&")}`;
}

/** A browser is slow to lay out a longer text. */
const LONGEST_SHOWN = 200_000;

/**
 * Says whether the text is on the clipboard. There is none without https, or in an iframe that was not given one; a
 * dialog then offers the whole text.
 *
 * @param {string} text
 * @param {Element} opener
 */
export async function copy(text, opener) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const download = button("Download", () => save("detwalk.txt", new Blob([text], { type: "text/plain" })));
    const box = text.length <= LONGEST_SHOWN ? textBox("The text to copy", text) : null;
    const advice = box ? "Copy the text from here, or download it." : "The text is too long to show, so download it.";
    const reason = h("p", {}, `This page is not allowed to use the clipboard. ${advice}`);
    openDialog(opener, "Not copied", reason, box ?? "", h("div", { class: "group" }, download.element));
    box?.focus();
    box?.select();
    return false;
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
    if (!(await copy(text(), element))) return;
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
 * @param {Partial<Record<string, string>>} attributes
 */
export function tagText(name, attributes) {
  // In an inert document a custom element is not started.
  const element = document.implementation.createHTMLDocument().createElement(name);
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, value ?? "");
  return element.outerHTML;
}

/**
 * @param {string} title
 * @param {string} text
 */
export function textBox(title, text) {
  const rows = String(Math.min(9, 3 + text.split("\n", 9).length));
  return h("textarea", { readonly: "", rows, spellcheck: "false", "aria-label": title }, text);
}

/**
 * A text to select, with a button that copies it.
 *
 * @param {string} title
 * @param {string} text
 * @param {Node[]} more Further buttons.
 */
export function snippet(title, text, ...more) {
  const box = textBox(title, text);
  return [h("h3", {}, title), box, h("div", { class: "group" }, copyButton("Copy", () => box.value).element, ...more)];
}
