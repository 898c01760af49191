// The blocks panel, and the tour's argument.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { paramsOf, pixelsOf, pointAt, press, settled, site, until, valueOf } from "./support.js";

const { open, close, closePages } = await site();
after(close);
afterEach(closePages);

const BLOCKS = "view=substitution&panel=blocks";

test("the tab opens the blocks where the orbit has no return to show, and a preset turns to them", async () => {
  for (const xi of ["pi", "(1%2Bsqrt13)/2", "22/7"]) {
    const page = await open(`xi=${xi}`);
    assert.deepEqual([await press(page, "Substitution"), paramsOf(page).panel], ["ready", "blocks"], xi);
  }
  const page = await open("view=substitution&panel=orbit");
  await press(page, "π");
  assert.equal(paramsOf(page).panel, "blocks");
});

test("Play collapses the blocks, and rests where the picture has come back", async () => {
  const page = await open(`${BLOCKS}&to=29`);
  await press(page, "Play");
  await page.locator(".caption", { hasText: "The picture has come back" }).waitFor();
  await page.getByRole("button", { name: "Play", exact: true }).waitFor();
  // Two levels up, lengths are 3 + 2√2 times as long.
  assert.deepEqual([paramsOf(page).collapse, paramsOf(page).to], ["2", "169"]);
  await press(page, "Previous level");
  assert.deepEqual([paramsOf(page).collapse, paramsOf(page).to], ["1", "70"]);
});

test("the blocks zoom and select like the walk, and their digits lead to the automaton", async () => {
  const page = await open(`${BLOCKS}&from=10^1000-300&to=10^1000`);
  await page.mouse.click(...(await pointAt(page, 0.5, 0.7)));
  await settled(page);
  assert.match(await valueOf(page, "n"), /^10\^1000-1[3-7]\d$/);
  await page.mouse.wheel(0, 400);
  await page.waitForURL(({ searchParams }) => searchParams.get("from") !== "10^1000-300");
  await page.mouse.click(...(await pointAt(page, 0.98, 0.3)));
  await page.waitForURL(/view=automaton/);
});

test("pointing at a block, or at a word of the tour, lights it until the pointer leaves", async () => {
  const page = await open(`${BLOCKS}&to=69#tour-blocks`);
  const plain = await pixelsOf(page);
  const spots = [
    async () => page.mouse.move(...(await pointAt(page, 0.3, 0.3))),
    () => page.locator(".guide b").first().hover(),
  ];
  for (const point of spots) {
    await point();
    await until(async () => (await pixelsOf(page)) !== plain);
    await page.mouse.move(2, 2);
    await until(async () => (await pixelsOf(page)) === plain);
  }
});

test("a tap on a word of the tour, or on a footprint, lights it until the next tap", async () => {
  const page = await open("view=rotation&idea=strides&stage=ruler#tour-ruler", {
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    reducedMotion: "reduce",
  });
  const plain = await pixelsOf(page);
  const spots = [
    () => page.locator(".guide b").first().tap(),
    async () => page.touchscreen.tap(...(await pointAt(page, 0.5, 0.5))),
  ];
  for (const tap of spots) {
    await tap();
    // Long enough for a light that goes out with the finger to be gone.
    await page.waitForTimeout(200);
    await until(async () => (await pixelsOf(page)) !== plain);
    await page.locator(".guide h2").tap();
    await until(async () => (await pixelsOf(page)) === plain);
  }
});

test("a stop shows the controls that it uses, and leaving the tour brings the others back", async () => {
  const page = await open("to=204&n=204#tour-zoom");
  const shown = () => Promise.all([".play", "[name=n]", ".caption"].map((part) => page.locator(part).isVisible()));
  assert.deepEqual(await shown(), [true, false, false]);
  await press(page, "Leave the tour");
  assert.deepEqual(await shown(), [true, true, true]);
});

test("drawing step by step says how wide the picture is, and can be paused", async () => {
  const page = await open("n=1");
  await press(page, "Draw step by step");
  await page.getByText("12 steps wide").waitFor();
  await press(page, "Pause");
  await page.getByText("250 steps wide").waitFor();
});
