import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import {
  alertOf,
  heightOf,
  paramsOf,
  pixelsOf,
  pointAt,
  press,
  settled,
  site,
  type,
  unfold,
  valueOf,
  until,
} from "./support.js";

const { open, home, close, closePages } = await site();
after(close);
afterEach(closePages);

const FAR = "xi=sqrt2&from=10^1000-500&to=10^1000&n=10^1000";
const historyLength = (page) => page.evaluate(() => history.length);

async function wheel(page, turns, amount) {
  await page.mouse.move(...(await pointAt(page, 0.5, 0.4)));
  for (let turn = 0; turn < turns; turn++) await page.mouse.wheel(0, amount);
  // Chromium hands a turn of the wheel to the page with the next frame.
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await settled(page);
}

test("a far link reads −10, and zoom, reload, Back and Forward keep their pictures", async () => {
  const page = await open(FAR);
  assert.equal(await heightOf(page), "-10");
  const first = await pixelsOf(page);
  const entries = await historyLength(page);

  await wheel(page, 12, 100);
  // The pointer has a note on the picture.
  const pointed = await pixelsOf(page);
  await page.mouse.move(0, 0);
  await until(async () => (await pixelsOf(page)) !== pointed);
  const zoomed = await pixelsOf(page);
  const url = page.url();
  assert.notEqual(zoomed, first);
  assert.equal(await historyLength(page), entries + 1);

  await page.reload();
  await settled(page);
  assert.deepEqual([page.url(), await heightOf(page), await pixelsOf(page)], [url, "-10", zoomed]);
  await page.goBack();
  await settled(page);
  assert.deepEqual([page.url(), await pixelsOf(page)], [`${home}?${FAR}`, first]);
  await page.goForward();
  await settled(page);
  assert.equal(await pixelsOf(page), zoomed);
});

test("the slider goes out to 10^1000, and the keys come back to the selected step", async () => {
  const page = await open("xi=sqrt2");
  await page.getByRole("slider", { name: "Width of the window" }).fill("3");
  await settled(page);
  assert.equal(paramsOf(page).to, "10^1000");
  await type(page, "n", "10^999+7");
  await page.locator(".stage").focus();
  for (let press = 0; press < 100; press++) await page.keyboard.press("PageDown");
  await settled(page);
  assert.match(await page.locator(".width").first().textContent(), /^4 steps/);
  assert.match(await valueOf(page, "from"), /^10\^999\+[3-7]$/);
});

test("drag pans, a click selects, the overview jumps and two fingers zoom", async () => {
  const page = await open("from=400&to=600", { hasTouch: true });
  await page.mouse.move(...(await pointAt(page, 0.75, 0.4)));
  await page.mouse.down();
  await page.mouse.move(...(await pointAt(page, 0.5, 0.4)), { steps: 5 });
  await page.mouse.up();
  await settled(page);
  const { from, to } = paramsOf(page);
  assert.ok(Math.abs(from - 452) <= 3 && to - from === 200, `${from}, ${to}`);

  await page.mouse.click(...(await pointAt(page, 0.51, 0.4)));
  await settled(page);
  assert.ok(Math.abs(paramsOf(page).n - from - 100) <= 3);
  await page.mouse.click(...(await pointAt(page, 0.2, 0.96)));
  await settled(page);
  assert.ok(paramsOf(page).from < 120);

  const touch = await page.context().newCDPSession(page);
  const [x, y] = await pointAt(page, 0.5, 0.4);
  for (const [type, reach] of [
    ["touchStart", 50],
    ["touchMove", 100],
    ["touchMove", 200],
    ["touchEnd", 0],
  ]) {
    await touch.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: reach
        ? [
            { x: x - reach, y },
            { x: x + reach, y },
          ]
        : [],
    });
  }
  await settled(page);
  assert.equal(paramsOf(page).to - paramsOf(page).from, 50);
});

test("records and zeros are a button away, and their end is reported", async () => {
  const page = await open("n=100");
  const visited = [];
  for (const name of ["Next record", "Next record", "Previous zero", "Next zero", "Previous record"]) {
    await press(page, name);
    visited.push(`${await valueOf(page, "n")}:${await heightOf(page)}`);
  }
  assert.deepEqual(visited, ["204:4", "1189:5", "984:0", "2378:0", "1189:5"]);
  const never = await open("gamma=-2sqrt2&n=5");
  assert.equal(await press(never, "Next zero"), "error");
  assert.match(await alertOf(never), /no later zero/);
});

