// Moving ξ, the atlas, and what a refusal suggests.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { VIEWS } from "../module/support.js";
import { paramsOf, pointAt, press, settled, site, tabToStage, until, valueOf } from "./support.js";

const { open, close, closePages } = await site();
after(close);
afterEach(closePages);

/** √3 − √2 is 79 pixels of the dial. */
const PIXELS = 80;

async function dialPath(page) {
  const { x, y, height } = await page.getByRole("slider", { name: "Move ξ" }).boundingBox();
  return Array.from({ length: 9 }, (_, at) => ({ x: x + 5 + (at * PIXELS) / 8, y: y + height / 2 }));
}

test("the dial takes ξ from √2 to √3 in every view, as one entry in the history", async () => {
  for (const view of VIEWS) {
    const page = await open(`xi=sqrt2&view=${view}`);
    const [start, ...rest] = await dialPath(page);
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    for (const { x, y } of rest) {
      await page.mouse.move(x, y);
      assert.equal(await settled(page), "ready", `${view} at ${await valueOf(page, "xi")}`);
    }
    await page.mouse.up();
    await page.waitForURL(/xi=sqrt3/);
    await page.goBack();
    await until(async () => (await valueOf(page, "xi")) === "sqrt2");
    await page.close();
  }
});

test("so does a finger on a phone", async () => {
  for (const view of VIEWS) {
    const page = await open(`xi=sqrt2&view=${view}`, {
      viewport: { width: 390, height: 760 },
      hasTouch: true,
      isMobile: true,
    });
    const screen = await page.context().newCDPSession(page);
    const path = await dialPath(page);
    for (const [at, point] of path.entries())
      await screen.send("Input.dispatchTouchEvent", {
        type: at === 0 ? "touchStart" : "touchMove",
        touchPoints: [point],
      });
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await page.waitForURL(/xi=sqrt3/);
    await page.close();
  }
});

test("the dial's keys pass 3/2 on the way, and stop at √3", async () => {
  const page = await open("xi=sqrt2");
  const passed = [];
  while (passed.at(-1) !== "sqrt3" && passed.length < 25) {
    await page.getByRole("slider", { name: "Move ξ" }).press("ArrowRight");
    await settled(page);
    passed.push(await valueOf(page, "xi"));
  }
  assert.ok(passed.includes("3/2") && passed.at(-1) === "sqrt3", passed.join());
});

test("the atlas zooms into ξ by the square of the walk's factor, and far beyond", async () => {
  const page = await open("view=atlas", { reducedMotion: "reduce" });
  await press(page, "Play");
  // 2/(3 + 2√2)² = 0.0588745…
  await page.waitForURL(/span=0\.058875/);
  await press(page, "Pause");
  await tabToStage(page);
  for (let presses = 0; presses < 10; presses++) await page.keyboard.press(">");
  assert.equal(await settled(page), "ready");
  await page.getByRole("img", { name: /± [\d.]+×10\^−10[24],/ }).waitFor();
  assert.equal(paramsOf(page).centre, undefined);
});

test("a click in the atlas takes a simple ξ, and leaves the interval where it is", async () => {
  const page = await open("view=atlas&centre=1.5&span=0.001&xi=1.5002");
  await page.mouse.click(...(await pointAt(page, 0.3, 0.5)));
  await settled(page);
  const { xi, centre, span } = paramsOf(page);
  assert.deepEqual([centre, span], ["1.5", "0.001"]);
  assert.match(xi, /^(sqrt\()?\d{3,4}\/\d{3,4}\)?$/);
});

test("a refusal keeps ξ, and its buttons on the picture lead to one", async () => {
  const page = await open("xi=pi&view=automaton");
  await page.locator(".stage").getByRole("button", { name: "Show the blocks of this ξ" }).click();
  assert.equal(await settled(page), "ready");
  assert.deepEqual(paramsOf(page), { view: "substitution", xi: "pi", panel: "blocks" });
  assert.equal(await page.locator(".suggestions button").count(), 0);
});

test("ξ, the picture and the row of controls are in sight together", async () => {
  for (const viewport of [
    { width: 1280, height: 720 },
    { width: 390, height: 760 },
  ]) {
    const page = await open("n=7&xi=sqrt3", { viewport });
    const [xi, stage, play] = await Promise.all(
      ["[name=xi]", ".stage", ".play"].map((part) => page.locator(part).boundingBox()),
    );
    for (const box of [xi, stage, play]) assert.ok(box.y + box.height < viewport.height, JSON.stringify(box));
  }
});

test("a view leaves out what does nothing in it, and a negative height has a true minus", async () => {
  const page = await open("xi=sqrt2&n=49");
  assert.equal(await page.locator("output[name=height]").textContent(), "−3");
  await press(page, "Growth");
  assert.equal(await page.locator("[name=n]").isVisible(), false);
});
