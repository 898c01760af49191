// The release site in Chromium: frames beside uPlot, responsiveness, and the size of the download.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { VIEWS, launch, pointAt, serve, settled, type } from "../tests/browser/support.js";
import { median } from "./measure.js";

const dist = process.env.DETWALK_DIST ?? "dist";

export function downloadKilobytes() {
  const files = ["index.html", "page.css", "page.js", "embed.js", "worker.js", "detwalk_bg.wasm"];
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(`${dist}/${file}`), { level: 9 }).length, 0) / 1000;
}

/** Runs in the page. Browsers report only tasks above 50 ms, so the gaps between messages to itself are timed. */
function watchMainThread() {
  const { port1, port2 } = new MessageChannel();
  let [last, longest] = [performance.now(), 0];
  port1.onmessage = () => {
    const now = performance.now();
    [longest, last] = [Math.max(longest, now - last), now];
    setTimeout(() => port2.postMessage(0));
  };
  port2.postMessage(0);
  const takeLongest = () => {
    const taken = longest;
    longest = 0;
    return taken;
  };
  Object.assign(window, { takeLongest });
}

/**
 * @param {import("playwright-core").Page} page
 * @returns {Promise<Record<string, number>>}
 */
async function longestTasks(page) {
  await page.evaluate(watchMainThread);
  const during = async (/** @type {() => Promise<unknown>} */ action) => {
    await page.evaluate("takeLongest()");
    await action();
    await settled(page);
    await page.waitForTimeout(200);
    return Number(await page.evaluate("takeLongest()"));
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
      tasks: await longestTasks(page),
      browser: browser.version(),
    };
  } finally {
    await browser.close();
    server.close();
  }
}
