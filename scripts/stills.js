// Pictures that are drawn when the site is built, by the code that draws them live: the first one, and those of the cards.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";

/** @typedef {Pick<typeof import("#wasm"), "_Responder" | "_field" | "_still">} Module */

const CARD = { width: 440, height: 230, ratio: 1 };
/** The stage on a phone, on a tablet and beside the column of facts. stills.css shows the one that fits. */
const STAGES = {
  narrow: { width: 362, height: 380, ratio: 1 },
  middle: { width: 760, height: 350, ratio: 1 },
  wide: { width: 960, height: 530, ratio: 1 },
};
const THEMES = /** @type {const} */ (["light", "dark"]);

/**
 * @param {Module} wasm
 * @param {string} link
 * @param {typeof CARD} viewport
 * @returns {Record<"light" | "dark", string>} As SVG.
 */
function drawn(wasm, link, viewport) {
  const responder = new wasm._Responder();
  const request = { link, params: [], edits: [], viewport, transients: {}, purpose: "screen", idle: true };
  let reply;
  do reply = responder.answer(request);
  while (typeof reply.progress === "number");
  const { picture, problems } = reply;
  responder.free();
  if (problems.length > 0) throw new Error(`${link} has no picture: ${problems[0].message}`);
  const svg = (/** @type {boolean} */ isDark) =>
    wasm._still(picture, isDark, fieldAddress(wasm._field(picture, isDark)));
  return { light: svg(false), dark: svg(true) };
}

/** @param {{ width: number, height: number, pixels: Uint8Array } | undefined} field The atlas's cells. */
function fieldAddress(field) {
  if (!field) return "";
  const image = Object.assign(new PNG({ width: field.width, height: field.height }), {
    data: Buffer.from(field.pixels),
  });
  return `data:image/png;base64,${PNG.sync.write(image).toString("base64")}`;
}

/**
 * It stands in the page itself, so that it needs no request of its own.
 *
 * @param {Module} wasm
 */
function firstPicture(wasm) {
  const ofStage = (/** @type {[string, typeof CARD]} */ [name, viewport]) => {
    const pictures = drawn(wasm, "", viewport);
    const inline = (/** @type {string} */ svg, /** @type {string} */ theme) =>
      svg.slice(svg.indexOf("<svg")).replace("<svg", `<svg class="${name} ${theme}" preserveAspectRatio="none"`);
    return THEMES.map((theme) => inline(pictures[theme], theme)).join("");
  };
  return Object.entries(STAGES).map(ofStage).join("");
}

/**
 * Writes a picture for each card of `html`, and returns the page with them and its first picture in it.
 *
 * @param {string} html
 * @param {Module} wasm
 * @param {string} folder
 */
export function withStills(html, wasm, folder) {
  mkdirSync(join(folder, "cards"), { recursive: true });
  let count = 0;
  const withPicture = (/** @type {string} */ heading, /** @type {string} */ query) => {
    const pictures = drawn(wasm, query.replaceAll("&amp;", "&"), CARD);
    count += 1;
    const image = (/** @type {"light" | "dark"} */ theme) => {
      const path = `cards/${count}-${theme}.svg`;
      writeFileSync(join(folder, path), pictures[theme]);
      return `<img class="${theme}" src="${path}" alt="" loading="lazy" fetchpriority="low">`;
    };
    return `<div class="card-picture">${THEMES.map(image).join("")}</div>${heading}`;
  };
  return html
    .replace(/(?<!<li hidden[^>]*>\s*)<h3>\s*<a href="\?([^"#]*)/g, withPicture)
    .replace(/<div class="first-picture"[^>]*>/, (opening) => opening + firstPicture(wasm));
}
