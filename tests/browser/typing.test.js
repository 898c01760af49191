// Keys one at a time, and the history that typing, drags and animations leave.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { alertOf, heightOf, paramsOf, pointAt, press, settled, site, unfold, until, valueOf } from "./support.js";

const { open, close, closePages } = await site();
after(close);
afterEach(closePages);

/** Each key is answered before the next, so that every text on the way is drawn. */
async function typeSlowly(page, name, text) {
  await page.locator(`input[name=${name}]`).click();
  await page.keyboard.press("Control+a");
  for (const key of text) {
    await page.keyboard.press(key);
    await settled(page);
  }
}

const linkIs = (page, params) =>
  until(() => JSON.stringify(paramsOf(page)) === JSON.stringify(params)).catch(() =>
    assert.deepEqual(paramsOf(page), params),
  );
const entries = (page) => page.evaluate(() => history.length);

test("a text that ends with a fault leaves the figure as it was, and Esc takes the text away", async () => {
  const page = await open("xi=sqrt2&n=7");
  for (const [name, text, end] of [
    ["xi", "1/0", "Enter"],
    ["n", "10^2000", "Tab"],
    ["xi", "1/0", "Shift"],
  ]) {
    await typeSlowly(page, name, text);
    await page.keyboard.press(end);
    await linkIs(page, { xi: "sqrt2", n: "7" });
    assert.deepEqual([await settled(page), await valueOf(page, name)], ["error", text]);
    await page.keyboard.press("Escape");
    assert.deepEqual(
      [await settled(page), await valueOf(page, "xi"), await valueOf(page, "n")],
      ["ready", "sqrt2", "7"],
    );
  }
});

test("Back is not swallowed by a text that came to nothing", async () => {
  const page = await open("xi=sqrt3");
  await press(page, "√2");
  await typeSlowly(page, "xi", "1/0");
  await page.keyboard.press("Enter");
  await linkIs(page, { xi: "sqrt2" });
  await page.evaluate(() => history.back());
  await until(async () => (await valueOf(page, "xi")) === "sqrt3");
});

test("the digits on the way do not move the window, and its two ends are typed together", async () => {
  const page = await open("from=1000&to=5000");
  await typeSlowly(page, "n", "3586");
  await linkIs(page, { from: "1000", to: "5000", n: "3586" });
  await unfold(page);
  await typeSlowly(page, "to", "50");
  await typeSlowly(page, "from", "10");
  await linkIs(page, { from: "10", to: "50", n: "3586" });
});

test("an error stands beside its own field on a phone", async () => {
  const page = await open("from=3000&to=4000", { viewport: { width: 390, height: 800 } });
  await unfold(page);
  await typeSlowly(page, "to", "50");
  assert.match(await alertOf(page), /^to: /);
  const field = await page.locator("input[name=to]").boundingBox();
  const error = await page.getByRole("alert").first().boundingBox();
  assert.ok(Math.abs(error.y - field.y) < 80, `${field.y} and ${error.y}`);
});

test("an animation never writes over what is typed", async () => {
  for (const [name, text] of [
    ["xi", "sqrt(7)"],
    ["n", "3586"],
  ]) {
    const page = await open("view=rotation&speed=60");
    await press(page, "Play");
    await until(async () => Number(await valueOf(page, "n")) > 5);
    await page.locator(`input[name=${name}]`).click();
    await page.keyboard.press("Control+a");
    await page.keyboard.type(text, { delay: 40 });
    await until(() => paramsOf(page)[name] === text);
    assert.equal(await valueOf(page, name), text);
  }
});

test("Back during an animation returns to the earlier ξ, and after Pause to where it began", async () => {
  for (const view of ["rotation", "walk", "atlas"]) {
    const page = await open(`xi=sqrt3&view=${view}`);
    await press(page, "√2");
    const start = page.url();
    await page.locator("button.play:visible").click();
    await until(() => page.url() !== start);
    await page.evaluate(() => history.back());
    await until(async () => (await valueOf(page, "xi")) === "sqrt3");
    assert.match(await page.locator("button.play:visible").textContent(), /^Play/);
  }
  const page = await open("view=rotation&n=3&speed=60");
  const before = await entries(page);
  await press(page, "Play");
  await until(() => Number(paramsOf(page).n) > 10);
  assert.equal(await entries(page), before);
  await press(page, "Pause");
  await until(async () => (await entries(page)) === before + 1);
  await page.evaluate(() => history.back());
  await until(async () => (await valueOf(page, "n")) === "3");
});

test("each drag is one entry in the history", async () => {
  const page = await open("from=1000&to=5000");
  const before = await entries(page);
  for (let drag = 0; drag < 2; drag++) {
    await page.mouse.move(...(await pointAt(page, 0.7, 0.5)));
    await page.mouse.down();
    await page.mouse.move(...(await pointAt(page, 0.5, 0.5)), { steps: 5 });
    await page.mouse.up();
    await settled(page);
  }
  await until(async () => (await entries(page)) === before + 2);
});

test("twelve notches of the wheel out and twelve in come back to the same window", async () => {
  const page = await open("from=1000&to=5000");
  await page.mouse.move(...(await pointAt(page, 0.7, 0.5)));
  for (const notch of [100, -100]) for (let turn = 0; turn < 12; turn++) await page.mouse.wheel(0, notch);
  const isNear = (name, n) => Math.abs(Number(paramsOf(page)[name]) - n) < 20;
  await until(() => isNear("from", 1000) && isNear("to", 5000));
});

test("a paused histogram is a figure of its own N, and Play goes on from there", async () => {
  const page = await open("view=growth&measure=histogram&to=10^100");
  await press(page, "Play");
  await page.locator(".caption", { hasText: /×10\d\d steps/ }).waitFor();
  await press(page, "Pause");
  await until(() => paramsOf(page).to !== "10^100");
  const caption = await page.locator(".caption").textContent();
  const fresh = await open(new URL(page.url()).search.slice(1));
  assert.equal(await fresh.locator(".caption").textContent(), caption);
  await press(page, "Play");
  await linkIs(page, { view: "growth", to: "10^100", measure: "histogram" });
});

test("the links of the tour keep the theme and the projector", async () => {
  const page = await open("theme=dark&projector=1");
  await page.locator(".gallery h3 a").first().click();
  await page.locator(".guide .next").click();
  await settled(page);
  assert.deepEqual([paramsOf(page).theme, paramsOf(page).projector], ["dark", "1"]);
});

test("a move by keys is announced", async () => {
  const page = await open("");
  await page.locator(".stage").focus();
  await page.keyboard.press("r");
  await page.locator("[aria-live=polite]", { hasText: "At n = 1 the height is 1." }).waitFor({ state: "attached" });
  assert.equal(await heightOf(page), "1");
});

test("the controls of the discrepancy write one arc, which the other views show", async () => {
  const page = await open("view=discrepancy&gamma=1/5&length=1/3");
  assert.equal(await valueOf(page, "arc"), "1/3");
  await press(page, "Sequences");
  await linkIs(page, { view: "sequences", arc: "1/3", sequence: "a" });
  await press(page, "Discrepancy");
  await page.locator("input[name=arc]").click();
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Delete");
  await settled(page);
  await page.keyboard.type("2/5");
  await until(() => paramsOf(page).arc === "2/5");
});
