// Which parts of a figure are on show, and in which order they give way when room is short.
import { windowOf } from "../widgets/dom.js";

/** @import { ViewControls } from "./view-controls.js" */

export class Arrangement {
  #figure;
  #folding;
  #parts;
  #readouts;
  /** What the parts were last arranged for. */
  #key = "";
  /** @type {string[] | null} At a stop of the tour, the names of the only parts and controls to show. */
  uses = null;

  /**
   * @param {HTMLElement} figure
   * @param {import("./folding.js").Folding} folding
   * @param {Record<string, HTMLElement>} parts By their names in `show`, the first to give way first.
   * @param {HTMLElement[]} readouts What the bar holds in every view, in the same order.
   */
  constructor(figure, folding, parts, readouts) {
    this.#figure = figure;
    this.#folding = folding;
    this.#parts = parts;
    this.#readouts = readouts;
  }

  /** @param {AbortSignal} signal Ends the watching of sizes. */
  watch(signal) {
    // Folding changes sizes too, which an observer must not do while it reports.
    const { ResizeObserver, requestAnimationFrame } = windowOf(this.#figure);
    const sizes = new ResizeObserver(() => requestAnimationFrame(() => this.#folding.fit()));
    [this.#figure, ...this.#readouts, ...Object.values(this.#parts)].forEach((part) => sizes.observe(part));
    signal.addEventListener("abort", () => sizes.disconnect());
  }

  /**
   * @param {ViewControls} controls
   * @param {import("../types.js").Params} values
   */
  update({ name, barElements }, { projector, embed, show = "" }) {
    const isAlone = embed === "1" || this.#figure.matches(":fullscreen");
    const key = [
      name,
      projector,
      isAlone,
      show,
      this.uses ?? "all",
      [...barElements, ...this.#readouts].map(({ hidden }) => hidden),
    ].join();
    if (key === this.#key) return;
    this.#key = key;

    const uses = isAlone ? null : this.uses;
    Object.assign(this.#figure.dataset, { view: name, projector, embed: Number(isAlone) });
    this.#figure.classList.toggle("picture-alone", embed === "1" && show === "picture");
    this.#figure.classList.toggle("on-tour", uses !== null);
    this.#figure.classList.toggle("uses-inputs", uses?.includes("inputs") ?? false);

    // The facts go with the inputs. On the tour, only a phone lacks the room for the tabs and ξ.
    const isWanted = (/** @type {string} */ part) =>
      uses
        ? [...uses, "toolbar", "inputs"].includes(part)
        : !isAlone || show.includes(part === "facts" ? "inputs" : part) || show.includes("all");
    const isUnused = (/** @type {HTMLElement} */ item) =>
      uses?.every((use) => !item.matches(`.${use}, :has(.${use}, [name="${use}"])`));
    const unwanted = [
      ...Object.entries(this.#parts).flatMap(([part, element]) => (isWanted(part) ? [] : [element])),
      ...[...barElements, ...this.#readouts].filter(isUnused),
    ];
    // The first control that is on show is the last to go.
    const [first, ...others] = barElements.filter(({ hidden }) => !hidden);
    const barItems = [...others.reverse(), ...this.#readouts, ...(first ? [first] : [])];
    this.#folding.plan(Object.values(this.#parts), unwanted, barItems);
  }
}
