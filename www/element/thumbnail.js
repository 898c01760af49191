// Small pictures of links, drawn one after the other by a worker that they share.
import { _paint } from "#wasm";
import { Engine } from "../session/engine.js";

const SIZE = { width: 440, height: 230 };
const engine = new Engine();
let waiting = 0;

/**
 * @param {HTMLCanvasElement} canvas
 * @param {string} link
 */
export async function paintThumbnail(canvas, link) {
  const viewport = { ...SIZE, ratio: Math.min(2, devicePixelRatio) };
  const dark = matchMedia("(prefers-color-scheme: dark)");
  waiting += 1;
  try {
    const request = { link, params: [], attributes: null, edits: [], viewport, transients: {}, attention: {} };
    const { picture } = await engine.ask({ ...request, purpose: "screen", untitled: false, idle: false });
    _paint(canvas, picture, dark.matches);
    dark.addEventListener("change", () => _paint(canvas, picture, dark.matches));
  } finally {
    if (--waiting === 0) engine.stop();
  }
}
