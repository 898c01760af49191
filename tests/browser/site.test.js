// The site as a whole: its first picture, its manual, its titles and what a lecturer takes from it.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, afterEach, test } from "node:test";
import sirv from "sirv";
import { pixelsOf, pointAt, press, settled, site, type, until } from "./support.js";

const { open, visit, hostPage, home, close, closePages } = await site();
after(close);
afterEach(closePages);

/** Opens the front page, whose module only arrives once `release` is called. */
async function openHeldBack(query, options) {
  const page = await visit("about:blank", options);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/detwalk_bg.wasm*", (route) => released.then(() => route.continue()));
  await page.goto(home + query, { waitUntil: "domcontentloaded" });
  return { page, release };
}

for (const [width, height] of [
  [390, 760],
  [700, 900],
  [850, 900],
  [1024, 768],
  [1440, 900],
]) {
  test(`at ${width} pixels the first picture needs no module, and lies where the live one comes`, async () => {
    const { page, release } = await openHeldBack("", { viewport: { width, height }, reducedMotion: "reduce" });
    const still = page.locator(".first-picture svg:visible");
    const before = await still.boundingBox();
    release();
    await settled(page);
    const live = await page.locator(".stage > canvas").boundingBox();
    for (const measure of ["x", "y", "width", "height"])
      assert.ok(Math.abs(before[measure] - live[measure]) <= 4, JSON.stringify({ before, live }));
    assert.equal(await still.count(), 0);
  });
}

test("the first picture has the visitor's theme, and a link with a query never shows it", async () => {
  const dark = await openHeldBack("", { colorScheme: "dark" });
  assert.match(await dark.page.locator(".first-picture svg:visible").getAttribute("class"), /dark/);
  const other = await openHeldBack("?xi=pi");
  assert.equal(await other.page.locator(".first-picture svg:visible").count(), 0);
});

