// Saving the figure on show as SVG, PNG, CSV or a page of its own.
import { fetchFile } from "#files";
import { _paint, _svg } from "#wasm";
import { homeUrl } from "../session/assets.js";
import { openDialog, reporting } from "../widgets/dialog.js";
import { h } from "../widgets/dom.js";
import { save, tagText } from "../widgets/share.js";
import { SVG_RATIO } from "./stage.js";

/** @import { Session } from "../session/session.js" */

/** An export is laid out at one size, whatever the screen, so that the figures of a lecture match. Then it is cropped. */
const SIZE = { width: 1000, height: 560 };
const PNG_RATIO = 3;
const PROJECTOR_ZOOM = 1.4;

/**
 * @param {Session} session
 * @param {number} ratio
 */
async function picture(session, ratio) {
  const zoom = session.values.projector === "1" ? PROJECTOR_ZOOM : 1;
  const viewport = { width: SIZE.width / zoom, height: SIZE.height / zoom, ratio: ratio * zoom };
  return (await session.render({ purpose: "export", viewport })).picture;
}

/** @type {Record<string, [description: string, make: (session: Session) => Promise<Blob>]>} */
const FORMATS = {
  svg: [
    "A vector drawing, for papers and slides.",
    async (session) => {
      const text = _svg(h("canvas"), await picture(session, SVG_RATIO), session.values.theme === "dark");
      return new Blob([text], { type: "image/svg+xml" });
    },
  ],
  png: [
    `An image of up to ${SIZE.width * PNG_RATIO} × ${SIZE.height * PNG_RATIO} pixels.`,
    async (session) => {
      const canvas = h("canvas");
      _paint(canvas, await picture(session, PNG_RATIO), session.values.theme === "dark");
      return new Promise((resolve, reject) =>
        canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The image is too large for this browser.")))),
      );
    },
  ],
  csv: [
    "The plotted data.",
    async (session) => new Blob([(await session.render({ purpose: "csv" })).text], { type: "text/csv" }),
  ],
  html: ["One file that stays interactive without a network.", standalonePage],
};

/**
 * @param {Parameters<typeof fetchFile>[0]} name
 * @returns {Promise<string>}
 */
async function dataUrl(name) {
  const type = name.endsWith(".wasm") ? "application/wasm" : "text/javascript";
  const response = await fetchFile(name);
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([await response.blob()], { type }));
  return new Promise((resolve) => (reader.onload = () => resolve(String(reader.result))));
}

/** @param {Session} session */
async function standalonePage(session) {
  const names = /** @type {const} */ (["embed.js", "worker.js", "detwalk_bg.wasm"]);
  const files = await Promise.all(names.map(async (name) => [name, await dataUrl(name)]));
  const lines = [
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>detwalk</title>',
    '<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">',
    ...[...files, ["home", homeUrl()?.href ?? ""]].map(([name, content]) =>
      tagText("meta", { name: `detwalk:${name}`, content }),
    ),
    `<script type="module">import(document.querySelector('meta[name="detwalk:embed.js"]').content)</script>`,
    `<main>${tagText("det-walk", session.params)}</main></html>`,
  ];
  return new Blob([lines.join("\n")], { type: "text/html" });
}

/**
 * @param {Element} parent
 * @param {Session} session
 */
export function openExport(parent, session) {
  const alert = h("p", { role: "alert" });
  const rows = Object.entries(FORMATS).flatMap(([extension, [description, make]]) => {
    const download = () =>
      reporting(alert, async () => save(`detwalk-${session.values.view}.${extension}`, await make(session)));
    return [h("button", { type: "button", onclick: download }, extension.toUpperCase()), h("span", {}, description)];
  });
  openDialog(parent, "Export this figure", h("div", { class: "choices" }, ...rows), alert);
}
