// The element in pages of other people's making.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { heightOf, pixelsOf, pointAt, press, settled, site, tabToStage, type, until } from "./support.js";

const { visit, hostPage, home, close, closePages } = await site();
after(close);
afterEach(closePages);

const FIGURE = '<det-walk xi="0" n="7" embed="1"></det-walk>';
const SLIDE = { width: 1280, height: 720 };
const REVEAL = `<link rel="stylesheet" href="${home}examples/reveal/reveal.css">
  <script src="${home}examples/reveal/reveal.js"></script>`;
const deck = (...slides) => `${REVEAL}<div class="reveal"><div class="slides">
  ${slides.map((slide) => `<section>${slide}</section>`).join("")}</div></div>
  <script>Reveal.initialize({ transition: "none", scrollActivationWidth: 0 })</script>`;
const slideOf = (page) => page.evaluate(() => window.Reveal.getIndices().h);

const LAYOUTS = {
  "a flex row": `<div style="display: flex">${FIGURE}<p>${"Words beside it. ".repeat(3)}</p></div>`,
  "a centred column": `<div style="display: flex; flex-direction: column; align-items: center">${FIGURE}</div>`,
  "a centred grid": `<div style="display: grid; place-items: center">${FIGURE}</div>`,
  "a table cell": `<table><tr><td>${FIGURE}</td></tr></table>`,
  "a float": `<div style="float: right">${FIGURE}</div>`,
  "an inline block": `<style>det-walk { display: inline-block }</style>${FIGURE}`,
  "reveal.js's r-stack": deck(`<div class="r-stack">${FIGURE}</div>`),
  "reveal.js's r-hstack": deck(`<div class="r-hstack">${FIGURE}<p>Words</p></div>`),
};

for (const [name, body] of Object.entries(LAYOUTS)) {
  test(`in ${name} the figure has a natural size, and fits a phone`, async () => {
    for (const [viewport, least] of [
      [SLIDE, 600],
      [{ width: 390, height: 800 }, 230],
    ]) {
      const page = await hostPage(body, { viewport });
      assert.deepEqual([await settled(page), await heightOf(page)], ["ready", "7"]);
      const { x, width, height } = await page.locator("det-walk").boundingBox();
      assert.ok(width >= least && height > 100 && x >= 0 && x + width <= viewport.width, `${x}, ${width} × ${height}`);
    }
  });
}

test("the example deck runs from its first slide to its last on PageDown, whatever is clicked and played", async () => {
  const page = await visit(`${home}examples/deck.html`, { viewport: SLIDE });
  await page.locator(".reveal.ready").waitFor();
  await page.evaluate(() => window.Reveal.configure({ transition: "none" }));
  const [slides, fragments] = await Promise.all(
    [".slides > section", ".fragment"].map((part) => page.locator(part).count()),
  );
  for (let presses = 1; presses < slides + fragments; presses++) {
    await page.keyboard.press("PageDown");
    const slide = page.locator("section.present:has(det-walk)");
    if ((await slide.count()) === 0) continue;
    assert.equal(await settled(slide), "ready");
    await page.mouse.click(...(await pointAt(slide, 0.6, 0.5)));
    await settled(slide);
    for (const play of await slide.locator(".play:visible").all()) await play.click();
  }
  assert.equal(await slideOf(page), slides - 1);
});

test("a pointer takes the keys only into a text field, and PageDown never", async () => {
  const figure = '<det-walk embed="1" to="100" style="height: 500px"></det-walk>';
  const page = await hostPage(deck(figure, "The end"));
  const turnsWith = async (key) => {
    await page.keyboard.press(key);
    const hasTurned = (await slideOf(page)) === 1;
    await page.evaluate(() => window.Reveal.slide(0));
    return hasTurned;
  };
  await settled(page);
  const menu = async () => {
    await press(page, "Menu");
    await press(page, "Close");
  };
  for (const use of [".stage", "[aria-label='Next record']:visible", "[type=range]", menu]) {
    await (typeof use === "string" ? page.locator(use).click() : use());
    assert.ok(await turnsWith("ArrowRight"), String(use));
  }
  await page.locator("input[name=n]").click();
  assert.deepEqual([await turnsWith("ArrowRight"), await turnsWith("PageDown")], [false, true]);
  await press(page, "Menu");
  assert.deepEqual([await turnsWith("PageDown"), await page.locator("dialog[open]").count()], [true, 0]);

  await settled(page);
  const before = await page.locator("det-walk").evaluate((figure) => figure.query);
  for (const part of [".stage", "[type=range]"]) {
    await page.locator(part).focus();
    assert.ok(await turnsWith("PageDown"), part);
  }
  await settled(page);
  assert.equal(await page.locator("det-walk").evaluate((figure) => figure.query), before);
});

test("Tab takes the keys, and Esc gives them back", async () => {
  const page = await hostPage(deck(FIGURE, "The end"));
  await settled(page);
  await tabToStage(page);
  await page.keyboard.press("Shift+ArrowRight");
  assert.deepEqual([await settled(page), await heightOf(page), await slideOf(page)], ["ready", "8", 0]);
  await page.keyboard.press("Escape");
  await page.keyboard.press("ArrowRight");
  assert.equal(await slideOf(page), 1);
});

test("a click in an embedded iframe leaves the keys with the deck", async () => {
  const frame = `<iframe src="${home}?embed=1" width="800" height="480"></iframe>`;
  const page = await hostPage(deck(frame, "The end"), { script: false });
  await settled(page.frameLocator("iframe"));
  await page.frameLocator("iframe").locator(".stage").click();
  await page.waitForFunction(() => document.activeElement.tagName !== "IFRAME");
  await page.keyboard.press("PageDown");
  assert.equal(await slideOf(page), 1);
});

