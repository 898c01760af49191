// The growth view, the offsets, other numerations and questions in the field of ξ.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { alertOf, paramsOf, pixelsOf, press, site, type, until } from "./support.js";

const { open, close, closePages } = await site();
after(close);
afterEach(closePages);

const says = (page, part, text) => page.locator(part, { hasText: text }).waitFor();

test("the growth view gives the constants, the series and the zeros to copy", async () => {
  const page = await open("view=growth&xi=sqrt2", { permissions: ["clipboard-read", "clipboard-write"] });
  await says(page, ".notes", /highest.*0\.567296/);
  await says(page, ".reading", "highest ≈ 0.567 ln N, lowest ≈ −0.567 ln N");
  await press(page, "Series");
  await says(page, ".notes", "-0.51541845582541799133011919963942987110456791854801");
  await press(page, "Zeros");
  await press(page, "Copy the value");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "167628408080");
  await type(page, "xi", "pi");
  await press(page, "Series");
  await says(page, ".notes", "certifies partial sums alone");
});

test("N grows, and ends at the picture that it began with", async () => {
  const page = await open("view=growth&measure=histogram", { reducedMotion: "reduce" });
  const whole = await pixelsOf(page);
  await press(page, "Play");
  await until(async () => (await pixelsOf(page)) !== whole);
  await page.getByRole("button", { name: "Play", exact: true }).waitFor();
  await until(async () => (await pixelsOf(page)) === whole);
  assert.deepEqual(paramsOf(page), { view: "growth", measure: "histogram" });
});

test("the walk view measures its window once the visitor pauses", async () => {
  await says(
    await open("xi=sqrt2&to=10^12"),
    ".notes",
    /Lowest −16, highest 15\. Mean ≈ −0\.25, zeros 167\s628\s408\s081\./,
  );
});

test("the sample fills in, and can be stopped", async () => {
  const page = await open("view=offsets&to=10^40");
  await says(page, ".notes", /Mean ≈ \(7\.\d\d ± 0\.1\d\)×1038.*at 600 seeded/);
  await type(page, "to", "10^100");
  await page.locator(".progress progress[value]").waitFor();
  await press(page, "Cancel");
  assert.deepEqual([await page.getByRole("progressbar").isVisible(), paramsOf(page).to], [false, "10^100"]);
});

test("the positive offset opens its walk, which is called positive", async () => {
  const page = await open("view=offsets&about=positive&xi=sqrt7");
  await says(page, ".notes", "1.66921908310976543217");
  await press(page, "Open the walk at γ*");
  await says(page, ".reading", "Positive: above 0 for every n ≥ 1 (proved)");
  await says(await open("view=offsets&about=positive&xi=1/3"), ".suggestions", "Take the nearby root");
});

test("the zeros of 2√5 go to Walnut in Zeckendorf numeration", async () => {
  const page = await open("view=automaton&xi=2sqrt5&set=zeros");
  await type(page, "base", "phi");
  await says(page, ".notes", "39 states, minimal. It reads Zeckendorf numeration");
  await press(page, "Export");
  await press(page, "Walnut");
  assert.match(await page.getByLabel("The file for Walnut").inputValue(), /^msd_fib\n/);
});

test("a question in the field of ξ becomes its walk, or is told why not", async () => {
  const page = await open("gamma=1/3");
  await type(page, "xi", "sgn(cos k)");
  assert.deepEqual(paramsOf(page), { xi: "1/pi", gamma: "1/2" });
  assert.equal(await type(page, "xi", "(-1)^floor(n^2*sqrt2)"), "error");
  assert.match(await alertOf(page), /not of the form a·n \+ b/);
  assert.equal(paramsOf(page).xi, "1/pi");
});
