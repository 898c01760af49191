// Themes, narrow screens, the keyboard and screen readers.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { after, afterEach, test } from "node:test";
import { VIEWS } from "../module/support.js";
import { paramsOf, press, settled, site, tabToStage } from "./support.js";

const { open, close, closePages } = await site();
after(close);
afterEach(closePages);

async function seriousFindings(page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

const paper = (page) =>
  page.locator(".stage canvas").evaluate((canvas) => [...canvas.getContext("2d").getImageData(0, 0, 1, 1).data]);
const WHITE = [255, 255, 255, 255];
const DARK = [20, 24, 31, 255];

const PANELS = ["substitution&panel=orbit", "growth&measure=series", "offsets&about=positive"];

for (const view of [...VIEWS, ...PANELS]) {
  test(`the ${view} view fits 360 px, has its text and table, and passes axe in both themes`, async () => {
    const page = await open(`view=${view}&n=69&to=100`, { viewport: { width: 360, height: 740 } });
    await page.getByText("The picture as a table").click();
    await page.locator(".data tbody tr").first().waitFor();
    assert.match(await page.getByRole("img").getAttribute("aria-label"), /2√2/);
    const overflow = (element) => element.scrollWidth - element.clientWidth;
    assert.deepEqual(
      [await page.locator("html").evaluate(overflow), await page.locator(".figure").evaluate(overflow)],
      [0, 0],
    );
    assert.deepEqual(await seriousFindings(page), []);
    await page.emulateMedia({ colorScheme: "dark" });
    assert.deepEqual(await seriousFindings(page), []);
  });
}

test("the dialogs pass axe", async () => {
  const page = await open();
  for (const name of ["Export", "Embed", "Display", "Help"]) {
    await press(page, name);
    assert.deepEqual(await seriousFindings(page), [], name);
    await page.keyboard.press("Escape");
  }
});

test("the picture is reached by Tab, obeys its keys, and lists them", async () => {
  const page = await open();
  await tabToStage(page);
  for (const key of ["r", "r", "z", "Shift+ArrowRight", "l"]) {
    await page.keyboard.press(key);
    await settled(page);
  }
  assert.deepEqual(paramsOf(page), { n: "13", axis: "log" });
  await page.keyboard.press("?");
  assert.match(await page.getByRole("dialog", { name: "Help" }).textContent(), /next and previous record/);
});

test("the picture follows the theme, and grows for a projector", async () => {
  const page = await open("", { colorScheme: "dark" });
  assert.deepEqual(await paper(page), DARK);

  await press(page, "Display");
  await page.getByLabel("Colours").selectOption("light");
  await page.getByLabel("Projector mode").check();
  await settled(page);
  assert.deepEqual([await paper(page), paramsOf(page)], [WHITE, { theme: "light", projector: "1" }]);
  assert.equal(await page.locator(".figure").evaluate((figure) => getComputedStyle(figure).fontSize), "19px");
});