test("every link of the site and its manual leads somewhere, and every figure in the manual opens", async () => {
  const page = await visit("about:blank");
  const anchors = new Map([[home, null]]);
  const links = [];
  // The map grows while it is read.
  for (const address of anchors.keys()) {
    const response = await fetch(address);
    assert.equal(response.status, 200, address);
    if (!response.headers.get("content-type")?.includes("html")) continue;
    const { ids, targets } = await page.evaluate(
      (html) => {
        const parsed = new DOMParser().parseFromString(html, "text/html");
        const values = (name) =>
          [...parsed.querySelectorAll(`[${name}]:not([data-trunk])`)].map((node) => node.getAttribute(name));
        return { ids: values("id"), targets: [...values("href"), ...values("src")] };
      },
      await response.text(),
    );
    anchors.set(address, ids);
    for (const url of targets.map((target) => new URL(target, address))) {
      if (url.origin !== new URL(home).origin) continue;
      links.push({ url, from: address });
      const file = url.origin + url.pathname;
      if (!anchors.has(file)) anchors.set(file, null);
    }
  }
  assert.ok(anchors.has(`${home}manual/embedding.html`) && anchors.has(`${home}examples/exercises.html`));
  for (const { url, from } of links.filter(({ url }) => url.hash && !/^#(tour-|\/)/.test(url.hash)))
    assert.ok(
      anchors.get(url.origin + url.pathname).includes(decodeURIComponent(url.hash.slice(1))),
      `${url} in ${from}`,
    );

  const queries = new Set(links.filter(({ from }) => from.includes("/manual/")).map(({ url }) => url.search));
  queries.delete("");
  assert.ok(queries.size > 20);
  const figure = await open("n=1");
  for (const query of queries) {
    await figure.evaluate((text) => (document.querySelector("det-walk").query = text), query);
    assert.equal(await settled(figure), "ready", query);
  }
});

test("Help, Embed and an unrefereed claim lead to their places in the manual", async () => {
  const targets = new Set();
  const collect = async (scope) => {
    const links = scope.locator("a[href*='/manual/']");
    await links.first().waitFor({ state: "attached" });
    for (const link of await links.all()) targets.add(await link.getAttribute("href"));
  };
  const page = await open("view=automaton&xi=sqrt7&gamma=1/3");
  await collect(page.locator(".figure"));
  for (const dialog of ["Help", "Embed"]) {
    await press(page, dialog);
    await collect(page.locator("dialog"));
    await page.keyboard.press("Escape");
  }
  for (const query of ["view=growth&xi=sqrt7", "view=offsets&xi=sqrt2&about=positive"])
    await collect((await open(query)).locator(".figure"));
  for (const target of targets) {
    await page.goto(target);
    assert.equal(await page.locator(target.includes("#") ? ":target" : "h1").count(), 1, target);
  }
});

test("the tab names the figure, and a shared link has a picture", async () => {
  const page = await open("view=automaton&xi=sqrt3");
  await until(async () => (await page.title()) === "Records of √3 · detwalk");
  await type(page, "xi", "sqrt7");
  await until(async () => (await page.title()) === "Records of √7 · detwalk");
  await press(page, "Embed");
  const frame = page.getByRole("textbox", { name: /As an iframe/ });
  assert.match(await frame.inputValue(), /title="Records of √7 · detwalk"/);
  const image = await page.locator("meta[property='og:image']").getAttribute("content");
  assert.ok(image.endsWith("preview.png") && readFileSync("dist/preview.png").length > 0);
});

test("Embed's first snippet works from a server that sends no CORS header, and leaves a link if it cannot", async (t) => {
  const plain = createServer(sirv("dist", { dev: true }));
  await once(plain.listen(0, "127.0.0.1"), "listening");
  t.after(() => plain.close().closeAllConnections());
  const page = await visit(`http://127.0.0.1:${plain.address().port}/?xi=sqrt2&n=49`);
  await settled(page);
  await press(page, "Embed");
  const snippet = await page.getByRole("textbox", { name: /As an element/ }).inputValue();

  const course = await hostPage(snippet, { script: false });
  assert.equal(await settled(course), "ready");
  assert.equal(await course.getByRole("link", { name: "Open this figure" }).isVisible(), false);

  const withoutScripts = await hostPage(snippet, { script: false, javaScriptEnabled: false });
  const link = withoutScripts.getByRole("link", { name: "Open this figure" });
  assert.equal(new URL(await link.getAttribute("href")).searchParams.get("n"), "49");
});

test("facts=0 hides the sides, the constants and the recurrences", async () => {
  const ANSWER = /never (goes )?below|never negative|ln\b|recurrence/i;
  for (const query of [
    "n=1",
    "view=automaton",
    "view=growth",
    "view=sequences&sequence=records",
    "view=atlas&family=sqrt(d)&over=7..8",
  ]) {
    const words = async (page) => page.locator(".figure").evaluate((figure) => figure.innerText);
    const told = await open(query);
    await until(async () => ANSWER.test(await words(told)));
    assert.doesNotMatch(await words(await open(`${query}&facts=0`)), ANSWER, query);
    await closePages();
  }
});

test("the six exercises have their figures, and their solutions are folded", async () => {
  const page = await visit(`${home}examples/exercises.html`);
  const figures = await page.locator("det-walk").all();
  assert.equal(figures.length, 6);
  for (const figure of figures) {
    await figure.scrollIntoViewIfNeeded();
    await until(async () => (await figure.getAttribute("data-state")) === "ready");
  }
  assert.equal(await page.locator("section > details:not([open]) > summary:text-is('Solution')").count(), 6);
});

test("the front page has no warning for the console", async () => {
  const page = await visit("about:blank");
  const warnings = [];
  page.on("console", (message) => message.text().includes("det-walk") && warnings.push(message.text()));
  await page.goto(home);
  await settled(page);
  assert.deepEqual(warnings, []);
});

test("what a tap has shown does not stay on the next stop", async () => {
  const phone = { viewport: { width: 390, height: 760 }, hasTouch: true, reducedMotion: "reduce" };
  const expected = await pixelsOf(await open("to=2000&coin=1#tour-coins", phone));
  const page = await open("to=12&n=2#tour-step", phone);
  await page.touchscreen.tap(...(await pointAt(page, 0.6, 0.5)));
  await page.getByRole("link", { name: "Next ›" }).tap();
  await until(async () => (await pixelsOf(page)) === expected);
});

test("on a phone the picture comes first, under one row of tabs", async () => {
  const page = await open("", { viewport: { width: 390, height: 760 }, reducedMotion: "reduce" });
  const topOf = async (locator) => (await locator.boundingBox()).y;
  const tabs = await Promise.all((await page.locator(".tabs button").all()).map(topOf));
  assert.equal(new Set(tabs).size, 1);
  const labels = await page.locator(".tabs button").allTextContents();
  assert.deepEqual(labels.slice(0, 3), ["Walk", "Substitution", "Automaton"]);
  assert.ok((await topOf(page.locator(".stage"))) < (await topOf(page.locator("input[name=xi]"))));
});

test("on a phone the tab of a linked view is in sight", async () => {
  const page = await open("view=atlas", { viewport: { width: 390, height: 760 } });
  await until(async () => {
    const { x, width } = await page.locator(".tabs [aria-pressed=true]").boundingBox();
    return x >= 0 && x + width <= 390;
  });
});
