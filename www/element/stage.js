// The canvas: its size in device pixels, whether it is in sight, and painting on it.
import { _paint } from "#wasm";
import { h } from "../widgets/dom.js";

/** @import { Viewport } from "../protocol.js" */
/** @import { Point, Reply } from "../types.js" */

/** Mobile Safari draws nothing on a larger canvas. */
const MOST_PIXELS = 4096 * 4096;
const PROJECTOR_ZOOM = 1.5;

export class Stage {
  canvas = h("canvas", { role: "img", "aria-label": "The figure is loading." });
  element = h(
    "div",
    { class: "stage", tabindex: "0", role: "group", "aria-label": "Figure; press ? for its keys" },
    this.canvas,
  );

  /** @type {Viewport | null} */
  #viewport = null;
  #zoom = 1;
  #isInSight = false;
  #isPrinting = false;
  /** @type {Reply | null} */
  #reply = null;
  #theme = "auto";
  #onViewport;

  /** @param {(viewport: Viewport | null) => void} onViewport Gets `null` when the stage goes out of sight. */
  constructor(onViewport) {
    this.#onViewport = onViewport;
  }

  /** @param {AbortSignal} signal Ends the watching, and frees the canvas. */
  watch(signal) {
    const sight = new IntersectionObserver(
      (entries) => {
        this.#isInSight = entries[entries.length - 1].isIntersecting;
        this.measure();
      },
      { rootMargin: "100px" },
    );
    const size = new ResizeObserver(() => this.measure());
    // The whole figure counts, since its controls can be in sight while the canvas is not.
    sight.observe(this.element.parentElement ?? this.element);
    size.observe(this.element);
    signal.addEventListener("abort", () => {
      sight.disconnect();
      size.disconnect();
      this.#viewport = this.#reply = null;
      this.canvas.width = this.canvas.height = 0;
    });

    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#paint(), { signal });
    for (const type of ["beforeprint", "afterprint"]) {
      const repaint = () => {
        this.#isPrinting = type === "beforeprint";
        this.#paint();
      };
      addEventListener(type, repaint, { signal });
    }
    // A deck rescales its slides after the window has changed, and that changes no layout size.
    addEventListener("resize", () => requestAnimationFrame(() => this.measure()), { signal });
    this.#watchPixelRatio(signal);
  }

  /** @param {AbortSignal} signal */
  #watchPixelRatio(signal) {
    const changed = () => {
      this.measure();
      this.#watchPixelRatio(signal);
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { signal, once: true });
  }

  measure() {
    const { clientWidth, clientHeight } = this.element;
    let viewport = null;
    if (this.#isInSight && clientWidth > 0 && clientHeight > 0) {
      const onScreen = this.element.getBoundingClientRect();
      const shrink = Math.min(1, Math.sqrt(MOST_PIXELS / (onScreen.width * onScreen.height)) / devicePixelRatio);
      const [width, height] = [onScreen.width, onScreen.height].map((side) =>
        Math.max(1, Math.round(side * devicePixelRatio * shrink)),
      );
      // A narrow figure has no room for larger type.
      const ratio = (width / clientWidth) * Math.min(this.#zoom, Math.max(1, clientWidth / 400));
      viewport = { width: width / ratio, height: height / ratio, ratio };
    }
    if (JSON.stringify(viewport) === JSON.stringify(this.#viewport)) return;
    this.#viewport = viewport;
    this.#onViewport(viewport);
  }

  get isDark() {
    const isWanted =
      this.#theme === "auto" ? matchMedia("(prefers-color-scheme: dark)").matches : this.#theme === "dark";
    return isWanted && !this.#isPrinting;
  }

  /**
   * @param {Reply} reply
   * @param {import("../types.js").Params} values
   */
  show(reply, { theme = "auto", projector }) {
    if (reply === this.#reply || !this.element.isConnected) return;
    [this.#reply, this.#theme] = [reply, theme];
    this.canvas.ariaLabel = reply.description || "There is no picture for this input.";
    this.#paint();
    const zoom = projector === "1" ? PROJECTOR_ZOOM : 1;
    if (zoom !== this.#zoom) {
      this.#zoom = zoom;
      this.measure();
    }
  }

  #paint() {
    if (this.#reply) _paint(this.canvas, this.#reply.picture, this.isDark);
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
