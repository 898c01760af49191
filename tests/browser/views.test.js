// The views other than the walk.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { VIEWS } from "../module/support.js";
import {
  alertOf,
  download,
  heightOf,
  paramsOf,
  pixelsOf,
  pointAt,
  press,
  settled,
  site,
  type,
  unfold,
  valueOf,
} from "./support.js";

const { open, close, closePages } = await site();
after(close);
afterEach(closePages);

const caption = (page) => page.locator(".caption").textContent();
const notes = (page) => page.locator(".notes").textContent();
const description = (page) => page.locator(".stage canvas").getAttribute("aria-label");

/** Does `action`, and waits for the picture to change. */
async function redrawn(page, action) {
  const before = await pixelsOf(page);
  await action();
  await page.waitForFunction(
    (old) => document.querySelector("det-walk").shadowRoot.querySelector("canvas").toDataURL() !== old,
    before,
  );
}

test("every view reads the height at the shared n", async () => {
  const page = await open("n=10^18");
  const tabs = await page.locator(".tabs button").allTextContents();
  assert.deepEqual(tabs.map((tab) => tab.toLowerCase()).sort(), VIEWS.toSorted());
  for (const tab of tabs.toReversed()) {
    assert.deepEqual([await press(page, tab), await heightOf(page)], ["ready", "12"], tab);
  }
});

test("the paper's five automata are one click each", async () => {
  const page = await open("view=automaton&xi=pi");
  assert.match(await description(page), /constructed for quadratic ξ/);
  await unfold(page);
  const states = { A120749: 6, "records of √2": 2, "records of 2√2": 3, "records of √3": 7, "zeros of 2√2": 3 };
  for (const [name, count] of Object.entries(states)) {
    await page.locator(".controls").getByRole("button", { name, exact: true }).click();
    await settled(page);
    assert.match(await description(page), new RegExp(`with ${count} states`));
  }
});

test("a word runs through the automaton, and an invalid one names its fault", async () => {
  const page = await open("view=automaton&set=backward");
  await type(page, "digits", "20201");
  assert.equal(await valueOf(page, "n"), "69");
  assert.match(await caption(page), /69 = 20201 runs through the states 0→2→4→2→4→5 and is accepted/);
  assert.match(await notes(page), /69 = 2·29 \+ 0·12 \+ 2·5 \+ 0·2 \+ 1·1/);
  await redrawn(page, () => press(page, "Previous digit"));
  await press(page, "Play");
  await page.getByRole("button", { name: "Play", exact: true }).waitFor();
  await redrawn(page, () => page.locator(".stage").press("+"));

  assert.equal(await type(page, "digits", "210"), "error");
  assert.match(await alertOf(page), /the next digit must be 0/);
  await press(page, "23");
  assert.deepEqual(paramsOf(page), { n: "23", set: "backward" });
});

test("records come with their pattern, their recurrences and their exports", async () => {
  const page = await open("view=automaton&xi=sqrt2&numeration=xi");
  assert.equal(await page.locator(".statement code").textContent(), "1*");
  // A formula is set in pieces, so that it can break across lines.
  const pieces = page.locator(".displayed").first().locator("math");
  const recurrence = await pieces.evaluateAll((all) => all.map((math) => math.getAttribute("alttext")).join(""));
  assert.equal(recurrence, "R(n) = 2*R(n - 1) + R(n - 2) + 1");
  await press(page, "Export");
  await press(page, "Walnut");
  assert.equal(await page.getByLabel("The command that defines").inputValue(), "ost pell [0] [2];\n");
  assert.match(await page.getByLabel("The file for Walnut").inputValue(), /^msd_pell\n/);
});

test("large automata become tables, impossible ones loops, and endless ones refusals", async () => {
  const page = await open("view=automaton&xi=sqrt61&set=backward");
  assert.match(await description(page), /2546 states/);
  await redrawn(page, () => press(page, "Next page"));
  assert.equal(await type(page, "xi", "sqrt(10^12+39)"), "error");
  assert.match(await alertOf(page), /limit/);
  assert.match(await caption(await open("view=automaton&xi=phi&set=zeros")), /no automaton/);
});

test("the rotation steps, plays and unrolls from an exact far position", async () => {
  const page = await open("view=rotation&n=10^100&speed=60");
  // The digits of √2 from the 101st place on are 350138462….
  assert.match(await description(page), /at 0\.350138, in the upper half/);
  await press(page, "Next step");
  assert.match(await description(page), /at 0\.764352, in the lower half/);
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await page.waitForURL(/n=10\^100%2B\d\d/);
  await press(page, "Pause");
  await redrawn(page, () => page.getByLabel("unroll the circle").check());
  await page.waitForURL(/shape=line/);
});

