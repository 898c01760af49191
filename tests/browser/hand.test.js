// A seeded hand: real keys with mistakes, drags, Play, Back, steps, resizes and print, with no waiting in between.
// Afterwards field, picture, caption, link and paper must agree, and every printed S_n must be the direct sum.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { settled, site, until } from "./support.js";

const { open, visit, home, close, closePages } = await site();
after(close);
afterEach(closePages);

const SEEDS = process.env.SEEDS?.split(",").map(Number) ?? [1, 2, 3];
const SIZES = [
  { width: 1280, height: 900 },
  { width: 1000, height: 760 },
  { width: 1440, height: 800 },
];

function seeded(seed) {
  let state = seed * 7919;
  return (choices) => choices[(state = (state * 48271) % 2147483647) % choices.length];
}

/** S_n for ξ = a·√k, from ⌊jξ⌋ = ⌊√(j²a²k)⌋. These squares are small enough to be exact. */
function directSum(xi, n) {
  const [, factor, root] = xi.match(/^(\d*)sqrt\(?(\d+)\)?$/);
  const square = Number(factor || 1) ** 2 * Number(root);
  let sum = 0;
  let floor = 0;
  for (let j = 1; j <= n; j++) {
    while ((floor + 1) ** 2 <= j * j * square) floor++;
    sum += floor % 2 === 0 ? 1 : -1;
  }
  return sum;
}

/** Prints, and returns what each figure puts on the paper. It is read at once, as a printer would. */
const print = (page) =>
  page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    const sheets = [...document.querySelectorAll("det-walk")].map(({ shadowRoot, query }) => ({
      query,
      n: shadowRoot.querySelector("input[name=n]").value,
      isFaulty: shadowRoot.querySelector("input[name=n]").ariaInvalid === "true",
      height: shadowRoot.querySelector(".height:not([hidden]) output")?.textContent.replace("−", "-"),
      caption: shadowRoot.querySelector(".caption").textContent,
      drawing: shadowRoot.querySelector(".paper").innerHTML,
    }));
    dispatchEvent(new Event("afterprint"));
    return sheets;
  });

function checkHeights(sheets, story) {
  let checked = 0;
  for (const { query, n, height, isFaulty } of sheets) {
    const params = new URLSearchParams(query);
    const xi = params.get("xi") ?? "2sqrt2";
    if (!height || params.has("m") || params.has("gamma") || !/^\d*sqrt/.test(xi) || !/^\d{1,7}$/.test(n)) continue;
    assert.equal(isFaulty, false, story);
    assert.equal(Number(height), directSum(xi, Number(n)), `${query}, n = ${n} after ${story}`);
    checked += 1;
  }
  return checked;
}

async function typeInto(page, field, keys, end) {
  if (!(await field.isVisible())) return;
  await field.click({ force: true });
  await page.keyboard.press("Control+a");
  for (const key of keys) await page.keyboard.press(key === "⌫" ? "Backspace" : key);
  if (end) await page.keyboard.press(end);
}

async function drag(page, figure, by) {
  const box = await figure.locator(".stage").boundingBox();
  const x = box.x + 0.6 * box.width;
  const y = box.y + 0.5 * box.height;
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + by, y, { steps: 4 });
  await page.mouse.up();
}

const XI_KEYS = ["sqrt(7)", "sqrt(31⌫)", "sqrt5", "1/0", "sqrt(11", "2sqrt33⌫"];
const N_KEYS = ["3586", "35866⌫", "10^2000", "204", "7x", "99"];
const ENDS = ["Enter", "Tab", "Enter", null];

async function play(figure) {
  const button = figure.locator("button.play:visible").first();
  if (await button.count()) await button.click({ force: true, timeout: 500 }).catch(() => {});
}

/** A new tab starts on a blank page, to which Back would rightly lead in the end. */
async function forgetEarlierPages(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Page.resetNavigationHistory");
}

/** Lets go of everything, as a visitor does who now wants to read the figure. */
async function comeToRest(page, figure) {
  await page.mouse.move(0, 0);
  await print(page);
  await until(async () => (await figure.getAttribute("data-state")) !== "busy");
}

