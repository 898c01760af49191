import assert from "node:assert/strict";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { VIEWS, download, heightOf, press, settled, site, type } from "./support.js";

const { open, visit, close, closePages } = await site();
after(close);
afterEach(closePages);

const CSV_STARTS = {
  walk: "n,S_n\n0,0\n1,1\n2,0\n",
  rotation: "n,position,half,S_n\n0,0.000000000,forward,0\n1,0.414213562,forward,1\n",
  substitution: "image of,place,letter,running sum\na,1,a,1\na,2,a,2\na,3,c,1\n",
  automaton: "state,accepts,on 0,on 1,on 2\n0,yes,0,1,\n",
  sequences: "n,b(n) − a(n)\n1,1\n2,1\n3,2\n",
  discrepancy:
    "first N,last N,visits up to the last,lowest,highest\n0,0,0,0.000000000,0.000000000\n1,1,1,0.500000000,0.500000000\n",
  offsets: "from γ,zeros\n0.000000000000,",
};

for (const view of VIEWS) {
  const start = CSV_STARTS[view];
  test(`the ${view} view exports SVG, PNG and CSV`, async () => {
    const page = await open(`view=${view}`);
    await press(page, "Export");
    assert.equal(String(await download(page, "CSV")).slice(0, start.length), start);
    const png = await download(page, "PNG");
    assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)], ["PNG", 3000, 1680]);
    const svg = await page.evaluate(
      (text) => {
        const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
        return [
          root.tagName,
          root.getAttribute("width"),
          root.querySelector("parsererror"),
          root.textContent.replace(/\s+/g, "").includes("ξ=2√2"),
        ];
      },
      String(await download(page, "SVG")),
    );
    assert.deepEqual(svg, ["svg", "1000", null, true]);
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
