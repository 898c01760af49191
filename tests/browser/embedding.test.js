import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { PARAMETERS } from "../module/support.js";
import { alertOf, heightOf, pointAt, press, settled, site, type } from "./support.js";

const { open, visit, hostPage, home, server, close, closePages } = await site();
after(close);
afterEach(closePages);

const TALL = '<div style="height: 3000px"></div>';

test("ten figures share one download, work only in sight, and leave the host alone", async () => {
  const figures = Array.from({ length: 10 }, (_, at) => `<det-walk id="f${at}" xi="0" n="${at}" embed="1"></det-walk>`);
  server.requests.length = 0;
  const page = await hostPage(
    `<style>button, p { display: none }</style><input id="own" autofocus>${figures.join("")}`,
  );
  await settled(page, "#f0");
  assert.equal(await page.locator("#f9").getAttribute("data-state"), "busy");
  assert.ok(page.workers().length <= 2);
  assert.equal(await page.evaluate(() => document.activeElement.id), "own");

  for (let at = 0; at < 10; at++) {
    await page.locator(`#f${at}`).scrollIntoViewIfNeeded();
    await settled(page, `#f${at}`);
  }
  await page.locator("#f9").getByRole("button", { name: "Next record" }).click();
  await settled(page, "#f9");
  assert.deepEqual(await page.locator("output[name=height]").allTextContents(), [..."012345678", "10"]);
  assert.equal(server.requests.filter((url) => url.endsWith(".wasm")).length, 1);
  assert.deepEqual([new URL(page.url()).search, await page.evaluate(() => document.styleSheets.length)], ["", 1]);

  const ended = page.workers().map((worker) => new Promise((resolve) => worker.on("close", resolve)));
  await page.evaluate(() => document.querySelectorAll("det-walk").forEach((figure) => figure.remove()));
  assert.equal((await Promise.all(ended)).length, 10);
});

test("attributes are live, and only the visitor's changes are reported", async () => {
  const page = await hostPage('<det-walk xi="sqrt2" n="3"></det-walk>');
  const figure = page.locator("det-walk");
  const set = async (attributes) => {
    await figure.evaluate(
      (element, pairs) => pairs.forEach((pair) => element.setAttribute(...pair)),
      Object.entries(attributes),
    );
    return settled(page);
  };
  await settled(page);
  await page.evaluate(() => {
    window.changes = [];
    document.addEventListener("change", ({ detail }) => window.changes.push(detail.params));
  });
  assert.deepEqual([await set({ n: "8" }), await heightOf(page)], ["ready", "-2"]);
  assert.deepEqual([await set({ xi: "√(", n: "20" }), await heightOf(page)], ["error", "2"]);
  assert.match(await alertOf(page), /^ξ: /);
  assert.deepEqual([await set({ m: "2", n: "35" }), await heightOf(page)], ["ready", "3"]);

  await type(page, "n", "204");
  assert.deepEqual(await page.evaluate(() => window.changes), [{ m: "2", n: "204" }]);
  assert.equal(await figure.getAttribute("n"), "204");

  // Moving the element keeps its state.
  await figure.evaluate((element) => document.body.prepend(element));
  assert.deepEqual([await set({ n: "1189" }), await heightOf(page)], ["ready", "5"]);
});

test("the element observes every parameter that a scene has", async () => {
  const page = await open();
  const observed = await page.evaluate(() => customElements.get("det-walk").observedAttributes);
  assert.deepEqual(observed, [...PARAMETERS, "step"]);
  assert.ok(["view", "xi", "m", "gamma4", "level", "length", "embed"].every((name) => observed.includes(name)));
});

