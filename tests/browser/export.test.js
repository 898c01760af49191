import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { VIEWS, _Responder, automatonText, proof } from "../module/support.js";
import { download, heightOf, press, settled, site, type } from "./support.js";

const { open, visit, close, closePages } = await site();
after(close);
afterEach(closePages);

/** Each view's Rust tests say what its CSV must hold. This is to see that it reaches the file. */
function csvOf(view) {
  const viewport = { width: 1000, height: 500, ratio: 1 };
  const responder = new _Responder();
  const request = { link: `view=${view}`, params: [], edits: [], viewport, transients: {}, purpose: "csv", idle: true };
  let reply;
  do reply = responder.answer(request);
  while (typeof reply.progress === "number");
  return reply.text;
}

for (const view of VIEWS) {
  test(`the ${view} view exports SVG, PNG and CSV`, async () => {
    const page = await open(`view=${view}`);
    await press(page, "Export");
    const [saved, expected] = [String(await download(page, "CSV")), csvOf(view)].map((csv) => csv.split("\n", 5));
    assert.deepEqual([saved.length, saved], [5, expected]);
    const png = await download(page, "PNG");
    const width = png.readUInt32BE(16);
    const height = png.readUInt32BE(20);
    assert.equal(png.toString("latin1", 1, 4), "PNG");
    assert.ok(width > 2000 && width <= 3000 && height > 500 && height <= 1680, `${width} × ${height}`);
    const svg = await page.evaluate(
      (text) => {
        const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
        return [
          root.tagName,
          Number(root.getAttribute("width")),
          root.querySelector("parsererror"),
          root.textContent.replace(/\s+/g, "").includes("ξ=2√2"),
        ];
      },
      String(await download(page, "SVG")),
    );
    // Both are cropped to whole pixels of their own.
    assert.ok(Math.abs(svg[1] - width / 3) <= 1, String(svg[1]));
    assert.deepEqual(svg.toSpliced(1, 1), ["svg", null, true]);
  });
}

test("the exported page stays interactive from disk, without a network, and can export itself again", async (t) => {
  const folder = await mkdtemp(join(tmpdir(), "detwalk-"));
  t.after(() => rm(folder, { recursive: true }));
  let page = await open("xi=sqrt2&n=10^1000");
  for (const name of ["first.html", "second.html"]) {
    await type(page, "n", "10^1000");
    await press(page, "Export");
    await writeFile(join(folder, name), await download(page, "HTML"));
    page = await visit(pathToFileURL(join(folder, name)).href, { offline: true });
    assert.deepEqual([await settled(page), await heightOf(page), page.workers().length], ["ready", "-10", 1]);
    await type(page, "n", "10^18");
    assert.equal(await heightOf(page), "-2");
  }
});

test("where there is no figure, an export says why", async () => {
  const page = await open("view=automaton&xi=pi");
  await press(page, "Export");
  await press(page, "SVG");
  await page.getByRole("dialog").getByText("constructed for quadratic ξ").waitFor();
});

test("a slow export shows its progress, can be cancelled, and outlives its dialog and new input", async () => {
  const page = await open("view=offsets&to=10^40");
  await press(page, "Export");
  await press(page, "CSV");
  await page.locator("dialog progress[value]").waitFor();
  await page.getByRole("dialog").getByRole("button", { name: "Cancel" }).click();
  await page.getByText("Cancelled.").waitFor();

  const saved = download(page, "CSV");
  await page.locator("dialog progress[value]").waitFor();
  await page.keyboard.press("Escape");
  await type(page, "to", "10");
  assert.equal(
    String(await saved)
      .trim()
      .split("\n").length,
    1 + 600,
  );
  await page.locator(".toast").getByText("Saved as detwalk-offsets.csv.").waitFor();
});

test("a CSV with a Greek letter says that it is UTF-8", async () => {
  const page = await open("view=offsets");
  await press(page, "Export");
  assert.match(String(await download(page, "CSV")), /^\ufeff.*γ/);
});

test("librsvg makes a small PDF of a shaded drawing", async () => {
  const page = await open("xi=sqrt2&to=10^6");
  await press(page, "Export");
  const pdf = execFileSync("rsvg-convert", ["--format=pdf"], { input: await download(page, "SVG") });
  assert.ok(pdf.length < 300_000, String(pdf.length));
});

test("the proof is a zip with Walnut's folders, and is not called checked", async () => {
  const page = await open("view=automaton&xi=sqrt3");
  await press(page, "Export");
  assert.match(await page.getByRole("dialog").textContent(), /can have Walnut check/);
  const files = unzipSync(await download(page, "Download the proof"));
  for (const [path, text] of Object.entries(proof({ xi: "sqrt3", set: "records" })))
    assert.equal(strFromU8(files[path]), text);
  assert.ok("Custom Bases/" in files && "Result/" in files);
  const body = (text) => text.slice(text.indexOf("\n"));
  const walnut = automatonText({ xi: "sqrt3", set: "records", format: "walnut" });
  assert.equal(body(strFromU8(files["Automata Library/claim.txt"])), body(walnut));

  const slow = await open("view=automaton&xi=sqrt13");
  await press(slow, "Export");
  assert.match(await slow.getByRole("dialog").textContent(), /may take hours/);
});
