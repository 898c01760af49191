// A figure on a slide, on paper, on disk and in a host that reads from right to left.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { VIEWS } from "../module/support.js";
import { heightOf, paramsOf, pixelsOf, press, settled, site, type, valueOf } from "./support.js";

const { open, visit, hostPage, home, close, closePages } = await site();
after(close);
afterEach(closePages);

const SLIDE = { width: 1280, height: 720 };
const PANELS = [
  ...["orbit", "towers", "ribbons"].map((panel) => `view=substitution&panel=${panel}`),
  ...["histogram", "zeros", "series"].map((measure) => `view=growth&measure=${measure}`),
  "view=offsets&about=positive",
];
const overflowOf = (part) => [part.scrollWidth - part.clientWidth, part.scrollHeight - part.clientHeight];

test("in every view the picture takes three quarters of a slide, and nothing scrolls at any size", async () => {
  for (const query of [...VIEWS.map((view) => `view=${view}`), ...PANELS]) {
    const page = await open(`${query}&n=1189&embed=1&projector=1`, { viewport: SLIDE });
    const { width, height } = await page.locator(".stage canvas").boundingBox();
    assert.ok(width * height >= 0.75 * SLIDE.width * SLIDE.height, query);
    for (const viewport of [SLIDE, { width: 320, height: 240 }]) {
      await page.setViewportSize(viewport);
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      await settled(page);
      for (const part of ["html", ".figure", ".bar"]) {
        const overflow = await page.locator(part).evaluate(overflowOf);
        assert.ok(Math.max(...overflow) <= 1, `${query}: ${part} overflows by ${overflow} at ${viewport.width}`);
      }
    }
    await page.close();
  }
});

test("`show` adds parts back, and the menu reaches the others", async () => {
  const page = await open("embed=1&show=caption&n=3");
  const visible = (selectors) => Promise.all(selectors.map((selector) => page.locator(selector).isVisible()));
  assert.deepEqual(await visible([".caption", "input[name=xi]", ".tabs"]), [true, false, false]);
  await press(page, "Menu");
  await type(page, "xi", "0");
  assert.equal(await heightOf(page), "3");
  await press(page, "Rotation");
  assert.equal(paramsOf(page).view, "rotation");
});

test("`play=1` starts in sight, unless the visitor prefers reduced motion", async () => {
  const figure = '<div style="height: 3000px"></div><det-walk view="rotation" play="1" embed="1"></det-walk>';
  for (const [reducedMotion, label] of [
    ["no-preference", "Pause"],
    ["reduce", "Play"],
  ]) {
    const page = await hostPage(figure, { reducedMotion });
    await page.locator("det-walk").scrollIntoViewIfNeeded();
    await settled(page);
    assert.ok(await page.getByRole("button", { name: label, exact: true }).isVisible(), reducedMotion);
  }
});

test("a figure goes to the full screen", async () => {
  const page = await hostPage('<det-walk embed="1" style="width: 500px"></det-walk>');
  await settled(page);
  await press(page, "Full screen");
  await page.locator(".figure:fullscreen").waitFor();
  assert.ok((await page.locator(".stage").boundingBox()).width > 1200);
});

test("on a phone the picture and Play are in sight at once", async () => {
  const page = await open("view=rotation", { viewport: { width: 360, height: 640 } });
  const { y, height } = await page.getByRole("button", { name: "Play", exact: true }).boundingBox();
  assert.ok(y + height <= 640, String(y));
});

test("figures that were never in sight print as drawings, on white", async () => {
  const page = await visit(`${home}examples/lecture.html`, { colorScheme: "dark", viewport: SLIDE });
  await settled(page);
  assert.equal(await page.locator("det-walk").last().getAttribute("data-state"), "busy");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  const drawings = await page.locator(".paper svg:visible").evaluateAll((all) => all.map((svg) => svg.outerHTML));
  assert.equal(drawings.length, 3);
  for (const drawing of drawings) assert.match(drawing, /<rect[^>]*fill="#ffffff"[^]*<text/i);
});

test("the deck prints one page for each slide", async () => {
  const page = await visit(`${home}examples/deck.html?print-pdf`);
  await page.locator(".pdf-page").first().waitFor();
  const heights = await page.locator(".pdf-page").evaluateAll((pages) => pages.map((page) => page.offsetHeight));
  assert.ok(heights.length > VIEWS.length && heights.every((height) => height <= SLIDE.height), String(heights));
});

test("the deck runs from disk", async () => {
  const page = await visit(`${pathToFileURL(resolve("dist/examples/deck.html"))}#/2`, { offline: true });
  await settled(page.locator(".present"));
  await page.locator(".present input[name=n]").fill("1189");
  await page.locator(".present output[name=height]", { hasText: "5" }).waitFor();
  assert.ok(page.workers().length > 0);
});

test("a host that reads from right to left gets the same picture", async () => {
  const pictures = [];
  for (const dir of ["ltr", "rtl"]) {
    const page = await hostPage(`<body dir="${dir}"><det-walk xi="sqrt2" embed="1"></det-walk>`);
    await settled(page);
    pictures.push(await pixelsOf(page));
  }
  assert.ok(pictures[0] === pictures[1]);
});

test("a host can say where the full site is", async () => {
  const named = '<meta name="detwalk:home" content="https://example.org/walks">';
  const page = await hostPage(`${named}<det-walk n="7"></det-walk>`);
  await settled(page);
  await press(page, "Embed");
  const iframe = await page.locator("dialog textarea").last().inputValue();
  assert.match(iframe, /src="https:\/\/example\.org\/walks\/\?n=7&amp;embed=1".*allow="clipboard-write; fullscreen"/);
  await settled(page, "dialog det-walk");
  assert.equal(await valueOf(page.locator("dialog det-walk"), "n"), "7");
});

test("a browser that is too old is told so", async () => {
  const page = await hostPage("<script>delete Document.prototype.adoptedStyleSheets</script><det-walk></det-walk>");
  assert.match(await page.getByRole("alert").textContent(), /Safari 16\.4/);
});