for (const seed of SEEDS) {
  test(`the front page stays true under hand ${seed}`, async () => {
    const pick = seeded(seed);
    const page = await open("xi=sqrt2&n=35");
    await forgetEarlierPages(page);
    const figure = page.locator("det-walk");
    const story = [];
    const actions = {
      xi: () => typeInto(page, figure.locator("input[name=xi]"), pick(XI_KEYS), pick(ENDS)),
      n: () => typeInto(page, figure.locator("input[name=n]"), pick(N_KEYS), pick(ENDS)),
      drag: () => drag(page, figure, pick([-90, 60])),
      play: () => play(figure),
      playAgain: () => play(figure),
      view: () => figure.locator(`.tabs [value=${pick(["walk", "rotation"])}]`).click({ force: true }),
      back: () => page.evaluate(() => history.back()),
      resize: () => page.setViewportSize(pick(SIZES)),
      print: async () => checkHeights(await print(page), story.join(" ")),
    };
    for (let turn = 0; turn < 40; turn++) {
      story.push(pick(Object.keys(actions)));
      await actions[story.at(-1)]();
    }
    await comeToRest(page, figure);
    await until(() => figure.evaluate(({ query }) => location.search === (query && `?${query}`)));

    const fresh = await visit(page.url(), { viewport: page.viewportSize() });
    await settled(fresh);
    const onShow = (page) =>
      page.locator("det-walk").evaluate(({ shadowRoot }) => ({
        fields: ["xi", "n"].map((name) => shadowRoot.querySelector(`input[name=${name}]`).value),
        picture: shadowRoot.querySelector(".stage > canvas").toDataURL(),
        caption: shadowRoot.querySelector(".caption").textContent,
      }));
    const agree = async () => JSON.stringify(await onShow(page)) === JSON.stringify(await onShow(fresh));
    await until(agree).catch(async () => assert.deepEqual(await onShow(page), await onShow(fresh), story.join(" ")));
    const [sheet] = await print(page);
    const [freshSheet] = await print(fresh);
    assert.deepEqual([sheet.query, sheet.caption, sheet.n], [freshSheet.query, freshSheet.caption, freshSheet.n]);
    assert.ok(sheet.drawing === freshSheet.drawing && sheet.drawing.includes("<svg"), story.join(" "));
    checkHeights([sheet], story.join(" "));
  });

  test(`the deck stays true under hand ${seed}`, async () => {
    const pick = seeded(seed);
    const page = await visit(`${home}examples/deck.html#/2`, { viewport: { width: 1280, height: 720 } });
    const figure = page.locator(".present > det-walk");
    await settled(page.locator(".present"));
    const story = [];
    const onFigure = (act) => async () => (await figure.count()) > 0 && act();
    const actions = {
      on: () => page.keyboard.press("PageDown"),
      further: () => page.keyboard.press("PageDown"),
      furtherStill: () => page.keyboard.press("PageDown"),
      back: () => page.keyboard.press("PageUp"),
      n: onFigure(() => typeInto(page, figure.locator("input[name=n]"), pick(N_KEYS), pick(ENDS)).catch(() => {})),
      play: onFigure(() => play(figure)),
      resize: () => page.setViewportSize(pick(SIZES)),
      print: async () => checkHeights(await print(page), story.join(" ")),
    };
    for (let turn = 0; turn < 40; turn++) {
      story.push(pick(Object.keys(actions)));
      await actions[story.at(-1)]();
    }
    const sheets = await print(page);
    assert.ok(checkHeights(sheets, story.join(" ")) > 0);
    assert.equal(await page.locator("det-walk[data-state=error]").count(), 0, story.join(" "));

    // The same figures, opened from their links and never moved, must say the same.
    await page.evaluate(() => document.querySelectorAll("det-walk").forEach((figure) => (figure.query += "")));
    const words = ({ query, n, height, caption, drawing }) => [
      query,
      n,
      height,
      caption,
      drawing.replace(/(<.*?>|\s)+/gs, " "),
    ];
    assert.deepEqual(sheets.map(words), (await print(page)).map(words), story.join(" "));
  });
}
