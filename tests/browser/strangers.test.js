// Host pages of someone else's making: their colours, their policies, their markup and their keys.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { download, press, settled, site, until } from "./support.js";

const { visit, hostPage, server, home, close, closePages } = await site();
after(close);
afterEach(closePages);

const isDark = (page) => page.locator(".figure").evaluate((figure) => figure.classList.contains("dark"));
const queryOf = (page) => page.locator("det-walk").evaluate(({ query }) => query);
const policy = (text) => ({ headers: { "content-security-policy": text } });

test("the theme goes by the colours that the page has, also when they change", async () => {
  for (const [style, dark] of [
    ["background: #222; color: #fff", true],
    ["background: #131416", true],
    ["background: oklch(20% 0 0); color: oklch(90% 0 0)", true],
    ["background: #fff; color: #999", false],
  ]) {
    const page = await hostPage(`<body style="${style}"><det-walk></det-walk>`);
    await settled(page);
    assert.equal(await isDark(page), dark, style);
    await page.evaluate((dark) => (document.body.style = dark ? "" : "background: #000"), dark);
    await until(async () => (await isDark(page)) !== dark);
  }
});

test("Trusted Types are met, and a page that allows no policy is told why there is no figure", async () => {
  const allowed = await hostPage("<det-walk></det-walk>", policy("require-trusted-types-for 'script'"));
  assert.deepEqual([await settled(allowed), allowed.workers().length], ["ready", 1]);
  const refused = await hostPage(
    "<det-walk></det-walk>",
    policy("require-trusted-types-for 'script'; trusted-types 'none'"),
  );
  assert.equal(await settled(refused), "error");
  await refused.getByText(/could not be shown.*TrustedHTML/).waitFor();
});

test("standalone.js makes a film under the documented policy", async () => {
  const page = await hostPage(`<script src="${home}standalone.js"></script><det-walk view="automaton"></det-walk>`, {
    script: false,
    ...policy(`script-src ${server.origin} 'wasm-unsafe-eval'; worker-src blob:`),
  });
  await settled(page);
  await press(page, "Export");
  assert.equal(String((await download(page, "GIF")).subarray(0, 6)), "GIF89a");
});

test("a page without a doctype gets a figure of its own height", async () => {
  const markup = `<script type="module" src="${home}embed.js"></script><det-walk embed="1"></det-walk>`;
  const heights = [];
  for (const doctype of ["<!doctype html>", ""]) {
    server.pages["/page"] = doctype + markup;
    const page = await visit(`${server.origin}/page`, { viewport: { width: 900, height: 1200 } });
    await settled(page);
    heights.push((await page.locator("det-walk").boundingBox()).height);
  }
  assert.equal(heights[1], heights[0]);
});

test("data-state comes back after a morph, and the author's description is the picture's", async () => {
  const page = await hostPage(`<det-walk><img alt="A staircase"></det-walk>`);
  await settled(page);
  await page.locator("det-walk").evaluate((figure) => figure.removeAttribute("data-state"));
  assert.equal(await settled(page), "ready");
  assert.equal(await page.locator(".stage > canvas").getAttribute("aria-label"), "A staircase");
  assert.equal(await page.locator("math:not([translate=no])").count(), 0);
});

test("a self-closed element gets a warning", async () => {
  const page = await hostPage("");
  const warning = page.waitForEvent("console", (message) => message.type() === "warning");
  await page.evaluate(() => (document.body.innerHTML = "<det-walk /><p>The lecture goes on.</p>"));
  assert.match((await warning).text(), /<det-walk><\/det-walk>/);
});

test("the host gets the key-up of a key that went down in it, and its paging ends full screen", async () => {
  const page = await hostPage(`<button>before</button><det-walk embed="1"></det-walk>
    <script>ups = []; addEventListener("keyup", ({ key }) => ups.push(key))</script>`);
  await settled(page);
  await page.getByRole("button", { name: "before" }).focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("x");
  assert.deepEqual(await page.evaluate("ups"), ["Tab"]);
  await press(page, "Full screen");
  await until(() => page.evaluate(() => document.fullscreenElement !== null));
  await page.keyboard.press("PageDown");
  await until(() => page.evaluate(() => document.fullscreenElement === null));
});

test("steps follow data-fragment-index, and get the window that their author saw", async () => {
  const page = await hostPage(`<det-walk to="40">
    <det-step data-fragment-index="2" to="300"></det-step><det-step data-fragment-index="1" grid="1"></det-step>
  </det-walk>`);
  await settled(page);
  await page.locator("input[name=n]").fill("10^6");
  await settled(page);
  await press(page, "Next stage");
  assert.equal(await queryOf(page), "to=40&n=1000000&grid=1");
  assert.deepEqual([await press(page, "Next stage"), await queryOf(page)], ["ready", "to=300&n=1000000&grid=1"]);
});

test("every step with play plays", async () => {
  const page = await hostPage(`<det-walk view="rotation" speed="60">
    <det-step play="1" n="0"></det-step><det-step play="1" n="1000"></det-step>
  </det-walk>`);
  await settled(page);
  for (const least of [5, 1005]) {
    await press(page, "Next stage");
    await until(async () => Number(await page.locator("det-walk").getAttribute("n")) > least);
  }
});

test("the Embed dialog's snippet and still image are of the figure, not of its animation", async () => {
  const page = await visit(`${home}?to=500`);
  await settled(page);
  await press(page, "Embed");
  for (const name of ["play when in sight", "a still image", "ξ and γ"]) await page.getByLabel(name).check();
  const preview = page.locator("det-walk.preview");
  await until(async () => (await preview.getAttribute("to")) !== "500");
  await preview.locator("input[name=xi]").fill("sqrt3");
  const snippet = page.locator("dialog textarea").first();
  await until(async () => /xi="sqrt3".*<img alt="[^"]*√3/s.test(await snippet.inputValue()));
  assert.match(await snippet.inputValue(), /to="500".*<img alt="[^"]*0 to 500\b/s);
});