test("a typing error is underlined, and the last good picture and link stay", async () => {
  const page = await open("xi=sqrt3&n=7");
  const picture = await pixelsOf(page);
  assert.equal(await type(page, "xi", "1 + sqr(5)"), "error");
  assert.match(await alertOf(page), /Did you mean “sqrt”/);
  assert.equal(await page.locator(".underline mark").textContent(), "sqr");
  assert.deepEqual(
    [await pixelsOf(page), paramsOf(page).xi, await valueOf(page, "xi")],
    [picture, "sqrt3", "1 + sqr(5)"],
  );

  assert.equal(await type(page, "xi", "1 + sqrt(5)"), "ready");
  assert.deepEqual([await alertOf(page), paramsOf(page).xi], ["", "1+sqrt(5)"]);
  assert.notEqual(await pixelsOf(page), picture);
});

test("the reading says how the input was understood", async () => {
  const page = await open();
  const reading = () => page.locator(".reading").textContent();
  assert.match(await reading(), /\[2; 1, 4\].*\[0; 2\].*One-sided: never below 0 \(proved\)/);
  assert.equal(await page.locator(".reading msqrt").count(), 2);
  await type(page, "xi", "1.414");
  assert.match(await reading(), /the rational 707\/500/);
  await press(page, "π");
  assert.match(await reading(), /\[3; 7, 15, 1, 292, .*Takes both signs/);
});

test("a bad parameter is named, and the rest of the link is kept", async () => {
  const page = await open("xi=1+sqrt5&amp;from=%3Cimg%20src%3Dx%3E&n=5&utm_source=mail");
  assert.equal(await settled(page), "error");
  assert.match(await alertOf(page), /^from: .*“<”/);
  assert.deepEqual(
    [await valueOf(page, "xi"), await heightOf(page), await page.locator("det-walk img").count()],
    ["1+sqrt5", "1", 0],
  );
});

test("four walks are compared, and the copied link holds them all", async () => {
  const page = await open("axis=log&grid=1&to=10^9", { permissions: ["clipboard-read", "clipboard-write"] });
  await unfold(page);
  for (let added = 0; added < 3; added++) await press(page, "Compare with…");
  assert.equal(await page.getByRole("button", { name: "Compare with…" }).count(), 0);
  await press(page, "Remove walk 3");
  await press(page, "Copy link");
  assert.equal(
    await page.evaluate(() => navigator.clipboard.readText()),
    `${home}?xi2=sqrt2&xi4=pi&to=10^9&axis=log&grid=1`,
  );
});

test("slow work shows its progress, and new input or Cancel ends it", async () => {
  const page = await open("view=growth&measure=histogram&xi=sqrt(160001)&to=1000");
  const slow = async () => {
    await page.locator("input[name=to]").fill("10^400");
    await page.getByRole("progressbar", { name: "Computing" }).waitFor();
  };
  await slow();
  assert.equal(await type(page, "to", "100"), "ready");
  await slow();
  assert.equal(await press(page, "Cancel"), "ready");
  assert.equal(paramsOf(page).to, "100");
});

test("the canvas has one pixel for each of the screen's", async () => {
  const page = await open("", { deviceScaleFactor: 2.5, viewport: { width: 360, height: 740 } });
  const [pixels, width] = await page
    .locator(".stage canvas")
    .evaluate((canvas) => [canvas.width, canvas.getBoundingClientRect().width]);
  assert.equal(pixels, Math.round(width * 2.5));
});

test("a symmetry fits the window to its denominator, and the selected n is taken apart", async () => {
  const page = await open("n=69");
  await unfold(page);
  await page.getByLabel("symmetry").selectOption("B");
  await settled(page);
  assert.equal(paramsOf(page).to, "70");
  assert.match(await page.locator(".caption").textContent(), /Rule B at q = q5 = 70: Sq−1−j = 1 \+ Sj for 0 ≤ j ≤ 34/);
  assert.equal(await page.locator(".notes code").textContent(), "20201");
  // S_58 = 2, S_68 = 2 and S_69 = 1.
  assert.deepEqual(await page.locator(".notes td:last-child").allTextContents(), ["2", "2", "1"]);
  await press(page, "√2");
  assert.match(await page.locator(".caption").textContent(), /hold for one-sided/);
});
