// Whether the host page is dark where the figure stands.
import { h, windowOf } from "../widgets/dom.js";

export class PageScheme {
  /**
   * Its colour is `CanvasText`, which the page's `color-scheme` decides together with the system's preference. No
   * event tells of a change in that, but a transition of the colour does.
   */
  element = h("div", { class: "scheme" });
  isDark = false;

  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    this.element.addEventListener("transitionend", () => this.#read());
  }

  /** @param {AbortSignal} signal */
  watch(signal) {
    // What is hidden has no transitions, so it is read again when it gets its size back.
    const size = new (windowOf(this.element).ResizeObserver)(() => this.#read());
    size.observe(this.element);
    signal.addEventListener("abort", () => size.disconnect());
  }

  #read() {
    const [red, green, blue] =
      getComputedStyle(this.element)
        .color.match(/[\d.]+/g)
        ?.map(Number) ?? [];
    const hasLightText = (red + green + blue) / 3 > 127;
    if (hasLightText === this.isDark) return;
    this.isDark = hasLightText;
    this.#onChange();
  }
}
