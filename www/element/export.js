// The Export dialog: the figure on show as an image, as data, as a page of its own or as a film.

import { _paint, _svg } from "#wasm";
import { isCancellation } from "../session/cancellation.js";
import { Engine } from "../session/engine.js";
import * as VIEWS from "../views/index.js";
import { checkbox, menu } from "../widgets/controls.js";
import { h } from "../widgets/dom.js";
import { pngOf, save } from "../widgets/share.js";
import { Task } from "../widgets/task.js";
import { openCitation } from "./citation.js";
import { filmOffers } from "./film-offers.js";
import { SVG_RATIO } from "./stage.js";
import { standalonePage } from "./standalone-page.js";

/** @import { Session } from "../session/session.js" */
/** @import { ExportJob, ExportOffer, Params } from "../types.js" */
/** @typedef {{ label: string, width: number, height: number, isForPaper: boolean }} Size */

/** On paper a pixel is this many points, which makes ordinary labels 9 pt high. */
const POINTS_A_PIXEL = 0.69;
/** @type {Size[]} An export is laid out at one of these, whatever the screen, so that figures match. Then it is cropped. */
const SIZES = [
  { label: "a slide or a screen", width: 1000, height: 560, isForPaper: false },
  { label: "an article's line, 12 cm", width: 495, height: 340, isForPaper: true },
  { label: "one column of two, 8 cm", width: 330, height: 330, isForPaper: true },
];
const PNG_WIDTH = 3000;
const PROJECTOR_ZOOM = 1.4;

/**
 * @param {Size} size
 * @param {Params} params
 * @param {number} ratio
 * @returns {Pick<import("../protocol.js").Request, "purpose" | "viewport">}
 */
function imageRequest({ width, height, isForPaper }, params, ratio) {
  const zoom = params.projector === "1" && !isForPaper ? PROJECTOR_ZOOM : 1;
  return { purpose: "export", viewport: { width: width / zoom, height: height / zoom, ratio: ratio * zoom } };
}

/**
 * @param {string} extension
 * @param {string} description
 * @param {(job: ExportJob) => Promise<Blob>} content
 * @returns {ExportOffer}
 */
function format(extension, description, content) {
  const make = async (/** @type {ExportJob} */ job) => {
    const blob = await content(job);
    return new File([blob], `detwalk-${job.params.view ?? "walk"}.${extension}`, { type: blob.type });
  };
  return { label: extension.toUpperCase(), description, make };
}

/** @param {() => Size} size */
const formats = (size) => [
  format("svg", "A vector drawing, for papers and slides.", async ({ params, render }) => {
    const { picture } = await render(imageRequest(size(), params, SVG_RATIO));
    const text = _svg(h("canvas"), picture, params.theme === "dark");
    return new Blob([size().isForPaper ? inPoints(text) : text], { type: "image/svg+xml" });
  }),
  format("png", `An image up to ${PNG_WIDTH} pixels wide.`, async ({ params, render }) => {
    const canvas = h("canvas");
    const { picture } = await render(imageRequest(size(), params, PNG_WIDTH / size().width));
    _paint(canvas, picture, params.theme === "dark");
    return pngOf(canvas);
  }),
  format("csv", "The plotted data.", async ({ render }) => {
    return new Blob([(await render({ purpose: "csv" })).text], { type: "text/csv;charset=utf-8" });
  }),
  format("html", "One file that stays interactive without a network.", ({ params }) => standalonePage(params)),
];

/** @param {string} svg Its root element gets its size on paper. */
function inPoints(svg) {
  const points = (/** @type {string} */ pixels) => `${(Number(pixels) * POINTS_A_PIXEL).toFixed(1)}pt`;
  return svg.replace(
    /width="([\d.]+)" height="([\d.]+)"/,
    (_, width, height) => `width="${points(width)}" height="${points(height)}"`,
  );
}

/** What an image will look like. It has a worker of its own, which gives way to any file. */
class Preview {
  #canvas = h("canvas", { "aria-hidden": "true" });
  element = h("div", { class: "export-preview" }, this.#canvas);
  #engine = new Engine();

  /**
   * @param {import("../protocol.js").Request} request
   * @param {boolean} isDark
   */
  async show(request, isDark) {
    this.stop();
    try {
      _paint(this.#canvas, (await this.#engine.finish(request)).picture, isDark);
      this.#canvas.style.width = `${this.#canvas.width / request.viewport.ratio}px`;
    } catch (error) {
      // The same error is told when a file is asked for.
      this.element.hidden = !isCancellation(error);
    }
  }

  stop() {
    this.#engine.stop();
  }
}

/**
 * @param {Element} figure
 * @param {Session} session
 */
export function openExport(figure, session) {
  session.settle();
  let size = SIZES[0];
  let untitled = false;
  const preview = new Preview();
  const choices = h("div", { class: "choices" });
  const task = new Task(choices);
  /** @param {{ size?: Size, untitled?: boolean }} chosen */
  const choose = (chosen) => {
    ({ size = size, untitled = untitled } = chosen);
    const request = { ...session.snapshot(), ...imageRequest(size, session.params, SVG_RATIO), untitled };
    preview.show(request, session.params.theme === "dark");
  };

  /** @param {ExportOffer} offer */
  const addRow = ({ label, description, make }) => {
    if (!make) return choices.append(h("strong", {}, label), h("span", {}, description));
    const download = () =>
      task.run(async (engine, onProgress, signal) => {
        preview.stop();
        const request = { ...session.snapshot(), untitled };
        /** @type {ExportJob["render"]} */
        const render = (overrides) => engine.finish({ ...request, ...overrides }, onProgress);
        const { params, zoomsIn } = session;
        const file = await make({ params, zoomsIn, request, engine, render, figure, signal, onProgress });
        signal.throwIfAborted();
        return file ? save(file.name, file, figure) : [];
      });
    choices.append(h("button", { type: "button", onclick: download }, label), h("span", {}, description));
  };
  [...formats(() => size), ...(VIEWS[session.view].exports?.(session) ?? [])].forEach(addRow);
  choices.append(
    h("button", { type: "button", onclick: () => openCitation(session, figure) }, "BibTeX"),
    h("span", {}, "To cite the paper, and this figure."),
  );
  const isOffered = (/** @type {string} */ name) => figure.querySelector(`.${name}:not([hidden] *)`) !== null;
  if (isOffered("play")) {
    const { settings, offers } = filmOffers(isOffered("draw"));
    choices.append(h("div", { class: "row" }, h("h3", {}, "The animation"), ...settings));
    offers.forEach(addRow);
  }

  const settings = [
    menu("as wide as", SIZES, (size) => choose({ size })),
    checkbox("title", true, (isTitled) => choose({ untitled: !isTitled })),
  ];
  const dialog = task.open(
    figure,
    "Export this figure",
    preview.element,
    h("div", { class: "row" }, ...settings),
    choices,
  );
  dialog.addEventListener("close", () => preview.stop());
  choose({});
}
