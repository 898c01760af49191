// Whether the host page is dark where the figure stands. Many dark themes set no `color-scheme`, so this goes by the
// colours of the text and of the background there.
import { h, windowOf } from "../widgets/dom.js";

/** Text and background whose lightness differs by less than this are not what a reader sees together. */
const LEAST_CONTRAST = 0.2;

export class PageScheme {
  /** Has the default colour for text, which follows `color-scheme`. */
  #unstyled = h("div", { class: "scheme unstyled" });
  /** Inherits the page's colour for text. A change of either starts a transition, which tells of it. */
  element = h("div", { class: "scheme" }, this.#unstyled);
  isDark = false;
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    this.element.addEventListener("transitionend", () => this.#read());
  }

  /** @param {AbortSignal} signal */
  watch(signal) {
    const { ResizeObserver, MutationObserver, document } = windowOf(this.element);
    // What is hidden has no transitions, so it is read again when it gets its size back.
    const size = new ResizeObserver(() => this.#read());
    size.observe(this.element);
    // A theme's switch may change the background alone.
    const themes = new MutationObserver(() => this.#read());
    for (const root of [document.documentElement, document.body]) if (root) themes.observe(root, { attributes: true });
    signal.addEventListener("abort", () => [size, themes].forEach((observer) => observer.disconnect()));
  }

  #read() {
    const isDark = this.#looksDark();
    if (isDark === this.isDark) return;
    this.isDark = isDark;
    this.#onChange();
  }

  #looksDark() {
    const colour = getComputedStyle(this.element).color;
    const text = measure(colour).lightness;
    const background = backgroundBehind(this.element);
    const usualColour = getComputedStyle(this.#unstyled).color;
    if (background === null) return text > 0.5 || measure(usualColour).lightness > 0.5;
    if (colour === usualColour) return background < 0.5;
    // A deck paints a slide's own background on an element beside the slide, and changes the text to suit it.
    return Math.abs(text - background) < LEAST_CONTRAST ? text > 0.5 : text > background;
  }
}

/**
 * @param {Element} element
 * @returns {number | null} The lightness of the nearest background that is mostly opaque, if there is one.
 */
function backgroundBehind(element) {
  const { lightness, opacity } = measure(getComputedStyle(element).backgroundColor);
  if (opacity > 0.5) return lightness;
  const parent = element.assignedSlot ?? element.parentElement ?? Reflect.get(element.getRootNode(), "host");
  return parent ? backgroundBehind(parent) : null;
}

/** @type {CanvasRenderingContext2D | null} */
let swatch = null;

/**
 * A canvas reads every notation of CSS, such as oklch().
 *
 * @param {string} colour
 * @returns {{ lightness: number, opacity: number }} Both from 0 to 1.
 */
function measure(colour) {
  swatch ??= h("canvas", { width: "1", height: "1" }).getContext("2d", { willReadFrequently: true });
  if (!swatch || !colour) return { lightness: 0, opacity: 0 };
  swatch.clearRect(0, 0, 1, 1);
  swatch.fillStyle = colour;
  swatch.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = swatch.getImageData(0, 0, 1, 1).data;
  return { lightness: (0.3 * red + 0.59 * green + 0.11 * blue) / 255, opacity: alpha / 255 };
}
