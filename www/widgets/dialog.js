// A modal sheet over the figure.
import { h } from "./dom.js";

/**
 * @param {Element} opener Any part of the figure.
 * @param {string} title
 * @param {(Node | string)[]} content
 */
export function openDialog(opener, title, ...content) {
  const close = h("button", { type: "button", "aria-label": "Close", onclick: () => dialog.close() }, "✕");
  const dialog = h(
    "dialog",
    { "aria-label": title, onclose: () => dialog.remove() },
    h("div", { class: "row" }, h("h2", {}, title), close),
    ...content,
  );
  opener.closest(".figure")?.append(dialog);
  dialog.showModal();
  return dialog;
}