test("dragging the starting point sets γ", async () => {
  const page = await open("view=rotation&shape=line");
  const box = await page.locator(".stage").boundingBox();
  // The handle stands above the left end of the line, and the pointer changes its shape over it.
  const cursor = () => page.locator(".stage").evaluate((stage) => getComputedStyle(stage).cursor);
  let y = box.y + 40;
  for (; y < box.y + box.height && (await cursor()) !== "grab"; y += 8) await page.mouse.move(box.x + 26, y);
  await page.mouse.down();
  await page.mouse.move(box.x + 26 + 0.11 * box.width, y, { steps: 4 });
  await page.mouse.up();
  await settled(page);
  const [top, bottom = 1] = paramsOf(page).gamma.split("/");
  assert.ok(top / bottom > 0.4 && top / bottom < 0.6, paramsOf(page).gamma);
});

test("the substitution follows m, zooms down, lights its letters and iterates deep", async () => {
  const page = await open("view=substitution");
  assert.match(await notes(page), /a → aacacb → abcacc → abcacac/);
  await press(page, "Lower m");
  assert.match(await notes(page), /a → acacbacaccacb.*least running sum00−2/);
  await press(page, "One level down");
  await page.waitForURL(/depth=1/);
  await press(page, "Return towers");
  await redrawn(page, async () => page.mouse.move(...(await pointAt(page, 0.36, 0.5))));
  await press(page, "Iterates");
  await type(page, "iterate", "80");
  // σ^80(a) has F_481 letters.
  assert.match(await caption(page), /σ80\(a\) spells the first 149131…\d{6} \(101 digits\) steps/);
});

test("with reduced motion a level down is one jump, and a walk without a substitution offers its blocks", async () => {
  const still = await open("view=substitution", { reducedMotion: "reduce" });
  await press(still, "One level down");
  assert.equal(paramsOf(still).depth, "1");
  const page = await open("view=substitution&xi=22/7");
  assert.match(await description(page), /This ξ is rational/);
  await press(page, "Show the blocks of this ξ");
  assert.deepEqual([paramsOf(page).xi, paramsOf(page).panel], ["22/7", "blocks"]);
});

test("sequences page from any index, name their OEIS entry and find a difference", async () => {
  const page = await open("view=sequences&sequence=b");
  const firstRow = () => page.locator(".notes tbody tr").first().locator("td").allTextContents();
  assert.equal(await page.getByRole("link", { name: "A120749" }).getAttribute("href"), "https://oeis.org/A120749");
  await press(page, "Next page");
  assert.deepEqual(await firstRow(), ["13", "26", "2010"]);
  await press(page, "Previous page");
  assert.deepEqual(await firstRow(), ["1", "2", "10"]);
  await type(page, "first", "10^100");
  assert.match((await firstRow())[1], /^2(0{97})\d{3}$/);
  assert.deepEqual(
    await (await open("view=sequences&k=100")).locator("section:last-child td:first-child").allTextContents(),
    Array(4).fill("100"),
  );
});

test("a typed n starts the table of a sequence, and leaves the N of the offsets alone", async () => {
  const page = await open("view=sequences&from=7");
  await type(page, "n", "20199");
  assert.deepEqual((await page.locator(".notes td").allTextContents()).slice(0, 2), ["20\u202f199", "13"]);
  await type(page, "n", "10^100");
  await press(page, "Offsets");
  assert.equal(await valueOf(page, "to"), "1000");
});

test("a b-file of 100,000 terms is right byte for byte, and a download can be cancelled", async () => {
  const page = await open("view=sequences&sequence=a", { permissions: ["clipboard-read", "clipboard-write"] });
  await press(page, "Download or copy…");
  await page.getByLabel("terms", { exact: true }).fill("100000");
  await page.getByLabel("number the first as").fill("0");
  // 8n² is far below 2^53 and never a square, so the float's root has the right floor.
  const lines = [];
  for (let n = 1; lines.length < 100_000; n++)
    if (Math.floor(Math.sqrt(8 * n * n)) % 2 === 0) lines.push(`${lines.length} ${n}\n`);
  assert.ok((await download(page, "OEIS b-file")).equals(Buffer.from(lines.join(""), "ascii")));

  await page.getByLabel("terms", { exact: true }).fill("1000000");
  // Both clicks come in one task, so that no machine is fast enough to finish between them.
  await page.getByRole("dialog").evaluate((dialog) => {
    for (const name of ["CSV", "Cancel"])
      [...dialog.querySelectorAll("button")].find((button) => button.textContent === name).click();
  });
  await page.getByText("Cancelled.").waitFor();
  await page.getByLabel("terms", { exact: true }).fill("4");
  await press(page, "Copy as a list");
  await page.getByText("Done: 4 terms").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "1, 3, 5, 6");
});

