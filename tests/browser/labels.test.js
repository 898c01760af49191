// The layout places labels by an estimate of their widths. Here the browser measures them, in the real font.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { after, test } from "node:test";
import { site } from "./support.js";

const { home, hostPage, close } = await site();
after(close);

/** Each snapshot starts with the link of a view's example. */
const linkOf = (file) => readFileSync(`page/snapshots/${file}`, "utf8").match(/<!-- (.*) -->/)[1];
const EXAMPLES = [...new Set(readdirSync("page/snapshots").map(linkOf))];
const WALKS = ["xi=2sqrt2", "xi=2sqrt2&n=1189&to=5000", "m=1&n=12", "xi=sqrt3&gamma=1/2&n=10^40&to=10^41", "xi=pi"];
const SIZES = [
  [312, 196],
  [350, 340],
  [350, 620],
  [700, 1000],
  [712, 400],
  [720, 372],
  [1270, 670],
];

/** Runs in the browser. Returns the inked box of every piece of text that is painted. */
async function paintedTexts({ home, link, width, height }) {
  const detwalk = await import(`${home}detwalk.js`);
  await detwalk.default();
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d");
  const texts = [];
  context.fillText = (text, x, y) => {
    const ink = context.measureText(text);
    const scale = context.getTransform().a;
    const [left, right] = [x - ink.actualBoundingBoxLeft, x + ink.actualBoundingBoxRight].map((x) => x * scale);
    const [top, bottom] = [y - ink.actualBoundingBoxAscent, y + ink.actualBoundingBoxDescent].map((y) => y * scale);
    if (text.trim()) texts.push({ text, left, right, top, bottom });
  };
  window.responder ??= new detwalk._Responder();
  const viewport = { width, height, ratio: 1 };
  const reply = window.responder.answer({ link, params: [], edits: [], viewport, transients: {}, purpose: "screen" });
  detwalk._paint(canvas, reply.picture, false);
  return texts;
}

/** An italic letter leans this far into the piece that follows it. */
const LEAN = 2;
const shared = (a, b, start, end) => Math.min(a[end], b[end]) - Math.max(a[start], b[start]);
const overlaps = (a, b) => shared(a, b, "left", "right") > LEAN && shared(a, b, "top", "bottom") > 0;

test("in the real font no label overlaps another or leaves its picture", async () => {
  const page = await hostPage("", { script: false });
  const faults = [];
  for (const link of WALKS.flatMap((walk) => EXAMPLES.map((example) => `${walk}&${example}`))) {
    for (const [width, height] of SIZES) {
      const texts = await page.evaluate(paintedTexts, { home, link, width, height });
      assert.ok(texts.length > 0, link);
      texts.forEach((own, at) => {
        const other = texts.slice(0, at).find((other) => overlaps(own, other));
        const isOutside = own.left < 0 || own.top < 0 || own.right > width || own.bottom > height;
        if (other || isOutside) faults.push(`${link} at ${width}: “${own.text}” meets “${other?.text ?? "the edge"}”`);
      });
    }
  }
  assert.deepEqual(faults, []);
});
