// Building a figure up: steps, marks, and what the Embed dialog offers for a talk.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { alertOf, download, paramsOf, press, settled, site, unfold, until } from "./support.js";

const { open, visit, hostPage, home, close, closePages } = await site();
after(close);
afterEach(closePages);

const queryOf = async (page, selector = "det-walk") => {
  await settled(page, selector);
  return page.locator(selector).evaluate((figure) => figure.query);
};
const STEPS = '<det-step n="35"></det-step><det-step to="300" m="1"></det-step><det-step n="204"></det-step>';
const QUERIES = ["xi=sqrt2&to=40", "xi=sqrt2&to=40&n=35", "m=1&to=300&n=35", "m=1&to=300&n=204"];

test("the figure's own buttons take the steps, forward and back", async () => {
  const page = await hostPage(`<det-walk xi="sqrt2" to="40">${STEPS}</det-walk>`);
  for (const [name, step] of [
    ["Next", 1],
    ["Next", 2],
    ["Next", 3],
    ["Next", 3],
    ["Previous", 2],
    ["Previous", 1],
    ["Previous", 0],
  ]) {
    await press(page, `${name} stage`);
    assert.deepEqual(
      [await queryOf(page), await page.locator("det-walk").getAttribute("step")],
      [QUERIES[step], String(step)],
    );
  }
});

test("the attribute goes to any step, also in markup and in a copy, and refuses one that is not there", async () => {
  const page = await hostPage(`<det-walk step="3" xi="sqrt2" to="40">${STEPS}</det-walk>`);
  const go = (step) => page.locator("det-walk").evaluate((figure, step) => figure.setAttribute("step", step), step);
  assert.equal(await queryOf(page), QUERIES[3]);
  await page.locator("det-walk").evaluate((figure) => figure.replaceWith(figure.cloneNode(true)));
  await go("1");
  assert.equal(await queryOf(page), QUERIES[1]);
  await go("4");
  assert.deepEqual([await settled(page), await queryOf(page)], ["error", QUERIES[1]]);
  await page.getByRole("alert").getByText("from 0 to 3").waitFor();
  await go("0");
  assert.deepEqual([await settled(page), await queryOf(page)], ["ready", QUERIES[0]]);
});

test("a window glides to its step, unless motion is reduced", async () => {
  for (const [reducedMotion, glides] of [
    ["no-preference", true],
    ["reduce", false],
  ]) {
    const page = await hostPage('<det-walk to="100"><det-step to="10000"></det-step></det-walk>', { reducedMotion });
    await settled(page);
    await page.getByRole("img").evaluate((canvas) => {
      window.shown = new Set();
      new MutationObserver(() => window.shown.add(canvas.ariaLabel)).observe(canvas, {
        attributeFilter: ["aria-label"],
      });
    });
    await press(page, "Next stage");
    await page.getByRole("img", { name: /to 10\s000\./ }).waitFor();
    assert.equal((await page.evaluate(() => window.shown.size)) > 2, glides);
  }
});

test("fragments follow the deck forward and back, and the speaker's view shows the next one", async () => {
  const page = await visit(`${home}examples/deck.html#/2`);
  const selected = async (scope, n) =>
    until(async () => (await scope.locator(".present det-walk[data-state=ready]").getAttribute("n")) === n);
  await selected(page, "1");
  for (const [key, n] of [
    ["PageDown", "2"],
    ["PageDown", "3"],
    ["PageUp", "2"],
    ["PageUp", "1"],
  ]) {
    await page.keyboard.press(key);
    await selected(page, n);
  }
  const [speaker] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
  await speaker.frameLocator("#current-slide iframe").locator(".reveal.ready").waitFor();
  await speaker.frameLocator("#upcoming-slide iframe").locator(".reveal.ready").waitFor();
  await page.keyboard.press("PageDown");
  await selected(speaker.frameLocator("#current-slide iframe"), "2");
  await selected(speaker.frameLocator("#upcoming-slide iframe"), "3");
});

