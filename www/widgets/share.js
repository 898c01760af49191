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
    const box = text.length <= LONGEST_SHOWN ? textBox("The text to copy", text) : null;
    const advice = box ? "Copy the text from here, or download it." : "The text is too long to show, so download it.";
    const reason = h("p", {}, `This page is not allowed to use the clipboard. ${advice}`);
    openDialog(
      opener,
      "Not copied",
      reason,
      box ?? "",
      h("div", { class: "group" }, ...downloadButton("detwalk.txt", text)),
    );
    box?.focus();
    box?.select();
    return false;
  }
}

/**
 * Offers a file for download, and returns what to tell the visitor.
 *
 * @param {string} name
 * @param {Blob} content
 * @param {Element} opener
 * @returns {(Node | string)[]}
 */
export function save(name, content, opener) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (window.parent === window) return [`Saved as ${name}.`];
  // A sandbox may drop the download, and tells no script so.
  const figure = opener.closest(".figure") ?? opener;
  const show = button("Show it here", () => showFile(name, content, figure)).element;
  return [`If ${name} did not arrive, the page around this frame forbids downloads. `, show];
}

/**
 * @param {string} name
 * @param {Blob} content
 * @param {Element} opener
 */
async function showFile(name, content, opener) {
  const parts = [];
  if (content.type.startsWith("image/")) {
    const src = URL.createObjectURL(content);
    parts.push(h("p", {}, "Save or copy the image from its context menu."), h("img", { src, alt: name }));
  }
  if (/^(text|image\/svg)/.test(content.type)) {
    const text = await content.text();
    const tooLong = h(
      "p",
      {},
      "Its text is too long to show. Open the figure in a tab of its own, and export it there.",
    );
    parts.push(...(text.length <= LONGEST_SHOWN ? snippet("The file's text", text) : [tooLong]));
  }
  if (parts.length === 0) parts.push(h("p", {}, "Open the figure in a tab of its own, and export it there."));
  openDialog(opener, name, ...parts);
}

/**
 * @param {string} name
 * @param {string} text
 */
export function downloadButton(name, text) {
  const status = h("span", { role: "status" });
  const download = () => status.replaceChildren(...save(name, new Blob([text], { type: "text/plain" }), status));
  return [button("Download", download).element, status];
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
  const MOST_ROWS = 18;
  const rows = String(Math.min(MOST_ROWS, 3 + text.split("\n", MOST_ROWS).length));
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

/**
 * @param {HTMLCanvasElement} canvas
 * @returns {Promise<Blob>}
 */
export function pngOf(canvas) {
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The image is too large for this browser.")))),
  );
}
