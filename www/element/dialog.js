// A modal sheet over the figure.
import { h } from "./dom.js";

/**
 * @param {Element} parent
 * @param {string} title
 * @param {(Node | string)[]} content
 */
export function openDialog(parent, title, ...content) {
  const close = h("button", { type: "button", "aria-label": "Close", onclick: () => dialog.close() }, "✕");
  const dialog = h(
    "dialog",
    { "aria-label": title, onclose: () => dialog.remove() },
    h("div", { class: "row" }, h("h2", {}, title), close),
    ...content,
  );
  parent.append(dialog);
  dialog.showModal();
  return dialog;
}
