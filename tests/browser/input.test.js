// Input that comes faster than pictures do, and what the page makes of it.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { alertOf, paramsOf, press, settled, site, type, valueOf } from "./support.js";

const { open, close, closePages } = await site();
after(close);
afterEach(closePages);

/** Presses all keys in one task, so that no reply can come between them. */
async function burst(page, ...keys) {
  await page.locator(".stage").evaluate((stage, keys) => {
    for (const key of keys) stage.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  }, keys);
  await settled(page);
}

test("no key is lost among others", async () => {
  const page = await open();
  // The records of 2√2 are 1, 6, 35, 204, and the zero after 35 is 70.
  await burst(page, "r", "r", "l", "r", "l", "z", "l");
  assert.deepEqual(paramsOf(page), { n: "70", axis: "log" });
});

test("a key that fails takes no other with it", async () => {
  const page = await open("gamma=-2sqrt2");
  await burst(page, "l", "r", "z", "r");
  assert.match(await alertOf(page), /no later zero/);
  assert.equal(await page.locator("output[name=height]").textContent(), "2");
});

test("keys that nudge a value add up", async () => {
  const page = await open("view=rotation");
  await burst(page, ...Array(6).fill("ArrowUp"), "u", "u", "u");
  // Each press moves γ by 1/24, to a simple fraction nearby.
  const [top, bottom] = paramsOf(page).gamma.split("/");
  assert.ok(Math.abs(top / bottom - 6 / 24) < 1 / 48, paramsOf(page).gamma);
  assert.equal(paramsOf(page).shape, "line");
});

test("four quick presses go four levels down", async () => {
  const page = await open("view=substitution&panel=nesting");
  await page.getByRole("button", { name: "One level down" }).evaluate((button) => {
    for (let press = 0; press < 4; press++) button.click();
  });
  await page.waitForURL(/depth=4/);
  await burst(page, "ArrowDown", "ArrowDown", "ArrowUp");
  assert.equal(paramsOf(page).depth, "5");
});

test("paging through a sequence leaves the window of the walk alone", async () => {
  const page = await open("view=sequences&from=100&to=900");
  await burst(page, "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft");
  assert.equal(await valueOf(page, "first"), "124");
  await type(page, "n", "500");
  assert.equal(await valueOf(page, "first"), "500");
  await press(page, "Walk");
  assert.deepEqual([paramsOf(page).from, paramsOf(page).to], ["100", "900"]);
});

test("the N of the offsets may be the width of the default window", async () => {
  const page = await open("view=offsets");
  await type(page, "to", "250");
  assert.equal(paramsOf(page).to, "250");
});

test("bare brackets are said to be grouping, and their other meaning is a click away", async () => {
  const page = await open("xi=[pi]%2B{√2}");
  assert.match(await page.locator(".reading").textContent(), /\[ \] were read as grouping, not as the floor/);
  await press(page, "Take the floor");
  await press(page, "Take the fractional part");
  assert.match(await page.locator(".reading").textContent(), /= \[3; 2\] ≈ 3\.414214/);
  assert.equal(await page.locator(".reading button").count(), 0);
});

test("an error is named as its field is labelled", async () => {
  const page = await open("view=offsets");
  await type(page, "to", "x");
  assert.match(await alertOf(page), /^N: /);
  await type(page, "gamma", "1/0");
  assert.match(await alertOf(page), /^γ: /);
});
