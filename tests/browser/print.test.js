// On paper a figure has what the screen has, or says what it lacks.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, afterEach, test } from "node:test";
import { press, site } from "./support.js";

const { open, visit, hostPage, home, close, closePages } = await site();
after(close);
afterEach(closePages);

async function print(page) {
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  const remark = await page.locator(".remark:visible").allTextContents();
  return { shapes: await page.locator(".paper svg :is(circle, polygon)").count(), remark: remark.join("") };
}

test("a picture that has filled in prints whole, also if it was never in sight", async () => {
  const seen = await visit(`${home}?view=offsets&to=10^25`);
  await seen.locator(".notes").getByText("at 600 seeded").waitFor();
  const unseen = await hostPage(`<det-walk></det-walk>
    <det-walk view="growth" measure="zeros" to="10^30" style="margin-top: 5000px"></det-walk>`);
  await unseen.locator("[data-state=ready]").evaluate((first) => first.remove());
  for (const [page, least] of [
    [seen, 600],
    [unseen, 50],
  ]) {
    const { shapes, remark } = await print(page);
    assert.ok(shapes >= least && remark === "", `${shapes} shapes. ${remark}`);
  }
});

test("a picture that is not finished says so", async () => {
  const filling = await visit(`${home}?view=offsets&to=10^100`);
  await filling.locator(".progress progress[value]").waitFor();
  await press(filling, "Cancel");
  await filling.getByText(/Stopped at \d+%/).waitFor();
  assert.match((await print(filling)).remark, /^Unfinished: only \d+% was computed/);

  const slow = await visit(`${home}?view=growth&measure=histogram&xi=sqrt(160001)&to=10^400`);
  await slow.getByRole("button", { name: "Cancel" }).waitFor();
  assert.match((await print(slow)).remark, /still being computed/);
});

test("the drawing takes the place of the canvas on paper", async () => {
  const page = await open("theme=dark");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  assert.deepEqual(await Promise.all([".stage > canvas", ".paper svg"].map((part) => page.locator(part).isVisible())), [
    false,
    true,
  ]);
});

test("figures in a grid do not print over the paragraph after them", async () => {
  const figures = '<det-walk embed="1" show="caption"></det-walk>'.repeat(2) + '<det-walk view="rotation"></det-walk>';
  const page = await hostPage(`<div style="display: grid; grid-template-columns: 1fr 1fr">${figures}</div><p>NEXT</p>`);
  await page.locator("[data-state=ready]").first().waitFor();
  const text = String(execFileSync("pdftotext", ["-layout", "-", "-"], { input: await page.pdf() }));
  assert.match(text.trim(), /highest ≈ 0\.567 ln N\s+NEXT$/);
});

test("a figure that was out of sight during a resize prints for its new size", async () => {
  const page = await hostPage('<det-walk embed="1"></det-walk><div style="height: 5000px"></div>');
  await page.locator("[data-state=ready]").waitFor();
  await page.evaluate(() => scrollTo(0, 4000));
  await page.setViewportSize({ width: 500, height: 900 });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  const [, , width, height] = (await page.locator(".paper svg").getAttribute("viewBox")).split(" ");
  const stage = await page.locator(".stage").boundingBox();
  assert.ok(Math.abs(width / height - stage.width / stage.height) < 0.01);
});

test("each exercise prints on one page with its figure, and without its solution", async () => {
  const page = await visit(`${home}examples/exercises.html`);
  await page.locator("[data-state=ready]").first().waitFor();
  const text = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf({ format: "A4" }), encoding: "utf8" });
  assert.doesNotMatch(text, /Solution|symbols mean/);
  const pages = text.split("\f").filter((sheet) => sheet.trim());
  assert.ok(pages.length >= 3);
  for (const sheet of pages) assert.match(sheet, /^(Six exercises|\d\. )/);
});

test("an animation that is waiting for its turn does not start on the paper", async () => {
  const page = await hostPage(`<det-walk view="rotation" idea="strides" stage="ruler" embed="1">
    <det-step stage="spare" play="1"></det-step>
  </det-walk>`);
  await page.locator("[data-state=ready]").waitFor();
  const papers = await page.locator("det-walk").evaluate(async (figure) => {
    const printed = () => {
      dispatchEvent(new Event("beforeprint"));
      const drawing = figure.shadowRoot.querySelector(".paper").textContent;
      dispatchEvent(new Event("afterprint"));
      return drawing;
    };
    // The new figure has come, and the fade to it is still running.
    figure.setAttribute("step", "1");
    for (let frame = 0; !figure.query.includes("stage=spare"); frame++) {
      if (frame > 1000) throw new Error("the step was never taken");
      await new Promise(requestAnimationFrame);
    }
    return [printed(), printed()];
  });
  assert.equal(papers[0], papers[1]);
});