test("the deck's PDF has a page for each step", async () => {
  const page = await visit(`${home}examples/deck.html?print-pdf`);
  const figures = page.locator(".pdf-page", { hasText: "The first steps" }).locator("det-walk");
  await until(async () => (await figures.count()) === 5);
  const shown = await figures.evaluateAll((all) =>
    all.map((figure) => `${figure.getAttribute("n")}/${figure.getAttribute("to")}`),
  );
  assert.deepEqual(shown, ["1/8", "2/8", "3/8", "6/8", "35/40"]);
});

test("a mark is named on the page, and its text stays text in the link and the export", async () => {
  const label = "<b>$a & b$</b> 5%+?";
  const page = await open("n=70");
  await unfold(page);
  await page.getByLabel("The name of a new mark").fill(label);
  await press(page, "Mark the selected n");
  assert.equal(paramsOf(page).marks, `70:${label}`);
  await page.reload();
  await settled(page);
  await press(page, "Export");
  const svg = String(await download(page, "SVG"));
  const texts = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map(
        (text) => text.textContent,
      ),
    svg,
  );
  assert.ok(
    texts.some((text) => text.replaceAll("\u00a0", " ").trim() === label),
    texts.join(),
  );
  assert.match(await alertOf(await open("marks=70:a;b")), /^marks: /);
});

test("the Embed dialog writes a height, the picture alone, and a still image that shows without scripts", async () => {
  const page = await open("xi=sqrt3");
  await press(page, "Embed");
  await settled(page, ".preview");
  await page.getByLabel("the picture alone").check();
  await page
    .locator("dialog label", { hasText: "height" })
    .filter({ hasText: "whole slide" })
    .locator("select")
    .selectOption("for a whole slide");
  await settled(page, ".preview");
  await page.getByLabel("a still image").check();
  await until(async () => (await page.getByLabel("As an element").inputValue()).includes("<img"));
  const snippet = await page.getByLabel("As an element").inputValue();

  const still = await hostPage(snippet, { script: false, javaScriptEnabled: false });
  assert.ok((await still.getByRole("img", { name: /ξ = √3/ }).boundingBox()).width > 300);
  const live = await hostPage(snippet, { script: false });
  assert.equal(await settled(live), "ready");
  const isVisible = (part) => live.locator(part).isVisible();
  assert.deepEqual(
    [await isVisible("img"), await isVisible(".bar"), (await live.locator("det-walk").boundingBox()).height],
    [false, false, 620],
  );
});

test("a still image shows until the figure is ready", async () => {
  const page = await hostPage("", { script: false });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/*.wasm*", (route) => released.then(() => route.continue()));
  await page.setContent(`<script type="module" src="${home}embed.js"></script><det-walk><img alt="still"></det-walk>`);
  await page.locator("det-walk[data-state=busy] img").waitFor();
  await page.getByText("Loading…").waitFor();
  assert.equal(await page.locator(".progress").isVisible(), false);
  release();
  await page.locator("det-walk[data-state=ready] img").waitFor({ state: "hidden" });
  assert.equal(await settled(page), "ready");
});

test("a misspelt step is named", async () => {
  const page = await hostPage(
    '<det-walk embed="1"><det-step n="3"></det-step><det-step xii="pi"></det-step></det-walk>',
  );
  await page.getByRole("alert").getByText("Step 2: “xii” is no parameter.").waitFor();
  assert.equal(await settled(page), "error");
});

test("a step undoes an earlier one by giving the default", async () => {
  const page = await hostPage(`<det-walk to="35" embed="1">
    <det-step view="automaton" marks="35:a record" n="35"></det-step>
    <det-step view="walk" marks="" n=""></det-step>
  </det-walk>`);
  await settled(page);
  const query = () => page.locator("det-walk").evaluate((figure) => figure.query);
  const first = await query();
  await press(page, "Next stage");
  assert.notEqual(await query(), first);
  assert.equal(await press(page, "Next stage"), "ready");
  await until(async () => (await query()) === first);
});