test("the wheel and one finger scroll the host", async () => {
  const page = await hostPage(`<det-walk embed="1"></det-walk>${TALL}`, { hasTouch: true });
  await settled(page);
  const [x, y] = await pointAt(page, 0.5, 0.6);
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 60);
  await page.waitForFunction(() => scrollY === 60);
  assert.match(await page.locator(".hint").textContent(), /Ctrl/);

  const touch = await page.context().newCDPSession(page);
  for (const [type, rise] of [
    ["touchStart", 0],
    ["touchMove", 30],
    ["touchMove", 60],
    ["touchMove", 90],
    ["touchEnd"],
  ]) {
    await touch.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: rise === undefined ? [] : [{ x, y: y - 60 - rise }],
    });
  }
  await page.waitForFunction(() => scrollY > 100);
  assert.equal(await page.locator("det-walk").getAttribute("to"), null);
});

test("Ctrl with the wheel zooms, and leaves the host where it is", async () => {
  const page = await hostPage(`<det-walk embed="1"></det-walk>${TALL}`);
  await settled(page);
  await page.mouse.move(...(await pointAt(page, 0.5, 0.6)));
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, 200);
  await page.locator("det-walk[to]").waitFor();
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test("the lecture page runs under a strict policy, with workers", async () => {
  const page = await visit(`${home}examples/lecture.html`);
  for (const figure of await page.locator("det-walk").all()) {
    await figure.scrollIntoViewIfNeeded();
    await figure.and(page.locator("[data-state=ready]")).waitFor();
  }
  assert.equal(page.workers().length, 3);
});

test("where a policy allows no worker, the figure computes on the page's thread", async () => {
  const headers = { "content-security-policy": `script-src ${server.origin} 'wasm-unsafe-eval'` };
  const page = await hostPage('<det-walk xi="sqrt2" n="10^1000"></det-walk>', { headers });
  assert.deepEqual([await settled(page), await heightOf(page), page.workers().length], ["ready", "-10", 0]);
});

test("on a scaled reveal.js slide the keys, the size and the pointer are right", async () => {
  const page = await visit(`${home}examples/deck.html#/1/0/2`, { viewport: { width: 1600, height: 1100 } });
  await page.locator(".reveal.ready").waitFor();
  await page.keyboard.press("ArrowRight");
  await page.waitForURL(/#\/2$/);
  await settled(page);
  await page.waitForFunction(() => {
    const canvas = document.querySelector("det-walk").shadowRoot.querySelector("canvas");
    const { width } = canvas.getBoundingClientRect();
    return (
      document.getAnimations().length === 0 && width > 1.2 * canvas.clientWidth && Math.abs(canvas.width - width) <= 1
    );
  });

  // The window has 8 steps.
  await page.mouse.click(...(await pointAt(page, 0.745, 0.4)));
  await settled(page);
  assert.equal(await page.locator("det-walk").first().getAttribute("n"), "6");
  await page.keyboard.press("ArrowRight");
  await page.locator("det-walk[n='2'][step='1']").waitFor();
});

test("a figure follows its container, also out of hiding", async () => {
  const page = await hostPage('<div id="box" style="display: none"><det-walk embed="1"></det-walk></div>');
  for (const width of [700, 420]) {
    await page.locator("#box").evaluate((box, width) => (box.style = `width: ${width}px`), width);
    await page.waitForFunction(
      (width) => document.querySelector("det-walk").shadowRoot?.querySelector("canvas").width === width - 8,
      width,
    );
  }
});

test("both snippets of the Embed dialog reproduce the figure on another origin", async () => {
  const page = await open(`xi=${encodeURIComponent(String.raw`\frac{1+\sqrt5}{2}`)}&gamma=1/2&n=27`);
  await press(page, "Embed");
  for (const snippet of await page.locator("dialog textarea").allTextContents()) {
    const embedded = await hostPage(snippet, { script: false });
    const scope = snippet.startsWith("<iframe") ? embedded.frameLocator("iframe") : embedded;
    // 27 is the third record high of this walk, A049651.
    assert.deepEqual([await settled(scope), await heightOf(scope)], ["ready", "3"]);
    assert.deepEqual(
      [await scope.locator(".tabs").isVisible(), await scope.locator("header").isVisible()],
      [false, false],
    );
  }
});