test("dragging a slider by touch does not turn the slide", async () => {
  const page = await hostPage(deck("The start", FIGURE, "The end"), { hasTouch: true, viewport: SLIDE });
  await page.locator(".reveal.ready").waitFor();
  await page.keyboard.press("PageDown");
  await settled(page);
  const { x, y, height } = await page.locator("[type=range]").boundingBox();
  const touch = await page.context().newCDPSession(page);
  for (const [at, moved] of [0, 20, 40, 60, 80].entries()) {
    const touchPoints = [{ x: x + 20 + moved, y: y + height / 2 }];
    await touch.send("Input.dispatchTouchEvent", { type: at === 0 ? "touchStart" : "touchMove", touchPoints });
  }
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await page.locator("det-walk[to]").waitFor({ state: "attached" });
  assert.equal(await slideOf(page), 1);
});

const waitForPaper = (page, isDark) =>
  page.waitForFunction((isDark) => {
    const root = document.querySelector("det-walk").shadowRoot;
    const [red] = root.querySelector("canvas").getContext("2d").getImageData(1, 1, 1, 1).data;
    return red < 128 === isDark && (getComputedStyle(root.querySelector(".figure")).colorScheme === "dark") === isDark;
  }, isDark);

test("the theme follows the page's color-scheme, and the system's only through that", async () => {
  const page = await hostPage(FIGURE, { colorScheme: "dark" });
  await settled(page);
  await waitForPaper(page, false);
  for (const [scheme, isDark] of Object.entries({ dark: true, light: false, "light dark": true })) {
    await page.evaluate((scheme) => (document.body.style.colorScheme = scheme), scheme);
    await waitForPaper(page, isDark);
  }
  await page.emulateMedia({ colorScheme: "light" });
  await waitForPaper(page, false);

  await page.evaluate(async () => {
    document.body.style = "display: none; color-scheme: dark";
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    document.body.style.display = "";
  });
  await waitForPaper(page, true);
});

test("a figure that is moved to another document keeps its styles, and works", async () => {
  for (const hidden of ["", "hidden"]) {
    const page = await hostPage(`<div ${hidden}>${FIGURE}</div><iframe width="700" height="500"></iframe>`);
    if (!hidden) await settled(page);
    await page.evaluate(() => frames[0].document.body.append(document.querySelector("det-walk")));
    const frame = page.frameLocator("iframe");
    await settled(frame);
    const before = await pixelsOf(frame);
    await type(frame, "n", "12");
    assert.equal(await heightOf(frame), "12");
    assert.ok(before !== (await pixelsOf(frame)));
    assert.equal(await frame.locator(".figure").evaluate((figure) => getComputedStyle(figure).display), "flex");
  }
});

test("with forced colours the chosen tab and the full-screen button can be seen", async () => {
  const page = await hostPage("<det-walk></det-walk>", { forcedColors: "active" });
  await settled(page);
  const backgrounds = await page
    .locator(".tabs button")
    .evaluateAll((tabs) => tabs.map((tab) => getComputedStyle(tab).backgroundColor));
  assert.ok(!backgrounds.slice(1).includes(backgrounds[0]), String(backgrounds));
  const sign = await page.locator(".full-screen").evaluate((button) => getComputedStyle(button, "::before").background);
  assert.match(sign, /linear-gradient/);
});

test("in a sandbox that forbids downloads, an export is shown instead", async () => {
  const frame = `<iframe sandbox="allow-scripts" src="${home}?to=3" width="1100" height="800"></iframe>`;
  const page = (await hostPage(frame, { script: false })).frameLocator("iframe");
  await settled(page);
  await press(page, "Export");
  await press(page, "CSV");
  await press(page, "Show it here");
  assert.match(await page.getByLabel("The file's text").inputValue(), /^n,.*\n0,0.*\n1,1/);
});

test("140 figures share ten workers", async () => {
  const figures = Array.from({ length: 140 }, (_, n) => `<det-walk xi="0" n="${n}" embed="1"></det-walk>`);
  const style = "<style>det-walk { display: inline-block; width: 240px; height: 160px }</style>";
  const page = await hostPage(style + figures.join(""), { viewport: { width: 1280, height: 1200 } });
  for (const at of [0, 35, 70, 105, 139]) {
    await page.locator(`[n="${at}"]`).evaluate((figure) => figure.scrollIntoView());
    await page.waitForFunction(() =>
      [...document.querySelectorAll("[data-state=busy]")].every((figure) => figure.offsetTop > scrollY + innerHeight),
    );
  }
  await until(() => page.evaluate(() => {}).then(() => page.workers().length <= 10));
  const heights = await page.locator("output[name=height]").allTextContents();
  assert.deepEqual(heights, Object.keys(figures));
});

test("while the module downloads, the figure says what it is and how far it has got", async () => {
  const page = await hostPage("<det-walk></det-walk>", { script: false });
  const network = await page.context().newCDPSession(page);
  const throttle = (downloadThroughput) =>
    network.send("Network.emulateNetworkConditions", {
      offline: false,
      latency: 0,
      downloadThroughput,
      uploadThroughput: -1,
    });
  await throttle(200_000);
  await page.addScriptTag({ url: `${home}embed.js`, type: "module" });
  await page.getByText(/^Loading… [1-9]\d%/).waitFor();
  assert.ok(await page.getByText("It looks random and is not").isVisible());
  await throttle(-1);
  assert.equal(await settled(page), "ready");
  assert.ok(await page.locator(".loading").isHidden());
});
