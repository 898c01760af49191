// Animations as files, and images for a paper.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { download, paramsOf, press, site, until } from "./support.js";

const { open, close, closePages } = await site();
const folder = mkdtempSync(join(tmpdir(), "detwalk-films-"));
after(close);
after(() => rmSync(folder, { recursive: true }));
afterEach(closePages);

/** The codec, the size and the number of frames, as ffprobe counts them. */
function probe(name, bytes, entries = "stream=codec_name,width,height,nb_read_frames") {
  writeFileSync(join(folder, name), bytes);
  return String(
    execFileSync("ffprobe", [
      "-v",
      "error",
      "-count_frames",
      "-show_entries",
      entries,
      "-of",
      "csv=p=0",
      join(folder, name),
    ]),
  ).trim();
}

async function openExport(query, seconds = 4) {
  const page = await open(query);
  page.setDefaultTimeout(120_000);
  await press(page, "Export");
  await page.locator("dialog select", { hasText: "seconds" }).selectOption(`up to ${seconds} seconds`);
  return page;
}

test("a GIF has every frame, and leaves the figure where it was", async () => {
  const page = await openExport("to=204");
  assert.equal(probe("zoom.gif", await download(page, "GIF")), "gif,800,450,50");
  assert.deepEqual(paramsOf(page), { to: "204" });
});

test("an MP4 is H.264, or the browser says that it cannot encode that", async () => {
  const page = await openExport("view=rotation");
  const config = { codec: "avc1.64001f", width: 1280, height: 720 };
  if (
    await page.evaluate(async (config) => (await window.VideoEncoder?.isConfigSupported(config))?.supported, config)
  ) {
    const film = await download(page, "MP4");
    assert.equal(probe("rotation.mp4", film), "h264,1280,720,100");
    assert.equal(probe("rotation.mp4", film, "stream=pix_fmt,color_range,color_space"), "yuv420p,tv,bt709");
  } else {
    await press(page, "MP4");
    await page.getByRole("alert").getByText("cannot encode H.264").waitFor();
  }
});

test("a film zooms the way that the screen does", async () => {
  const films = [];
  for (const turns of [0, 1]) {
    const page = await open("to=10^6");
    if (turns) await press(page, "Reverse the zoom");
    await press(page, "Export");
    await page.locator("dialog select", { hasText: "seconds" }).selectOption("up to 4 seconds");
    films.push(unzipSync(await download(page, "Frames"))["frame-39.png"]);
  }
  assert.notDeepEqual(films[0], films[1]);
});

test("every Play gives numbered frames that move, and the same ones each time", async () => {
  const plays = [
    "view=rotation&idea=wrap",
    "view=substitution&panel=blocks&to=29",
    "view=substitution&panel=orbit",
    "view=substitution",
    "view=automaton&n=35",
    "view=growth",
    "view=atlas",
  ];
  for (const query of plays) {
    const page = await openExport(query);
    const { "beamer.tex": tex, ...images } = unzipSync(await download(page, "Frames"));
    const frames = Object.values(images);
    assert.deepEqual(
      Object.keys(images),
      frames.map((_, at) => `frame-${at}.png`),
    );
    assert.ok(strFromU8(tex).includes(`{frame-}{0}{${frames.length - 1}}`));
    assert.ok(new Set(frames.map((frame) => frame.length)).size > 4, query);
    assert.equal(probe("frame.png", frames.at(-1)), "png,1280,720,1");
    if (query === plays[0]) assert.deepEqual(unzipSync(await download(page, "Frames"))["frame-30.png"], frames[30]);
    await page.close();
  }
});

test("a film shows its progress and can be cancelled, and a still view offers none", async () => {
  const page = await openExport("view=atlas&span=1/10^100", 32);
  await press(page, "GIF");
  await page.locator("dialog progress[value]").waitFor();
  await page.locator("dialog").getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("status").getByText("Cancelled.").waitFor();

  const still = await open("view=offsets");
  await press(still, "Export");
  assert.equal(await still.getByRole("button", { name: "GIF" }).count(), 0);
});

test("a drawing for a column fits it, with readable type and without its title", async () => {
  const page = await openExport("xi=sqrt3&n=7");
  const preview = () => page.locator(".export-preview canvas").evaluate((canvas) => canvas.width);
  await page.locator("dialog select", { hasText: "one column" }).selectOption({ index: 2 });
  assert.match(String(await download(page, "SVG")), /The\u00a0walk/);
  await page.getByLabel("title").uncheck();
  await until(async () => (await preview()) <= 500);
  const svg = String(await download(page, "SVG"));
  const [, points, units] = svg.match(/width="([\d.]+)pt".*?viewBox="0 0 ([\d.]+)/).map(Number);
  const sizes = [...svg.matchAll(/font-size="([\d.]+)"/g)]
    .map(([, size]) => (size * points) / units)
    .sort((a, b) => a - b);
  // 8 cm are 227 pt. Only subscripts are smaller than the median.
  assert.ok(points <= 228 && sizes[sizes.length >> 1] > 8.5, `${points} pt wide, type ${sizes}`);
  assert.doesNotMatch(svg, /The\u00a0walk/);
});