test("without a clipboard the whole list is offered, and not called copied", async () => {
  const page = await open("view=sequences&sequence=a");
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new DOMException("denied"))));
  await press(page, "Download or copy…");
  await press(page, "Copy as a list");
  assert.equal((await page.getByLabel("The text to copy").inputValue()).split(", ").length, 1000);
  assert.match(await page.locator(".task [role=status]").last().textContent(), /not copied/);
});

test("a list that starts elsewhere is not named after its entry, and warns of terms that are too long for the OEIS", async () => {
  const page = await open("view=sequences&sequence=records&first=10^990");
  await press(page, "Download or copy…");
  const alert = page.getByRole("dialog").getByRole("alert");
  for (const [count, warning] of [
    ["5", /^$/],
    ["30", /101\d digits.*1,000/],
  ]) {
    await page.getByLabel("terms", { exact: true }).fill(count);
    const [file] = await Promise.all([page.waitForEvent("download"), press(page, "OEIS b-file")]);
    assert.equal(file.suggestedFilename(), "bfile.txt");
    assert.match(await alert.textContent(), warning);
  }
});

test("the discrepancy counts exactly, snaps to {mθ} and applies the criterion", async () => {
  const page = await open("view=discrepancy&n=10^1000&to=10^1000");
  // S_n = 628 there, so the forward steps are 314 more than half.
  assert.match(await caption(page), /exactly 5×10999 \+ 314 lie in/);
  assert.match(await notes(page), /unbounded.*holds through the period/);
  await type(page, "arc", "1/3");
  assert.match(await notes(page), /It fails at q1/);
  assert.equal(await type(page, "arc", "3/2"), "error");

  const box = await page.locator(".stage").boundingBox();
  await page.mouse.click(box.x + 56 + 0.418 * (box.width - 86), box.y + 36);
  await settled(page);
  assert.equal(paramsOf(page).arc, "sqrt(2)-1");
  assert.match(await notes(page), /m = 1, so the discrepancy is bounded/);
});

test("offsets are exact, then a labelled sample, and a click opens the walk", async () => {
  const page = await open("view=offsets&to=10^4");
  assert.match(await notes(page), /Over all offsets.*10\u202f001 in all/);
  await type(page, "to", "10001");
  await page.locator(".notes", { hasText: /A sample of offsets.*600 seeded random offsets/ }).waitFor();
  await page.mouse.click(...(await pointAt(page, 0.3, 0.5)));
  await settled(page);
  assert.match(page.url(), /\?gamma=0\.\d{25}&to=10001$/);
});

test("every stop of the tour opens, with its text and the standing of its claim", async () => {
  const page = await open("", { reducedMotion: "reduce" });
  const chapters = await page.locator(".gallery ol").all();
  const titles = await Promise.all(chapters.map((list) => list.locator("li:not([hidden]) h3").allTextContents()));
  assert.deepEqual(
    titles.map(({ length }) => length),
    [8, 7, 17],
  );
  await page.getByRole("link", { name: "Take the tour" }).click();
  const pictures = new Set();
  for (const [chapter, stops] of titles.entries()) {
    for (const [at, title] of stops.entries()) {
      if (pictures.size > 0) await page.getByRole("link", { name: at === 0 ? "Next part ›" : "Next ›" }).click();
      assert.equal(await settled(page), "ready", title);
      assert.equal(await page.locator(".guide h2").textContent(), title);
      assert.equal(await page.locator(".guide .place").textContent(), `${at + 1} of ${stops.length}`);
      if (chapter === 2) assert.ok(await page.locator(".guide .claim").isVisible(), title);
      pictures.add(await pixelsOf(page));
    }
  }
  assert.equal(pictures.size, 32);
  await page.reload();
  assert.equal(await page.locator(".guide h2").textContent(), "The paper's open question");
});
