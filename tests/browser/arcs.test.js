// Arcs that are not half the circle, and the b-files of known entries.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, afterEach, test } from "node:test";
import oeis from "../module/oeis.json" with { type: "json" };
import { paramsOf, press, settled, site, type, until } from "./support.js";

const { open, close, closePages } = await site();
afterEach(closePages);
after(close);

/** How far below the top of the picture the bar of the arc lies. */
const BAR_DEPTH = 45;
const quotient = (text) => text.split("/").reduce((top, bottom) => top / bottom) * 1;

test("a question about another arc leads to the list that answers it", async () => {
  const page = await open();
  assert.equal(await type(page, "xi", "sin(n) > 1/2"), "ready");
  await until(() => paramsOf(page).view === "sequences");
  assert.equal(paramsOf(page).arc, "1/3");
  const expected = Array.from({ length: 30 }, (_, n) => n).filter((n) => Math.sin(n) > 0.5);
  const listed = await page.locator(".notes tbody td:nth-child(2)").allTextContents();
  assert.deepEqual(listed.slice(0, expected.length).map(Number), expected);

  await press(page, "Walk");
  await page.getByText("This view has the arc 1/2").waitFor();
});

for (const view of ["sequences&sequence=a", "automaton&set=forward", "discrepancy"])
  test(`each end of the arc is dragged, and leaves the other in place: ${view}`, async () => {
    const page = await open(`view=${view}&arc=1/2`);
    const box = await page.locator(".stage canvas").first().boundingBox();
    const drag = async (from, to) => {
      const before = page.url();
      const place = (share) => [box.x + box.width * (0.05 + 0.92 * share), box.y + BAR_DEPTH];
      await page.mouse.move(...place(from));
      await page.mouse.down();
      await page.mouse.move(...place(to));
      await page.mouse.up();
      await page.waitForURL((url) => url.href !== before);
      await settled(page);
      const { gamma = "0", arc } = paramsOf(page);
      const start = (1 - quotient(gamma) / 2) % 1;
      return [start, start + quotient(arc)];
    };
    const [start, end] = await drag(0.5, 0.72);
    assert.ok(start === 0 && Math.abs(end - 0.72) < 0.03, page.url());
    const [movedStart, sameEnd] = await drag(0, 0.19);
    assert.ok(Math.abs(movedStart - 0.19) < 0.03 && Math.abs(sameEnd - end) < 1e-9, page.url());
  });

test("a b-file with an entry's name has that entry's offset and terms", async () => {
  const page = await open("view=sequences");
  for (const [id, entry] of Object.entries(oeis.entries)) {
    const [sequence, offset, terms] = entry.split("; ");
    await page
      .locator("det-walk")
      .evaluate((figure, query) => (figure.query = query), `view=sequences&xi=${id}&sequence=${sequence}`);
    await page.getByRole("link", { name: id }).waitFor();
    await press(page, "Download or copy…");
    await page.getByLabel("terms", { exact: true }).fill(String(terms.split(" ").length));
    const [file] = await Promise.all([page.waitForEvent("download"), press(page, "OEIS b-file")]);
    const lines = terms.split(" ").map((term, at) => `${Number(offset) + at} ${term}\n`);
    assert.deepEqual(
      [file.suggestedFilename(), await readFile(await file.path(), "ascii")],
      [`b${id.slice(1)}.txt`, lines.join("")],
    );
    await page.keyboard.press("Escape");
  }
});

test("a pasted line leads to its list, and stays under the field as it was read", async () => {
  const page = await open("");
  await type(page, "xi", "Nonnegative integers k such that {k*r} < 1/2, where r = sqrt(2) and { } = fractional part.");
  await page.keyboard.press("Enter");
  await page.locator(".stage").hover();
  assert.deepEqual(paramsOf(page), { view: "sequences", xi: "2*sqrt(2)", sequence: "a" });
  // The terms of A120243.
  assert.match(await page.locator(".question").innerText(), /1, 3, 5, 6, 8, 10, 13.*starts at k = 0/s);
  await press(page, "√3");
  assert.equal(await page.locator(".question").isVisible(), false);
});

test("each of two readings is a button", async () => {
  const page = await open("");
  assert.equal(await type(page, "xi", "1 + floor(n*phi) mod 2"), "error");
  assert.equal(await page.locator(".offers button").count(), 2);
  assert.equal(await press(page, "1 + (floor(n*phi) mod 2)"), "ready");
  assert.match(await page.locator(".question").innerText(), /2, 2, 1, 1, 1, 2/);
});

test("a line that asks where a sum is zero, positive or negative leads to that list", async () => {
  const page = await open("");
  const line = (part, relation, r) =>
    `Numbers m such that Sum_{k=1..m} (<${part} + k*r> - <k*r>) ${relation} 0, where r=${r} and < > is fractional part.`;
  // The first terms of A194368, A194416 and A194395, and the places where A123737 is positive.
  for (const [text, list, terms] of [
    [line("1/2", "=", "sqrt(2)"), "zeros", "2, 4, 12, 14, 16, 24, 26, 28, 70"],
    [`%N A194416 ${line("1/3", "=", "sqrt(3)")}`, "zeros", "3, 6, 9, 12, 15, 18"],
    [line("1/2", "<", "sqrt(14)"), "negative", "1, 5, 9, 13, 17, 21, 25, 29, 31"],
    ["Numbers n >= 1 such that Sum_{j=1..n} (-1)^floor(j*sqrt(2)) > 0.", "positive", "3, 13, 17, 19, 20, 21"],
  ]) {
    assert.equal(await type(page, "xi", text), "ready", text);
    await page.keyboard.press("Enter");
    await settled(page);
    const { view, gamma, sequence } = paramsOf(page);
    assert.deepEqual([view, gamma, sequence], ["sequences", undefined, list], text);
    assert.ok((await page.locator(".question").innerText()).includes(`First terms: ${terms}`), text);
  }
});

test("an A-number before its name is offered as a title", async () => {
  const page = await open("");
  const name = "Numbers k such that {k*sqrt(3)} < 1/2.";
  assert.equal(await type(page, "xi", `A190670\t${name}`), "error");
  await page.locator(".offers button").click();
  await until(() => paramsOf(page).xi === "2*sqrt(3)");
});
