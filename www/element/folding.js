// Decides which parts of a figure have room, and keeps the others in reach through a menu.
import { button } from "../widgets/controls.js";
import { openDialog } from "../widgets/dialog.js";
import { h } from "../widgets/dom.js";

const FOLDED = "folded";

/** Rounding may make the content of a box a pixel larger than the box. */
const overflows = (/** @type {HTMLElement} */ box, /** @type {"Width" | "Height"} */ side) =>
  box[`scroll${side}`] > box[`client${side}`] + 1;

export class Folding {
  /** Opens the menu. It is hidden while nothing is folded. */
  button = button("☰", () => this.#open(), "Menu").element;

  #figure;
  #bar;
  /** @type {HTMLDialogElement | null} */
  #menu = null;
  /** @type {(() => void)[]} Each puts a part back from the menu. */
  #returns = [];
  /** @type {{ parts: HTMLElement[], unwanted: HTMLElement[], barItems: HTMLElement[] }} */
  #plan = { parts: [], unwanted: [], barItems: [] };

  /**
   * @param {HTMLElement} figure
   * @param {HTMLElement} bar The row of the main controls.
   */
  constructor(figure, bar) {
    this.#figure = figure;
    this.#bar = bar;
  }

  /**
   * @param {HTMLElement[]} parts They give way in this order, when the figure is too low.
   * @param {HTMLElement[]} unwanted Those of them that are folded in any case.
   * @param {HTMLElement[]} barItems They give way in this order, when the bar is too narrow.
   */
  plan(parts, unwanted, barItems) {
    this.#plan = { parts, unwanted, barItems };
    this.fit();
  }

  fit() {
    if (this.#menu) return;
    const { parts, unwanted, barItems } = this.#plan;
    for (const part of [...parts, ...barItems]) part.classList.toggle(FOLDED, unwanted.includes(part));
    this.button.hidden = unwanted.length === 0;
    const fold = (/** @type {HTMLElement} */ part) => {
      part.classList.add(FOLDED);
      this.button.hidden = false;
    };
    for (const part of parts) if (overflows(this.#figure, "Height")) fold(part);
    for (const item of barItems) if (overflows(this.#bar, "Width")) fold(item);
  }

  close() {
    this.#returns.splice(0).forEach((putBack) => putBack());
    this.#menu?.close();
    this.#menu = null;
  }

  /** The folded parts themselves move into the menu, so they go on working and keep their state. */
  #open() {
    const folded = [...this.#figure.querySelectorAll(`.${FOLDED}`)];
    const inBar = folded.filter((part) => this.#bar.contains(part));
    const others = folded.filter((part) => !inBar.includes(part));
    for (const part of folded) {
      const place = document.createComment("");
      part.replaceWith(place);
      this.#returns.push(() => place.replaceWith(part));
    }
    const menu = openDialog(this.#figure, "Menu", h("div", { class: "row" }, ...inBar), ...others);
    menu.classList.add("menu");
    menu.addEventListener("close", () => {
      if (this.#menu === menu) this.close();
      this.fit();
    });
    this.#menu = menu;
  }
}
