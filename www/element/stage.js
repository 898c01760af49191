// The canvas: its size in device pixels, whether it is in sight, and painting on it.
import { _paint, _svg } from "#wasm";
import { h, setHtml, windowOf } from "../widgets/dom.js";

/** @import { Viewport } from "../protocol.js" */
/** @import { Point, Reply } from "../types.js" */

/** Mobile Safari draws nothing on a larger canvas. */
const MOST_PIXELS = 4096 * 4096;
/** The area, in its own pixels, that a picture is laid out for at most. A larger stage magnifies it, labels and all. */
const LARGEST_AREA = 1400 * 760;
/** On a 1280 × 720 slide this makes ordinary labels 23 pixels high. */
const LARGEST_AREA_ON_PROJECTOR = 720 * 372;
/** Magnifying never leaves a picture less room than this. */
const LEAST_ROOM = { width: 400, height: 290 };
/** For a figure that is hidden when printing starts. */
const UNKNOWN_SIZE = { width: 960, height: 540 };
/** Far out a drawing has a rectangle for every shade of every column, so it gets few columns. */
export const SVG_RATIO = 1.5;

const LOADING = "The figure is loading.";

export class Stage {
  canvas = h("canvas", { role: "img", "aria-label": LOADING });
  /** Holds the picture as SVG while it is printed. */
  #paper = h("div", { class: "paper", "aria-hidden": "true" });
  #remark = h("p", { class: "remark", "aria-hidden": "true" });
  element = h(
    "div",
    { class: "stage", tabindex: "0", role: "group", "aria-label": "Figure; press ? for its keys" },
    this.canvas,
    this.#paper,
    this.#remark,
  );

  /** @type {Viewport | null} */
  #viewport = null;
  #isProjected = false;
  #isInSight = false;
  /** @type {Reply | null} */
  #reply = null;
  #isDark = false;
  #onViewport;

  /** @param {(viewport: Viewport | null) => void} onViewport Gets `null` when the stage goes out of sight. */
  constructor(onViewport) {
    this.#onViewport = onViewport;
    // A context that is first asked for in another window is of a class that the painter does not know.
    this.context = this.canvas.getContext("2d");
  }

  get isInSight() {
    return this.#viewport !== null;
  }

  /** @param {AbortSignal} signal Ends the watching, and frees the canvas. */
  watch(signal) {
    const view = windowOf(this.element);
    const sight = new view.IntersectionObserver(
      (entries) => {
        this.#isInSight = entries[entries.length - 1].isIntersecting;
        this.measure();
      },
      { rootMargin: "100px" },
    );
    const size = new view.ResizeObserver(() => this.measure());
    // The whole figure counts, since its controls can be in sight while the canvas is not.
    sight.observe(this.element.parentElement ?? this.element);
    size.observe(this.element);
    signal.addEventListener("abort", () => {
      sight.disconnect();
      size.disconnect();
      this.#viewport = this.#reply = null;
      this.canvas.width = this.canvas.height = 0;
    });

    view.addEventListener("afterprint", () => this.print(null, ""), { signal });
    // A deck rescales its slides after the window has changed, and that changes no layout size.
    view.addEventListener("resize", () => view.requestAnimationFrame(() => this.measure()), { signal });
    this.#watchPixelRatio(signal);
  }

  /** @param {AbortSignal} signal */
  #watchPixelRatio(signal) {
    const changed = () => {
      this.measure();
      this.#watchPixelRatio(signal);
    };
    const view = windowOf(this.element);
    view
      .matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`)
      .addEventListener("change", changed, { signal, once: true });
  }

  measure() {
    const { clientWidth, clientHeight } = this.element;
    const { devicePixelRatio } = windowOf(this.element);
    let viewport = null;
    if (this.#isInSight && clientWidth > 0 && clientHeight > 0) {
      const onScreen = this.element.getBoundingClientRect();
      const shrink = Math.min(1, Math.sqrt(MOST_PIXELS / (onScreen.width * onScreen.height)) / devicePixelRatio);
      const [width, height] = [onScreen.width, onScreen.height].map((side) =>
        Math.max(1, Math.round(side * devicePixelRatio * shrink)),
      );
      const ratio = (width / clientWidth) * zoomOf(clientWidth, clientHeight, this.#isProjected);
      viewport = { width: width / ratio, height: height / ratio, ratio };
    }
    if (JSON.stringify(viewport) === JSON.stringify(this.#viewport)) return;
    this.#viewport = viewport;
    this.#onViewport(viewport);
  }

  /**
   * @param {Reply} reply
   * @param {boolean} isDark
   */
  show(reply, isDark) {
    if (reply === this.#reply && isDark === this.#isDark) return;
    this.#reply = reply;
    this.#isDark = isDark;
    _paint(this.canvas, reply.picture, isDark);
  }

  /** @param {string} authors The author's own description, which goes before the view's. */
  describe(authors) {
    const views = this.#reply ? this.#reply.description || "There is no picture for this input." : LOADING;
    this.canvas.ariaLabel = authors || views;
    this.canvas.ariaDescription = authors && authors !== views ? views : null;
  }

  /** @param {boolean} isProjected */
  setProjected(isProjected) {
    if (this.#isProjected === isProjected) return;
    this.#isProjected = isProjected;
    this.measure();
  }

  /**
   * The size to draw for when printing starts, in sight or not.
   *
   * @returns {Viewport}
   */
  paperViewport() {
    const { clientWidth, clientHeight } = this.element;
    const { width, height } =
      clientWidth > 0 && clientHeight > 0 ? { width: clientWidth, height: clientHeight } : UNKNOWN_SIZE;
    const zoom = zoomOf(width, height, this.#isProjected);
    return { width: width / zoom, height: height / zoom, ratio: SVG_RATIO * zoom };
  }

  /**
   * Prints a drawing, which is sharp at any size and always on white, in place of the canvas.
   *
   * @param {Reply | null} reply
   * @param {string} remark What the drawing lacks.
   */
  print(reply, remark) {
    setHtml(this.#paper, reply ? _svg(h("canvas"), reply.picture, false) : "");
    this.#remark.textContent = remark;
  }

  /**
   * Measured against the box on screen, so it is right under any CSS scaling.
   *
   * @param {{ clientX: number, clientY: number }} pointer
   * @returns {Point}
   */
  locate({ clientX, clientY }) {
    const box = this.element.getBoundingClientRect();
    const { width, height } = this.#viewport ?? box;
    return { x: ((clientX - box.left) / box.width) * width, y: ((clientY - box.top) / box.height) * height };
  }
}

/**
 * How much a picture is magnified on a stage of this size.
 *
 * @param {number} width
 * @param {number} height
 * @param {boolean} isProjected
 */
function zoomOf(width, height, isProjected) {
  const wanted = Math.sqrt((width * height) / (isProjected ? LARGEST_AREA_ON_PROJECTOR : LARGEST_AREA));
  return Math.max(1, Math.min(wanted, width / LEAST_ROOM.width, height / LEAST_ROOM.height));
}
