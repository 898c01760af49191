// A table that a view shows in the place of its picture.
import { h, setHtml, targetOf } from "../widgets/dom.js";

/**
 * @param {import("../session/session.js").Session} session
 * @param {(column: number) => void} sort
 * @returns {import("../types.js").Control}
 */
export function sheet(session, sort) {
  const element = h("div", { class: "sheet", role: "region", "aria-label": "The table", tabindex: "0", hidden: "" });
  element.addEventListener("click", (event) => {
    const column = targetOf(event).closest("button")?.dataset.sort;
    if (column) sort(Number(column));
  });
  const update = () => {
    const html = session.reply?.sheet ?? "";
    const focused = element.querySelector(":focus")?.getAttribute("data-sort");
    element.hidden = html === "";
    setHtml(element, html);
    // Its button has been replaced with the rest.
    if (focused) /** @type {HTMLElement | null} */ (element.querySelector(`[data-sort="${focused}"]`))?.focus();
  };
  return { element, update };
}
