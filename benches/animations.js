// The release site as a visitor meets it: its animations, the atlas under the hand, and the table of a family.
import { setTimeout } from "node:timers/promises";
import { launch, pointAt, serve, settled } from "../tests/browser/support.js";

const dist = process.env.DETWALK_DIST ?? "dist";
const SECONDS = 3;
const MOVES_A_SECOND = 60;

const ANIMATIONS = {
  "the zoom, from 250 steps": "to=250",
  "the zoom, from 10^1000": "xi=sqrt2&to=10^1000",
  "the rotation": "view=rotation",
  "the orbit": "view=substitution&panel=orbit",
  "the orbit at 10^1000": "view=substitution&panel=orbit&n=10^1000",
  "the nested intervals": "view=substitution",
  "the growing histogram, to 10^12": "view=growth&measure=histogram",
};

/** Runs in the page, and counts the replies of its workers: each is a picture. */
function countPictures() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (/** @type {unknown} */ message) {
    this.addEventListener("message", () => (self.name = String(Number(self.name) + 1)), { once: true });
    postMessage.call(this, message);
  };
}

/** @typedef {import("playwright-core").Page} Page */

/** @type {Record<string, (page: Page, move: number, start: [number, number]) => Promise<void>>} One move of a hand. */
const ATLAS_MOVES = {
  "a drag of the atlas": (page, move, [x, y]) => page.mouse.move(x + 200 * Math.sin(move / 30), y),
  "a zoom into the atlas": (page) => page.mouse.wheel(0, -10),
};

/**
 * @param {Page} page
 * @param {(move: number) => Promise<unknown>} act Is called again and again.
 */
async function picturesASecond(page, act) {
  const before = Number(await page.evaluate("self.name"));
  const start = performance.now();
  for (let move = 0; performance.now() - start < SECONDS * 1000; move++) await act(move);
  const pictures = Number(await page.evaluate("self.name")) - before;
  return (1000 * pictures) / (performance.now() - start);
}

/** On a slide of 1280 × 720. `family` is the milliseconds from asking for a table to its last row. */
export async function measureAnimations() {
  const server = await serve({ "/": dist });
  const browser = await launch();
  const open = async (/** @type {string} */ query) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.addInitScript(countPictures);
    await page.goto(`${server.origin}/?${query}`);
    await settled(page);
    return page;
  };
  /** @type {[name: string, picturesASecond: number][]} */
  const rates = [];
  for (const [name, query] of Object.entries(ANIMATIONS)) {
    const page = await open(`${query}&embed=1&play=1`);
    await page.getByRole("button", { name: "Pause" }).waitFor();
    rates.push([name, await picturesASecond(page, () => page.waitForTimeout(SECONDS * 1000))]);
    await page.close();
  }
  for (const [name, move] of Object.entries(ATLAS_MOVES)) {
    const page = await open("view=atlas&span=1/2");
    const start = await pointAt(page, 0.3, 0.4);
    await page.mouse.move(...start);
    /** @type {Promise<void>[]} A hand does not wait for the page. */
    const moves = [];
    const act = (/** @type {number} */ count) => {
      moves.push(move(page, count, start));
      return setTimeout(1000 / MOVES_A_SECOND);
    };
    if (name.includes("drag")) await page.mouse.down();
    rates.push([name, await picturesASecond(page, act)]);
    await Promise.all(moves);
    await page.close();
  }

  const page = await open("n=1");
  const asked = performance.now();
  await page.evaluate(`document.querySelector("det-walk").query = "view=atlas&family=sqrt(d)&over=2..30"`);
  await page.locator(".sheet tbody tr").nth(28).waitFor();
  const family = performance.now() - asked;

  await browser.close();
  server.close();
  return { rates, family };
}
