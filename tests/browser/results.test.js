// Taking a result away: its statement, a draft for the OEIS, a citation, and the table of a family.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { download, paramsOf, press, site, type, until } from "./support.js";

const { open, close, closePages } = await site();
after(close);
afterEach(closePages);

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());

test("the recurrence stands beside the automaton, and a copy of it means the same", async () => {
  const page = await open("view=automaton&xi=sqrt3", CLIPBOARD);
  const recurrence = page.locator(".displayed .formula").first();
  assert.ok((await recurrence.boundingBox()).y < 500);
  await recurrence.locator("math").first().click();
  await page.keyboard.press("Control+c");
  // The paper's four recurrences for √3 combine to this one.
  assert.equal(await clipboardOf(page), "R(n) = 14*R(n - 4) - R(n - 8) + 6");
  await press(page, "Copy as LaTeX");
  await page.getByText("Copied.").waitFor();
  assert.match(await clipboardOf(page), /^\\begin\{proposition\}.*\\end\{proposition\}\n$/s);
});

test("a long recurrence breaks across lines, and none of it is cut off", async () => {
  for (const width of [390, 1440]) {
    const page = await open("view=automaton&xi=sqrt19", { viewport: { width, height: 900 } });
    const room = await page.locator(".proposition").boundingBox();
    const pieces = page.locator(".displayed").first().locator("math");
    assert.equal(await pieces.last().textContent(), "4758");
    for (const piece of await pieces.all()) {
      const box = await piece.boundingBox();
      assert.ok(box.x + box.width <= room.x + room.width);
      assert.ok(await piece.evaluate((math) => math.scrollWidth <= math.clientWidth + 1));
    }
  }
});

test("every list has a draft, unless the OEIS has it already", async () => {
  const page = await open("view=sequences&xi=pi/7");
  await press(page, "Draft an OEIS entry");
  assert.match(await page.locator("dialog textarea").inputValue(), /^%S [\d,-]+\n%N a\(n\) = .*%o \(PARI\)/s);
  assert.match(await page.locator("dialog a").getAttribute("href"), /^https:\/\/oeis\.org\/search\?q=/);
  const known = await open("view=sequences&sequence=records");
  await press(known, "Draft an OEIS entry");
  await known.locator("dialog").getByRole("link", { name: "A001109" }).waitFor();
});

test("a citation has the version and the figure's link", async () => {
  const page = await open("view=automaton&xi=sqrt7");
  await press(page, "Cite");
  const entry = await page.locator("dialog textarea").last().inputValue();
  assert.ok(entry.includes(`url = {${page.url()}}`) && /Version \d/.test(entry), entry);
});

test("a proof that would be refused is not offered", async () => {
  const page = await open("view=automaton&gamma=1/101&set=forward");
  await press(page, "Export");
  await page
    .locator("dialog")
    .getByText(/past the limit of 100 for c/)
    .waitFor();
  assert.equal(await page.getByRole("button", { name: "Download the proof" }).count(), 0);
});

test("a formula with a letter leads to its family, whose rows sort, export and open their walk", async () => {
  const page = await open("");
  await type(page, "xi", "sqrt(d)");
  await press(page, "A table with a row for each d");
  await type(page, "over", "-1..9");
  const values = () => page.locator(".sheet tbody th").allTextContents();
  await until(async () => (await values()).length === 11);
  assert.match(await page.locator(".sheet tbody tr").first().textContent(), /negative/);
  await page.locator("[data-sort='0']").click();
  await until(async () => (await values())[0] === "9");
  await press(page, "Export");
  assert.match(
    String(await download(page, "CSV")),
    /\n8,2\*sqrt\(2\),never below 0,.*R\(n\) = 6\*R\(n - 1\) - R\(n - 2\)/,
  );
  await page.keyboard.press("Escape");
  await page
    .locator(".sheet tbody tr", { has: page.locator("th", { hasText: "7" }) })
    .getByRole("button")
    .click();
  await until(() => paramsOf(page).xi === "sqrt(7)");
  assert.deepEqual(Object.keys(paramsOf(page)), ["xi"]);
});

test("a family of offsets says which keep the walk on one side", async () => {
  const page = await open("view=atlas&family=p/12&over=0..23&vary=gamma");
  await page.locator(".sheet tbody tr").nth(23).waitFor();
  const sides = await page.locator(".sheet tbody td:nth-child(3)").allTextContents();
  // Adding 1 to γ turns every step round.
  assert.deepEqual([sides[0], sides[12]], ["never below 0", "never above 0"]);
});
