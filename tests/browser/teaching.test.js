// The first minute, the orbit, the deep zoom and the tour.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { heightOf, paramsOf, pixelsOf, press, settled, site, type, until, valueOf } from "./support.js";

const { open, close, closePages } = await site();
after(close);
afterEach(closePages);

const isPlaying = (page) => page.getByRole("button", { name: "Pause" }).isVisible();
const description = (page) => page.getByRole("img").first().getAttribute("aria-label");

test("only a visitor without a link sees the opening zoom, which starts from the finished picture", async () => {
  assert.equal(await isPlaying(await open("xi=sqrt2")), false);
  assert.equal(await isPlaying(await open("", { reducedMotion: "reduce" })), false);
  const page = await open();
  assert.match(await description(page), /from n = 0 to 250\./);
  // Two stages, each 3 + 2√2 times as wide.
  await page.getByRole("img", { name: /from n = 0 to 849\d\./ }).waitFor();
  await page.getByRole("button", { name: "Play: zoom out" }).waitFor();
});

test("the opening ends as soon as the visitor acts", async () => {
  const page = await open();
  await page.getByRole("button", { name: "Pause" }).waitFor();
  await type(page, "n", "35");
  assert.deepEqual([await isPlaying(page), paramsOf(page).n], [false, "35"]);
});

test("the zoom rests where the walk repeats, and comes back", async () => {
  const page = await open("to=204");
  await press(page, "Play: zoom out");
  // 204·(3 + 2√2) rounds to the next record.
  await page.waitForURL(/to=1189/);
  await press(page, "Reverse the zoom");
  await page.waitForURL(/to=204/);
  await press(page, "Pause");
  await page.getByRole("img", { name: /from n = 0 to 204\./ }).waitFor();
});

test("a zoom that starts at 0 outlines the window that it left", async () => {
  // Without gliding, the picture rests between the stages.
  const page = await open("to=204&n=204&theme=light", { reducedMotion: "reduce" });
  await press(page, "Play: zoom out");
  await page.getByRole("img", { name: /from n = 0 to 1189\./ }).waitFor();
  const [left, right] = await page.locator(".stage canvas").evaluate((canvas) => {
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d").getImageData(0, height / 2, width, 1);
    const isOrange = (x) => data[4 * x] - data[4 * x + 2] > 30;
    const columns = [...Array(width).keys()].filter(isOrange);
    return [columns[0] / width, columns.at(-1) / width];
  });
  // 204 is 17% of 1189, and the axis takes about 5% of the width.
  assert.ok(left < 0.07 && right > 0.17 && right < 0.23, `from ${left} to ${right}`);
});

test("the heights of a wide window can be magnified, and its extremes stay known", async () => {
  const page = await open("xi=sqrt2&to=10^1000");
  const pixels = await pixelsOf(page);
  const words = await description(page);
  await press(page, "Magnify the heights");
  assert.deepEqual([paramsOf(page).magnify, await description(page)], ["2", words]);
  assert.ok((await pixelsOf(page)) !== pixels);
});

test("the tab opens the orbit, whose point goes by hops and by returns", async () => {
  const page = await open("n=0");
  await press(page, "Substitution");
  assert.equal(paramsOf(page).panel, "orbit");
  // The fixed point starts a a c a c, whose images have 5, 5, 7, 5 and 7 letters.
  const visited = [];
  for (const name of ["Next return", "Next return", "Next hop", "Next return", "Previous hop", "Previous return"]) {
    await press(page, name);
    visited.push(await valueOf(page, "n"));
  }
  assert.deepEqual(visited, ["5", "10", "11", "17", "16", "10"]);
  await press(page, "Play");
  await page.waitForURL(/n=12/);
});

test("the orbit goes on where the words are too long to spell", async () => {
  const page = await open("view=substitution&panel=orbit&m=11&n=10^1000");
  const height = BigInt(await heightOf(page));
  assert.equal(await press(page, "Next hop"), "ready");
  assert.equal((BigInt(await heightOf(page)) - height) ** 2n, 1n);
  assert.equal(await valueOf(page, "n"), "10^1000+1");
});

test("a card stays through other tabs and walks, and leads back", async () => {
  const page = await open("view=automaton&set=backward&n=69#tour-pell");
  const back = page.getByRole("link", { name: "Back to this stop" });
  assert.deepEqual([await page.locator(".guide .place").textContent(), await back.isVisible()], ["5 of 17", false]);
  await press(page, "Walk");
  await type(page, "xi", "pi");
  assert.equal(await page.locator(".guide h2").textContent(), "Pell numeration");
  await back.click();
  await settled(page);
  assert.deepEqual(paramsOf(page), { view: "automaton", set: "backward", n: "69" });
});

test("on a phone every stop has its picture, its first control and its text in sight, and Next stays put", async () => {
  const page = await open("to=12&n=2#tour-step", { viewport: { width: 390, height: 760 } });
  const next = page.locator(".guide .next");
  const places = new Set();
  for (let left = await page.locator(".gallery li:not([hidden])").count(); left > 0; left--) {
    for (const part of [".stage", ".bar :is(button, input):visible", ".guide .text p"]) {
      const { y, height } = await page.locator(part).first().boundingBox();
      assert.ok(y >= 0 && y + height <= 760, `${part} at ${page.url()} ends at ${y + height}`);
    }
    if (!(await next.isVisible())) break;
    places.add(JSON.stringify(await next.boundingBox()));
    await next.click();
    await settled(page);
  }
  assert.match(page.url(), /#tour-open/);
  assert.equal(places.size, 1, [...places].join());
});

test("a card gets its picture when it comes into sight", async () => {
  const page = await open("n=1");
  const card = page.locator(".gallery li").last();
  await card.scrollIntoViewIfNeeded();
  await until(() => card.locator("img:visible").evaluate((image) => image.naturalWidth > 0));
});
