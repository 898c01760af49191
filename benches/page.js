// The release site in Chromium: frames beside uPlot, and responsiveness.
import assert from "node:assert/strict";
import { VIEWS } from "../tests/module/support.js";
import { launch, pointAt, serve, settled, type } from "../tests/browser/support.js";
import { median } from "./measure.js";

const dist = process.env.DETWALK_DIST ?? "dist";

/** @typedef {{ wall: number, cpu: number }} Task Milliseconds on the clock, and of those on a core. */

/**
 * The longest main-thread tasks in a Chromium trace, by each measure.
 *
 * @param {{ name: string, pid: number, tid: number, dur?: number, tdur?: number, args: { name?: string } }[]} events
 * @returns {Task}
 */
function longestTask(events) {
  const threads = events.filter(({ name, args }) => name === "thread_name" && args.name === "CrRendererMain");
  const tasks = events.filter(
    ({ name, pid, tid }) => name === "RunTask" && threads.some((main) => main.pid === pid && main.tid === tid),
  );
  assert.ok(tasks.length > 0, "the trace has no main-thread tasks");
  const longest = (/** @type {"dur" | "tdur"} */ key) => Math.max(...tasks.map((task) => task[key] ?? 0)) / 1000;
  return { wall: longest("dur"), cpu: longest("tdur") };
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {import("playwright-core").Page} page
 * @returns {Promise<Record<string, Task>>}
 */
async function longestTasks(browser, page) {
  const during = async (/** @type {() => Promise<unknown>} */ action) => {
    await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
    await action();
    await settled(page);
    await page.waitForTimeout(200);
    return longestTask(JSON.parse(String(await browser.stopTracing())).traceEvents);
  };
  const zooming = await during(async () => {
    await page.mouse.move(...(await pointAt(page, 0.4, 0.4)));
    await page.keyboard.down("Shift");
    for (let turn = 0; turn < 110; turn++) await page.mouse.wheel(0, 100);
    await page.keyboard.up("Shift");
  });
  const typing = await during(async () => {
    await page.locator("input[name=xi]").clear();
    await page.locator("input[name=xi]").pressSequentially("sqrt(61)+pi/3", { delay: 60 });
  });
  await page.evaluate(`document.querySelector("det-walk").query = "view=automaton&set=backward"`);
  await settled(page);
  return { zooming, typing, "building the √61 automaton": await during(() => type(page, "xi", "sqrt61")) };
}

export async function measurePage() {
  const server = await serve(
    { "/site/": dist, "/benches/": "benches", "/node_modules/": "node_modules" },
    { "/blank": "<!doctype html>" },
  );
  const browser = await launch();
  const home = `${server.origin}/site/`;
  const open = async (/** @type {string} */ url) => {
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
    await page.addInitScript(`new MutationObserver(() => {
      if (document.querySelector("det-walk[data-state=ready]")) window.firstPicture ??= performance.now();
    }).observe(document, { attributes: true, subtree: true })`);
    await page.goto(url);
    return page;
  };
  try {
    const blank = await open(`${server.origin}/blank`);
    const run = (/** @type {string} */ name) =>
      blank.evaluate(
        `import("/benches/frames.js").then((bench) => bench.${name}("${home}", ${JSON.stringify(VIEWS)}))`,
      );
    const frames = /** @type {Record<string, number>} */ (await run("frames"));
    const memory = /** @type {{ deep: number, after: number[] }} */ (await run("memory"));
    await blank.close();
    const firstPictures = [];
    for (let visit = 0; visit < 5; visit++) {
      const page = await open(home);
      await settled(page);
      firstPictures.push(Number(await page.evaluate("firstPicture")));
      await page.close();
    }
    const page = await open(home);
    await settled(page);
    return {
      frames,
      memory,
      firstPicture: median(firstPictures),
      tasks: await longestTasks(browser, page),
      browser: browser.version(),
    };
  } finally {
    await browser.close();
    server.close();
  }
}
