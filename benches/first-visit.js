// A first visit to the front page on a slow phone: when its pictures come, and how much it downloads.
import { readFileSync, readdirSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { launch, serve, settled } from "../tests/browser/support.js";
import { median } from "./measure.js";

const dist = process.env.DETWALK_DIST ?? "dist";
const VISITS = 3;

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm", ".svg": "image/svg+xml" };

/** Lighthouse's settings for a phone: 1.6 Mbit/s, 150 ms a round trip, and a processor four times slower. */
const NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 90_000 };
const SLOWDOWN = 4;

/** The site's files by their paths, gzipped as a server sends them. */
function gzippedSite() {
  const files = readdirSync(dist, { recursive: true, encoding: "utf8" });
  const served = files.filter((file) => extname(file) in TYPES && statSync(join(dist, file)).isFile());
  const response = (/** @type {string} */ file) => ({
    html: gzipSync(readFileSync(join(dist, file)), { level: 9 }),
    headers: { "content-encoding": "gzip", "content-type": TYPES[extname(file)] },
  });
  return Object.fromEntries(served.map((file) => [`/${file}`, response(file)]));
}

/** Runs in the page, and notes when the picture of the build has first been on the screen. */
function watchFirstPicture() {
  // The parser has the whole picture once it has made the next one.
  const isShown = (/** @type {Element} */ svg) => svg.checkVisibility() && svg.nextElementSibling !== null;
  const look = () => {
    if (![...document.querySelectorAll(".first-picture svg")].some(isShown)) requestAnimationFrame(look);
    else requestAnimationFrame(() => performance.mark("first picture"));
  };
  look();
}

/** @returns {Promise<{ still: number, live: number, kilobytes: number }>} The times are in milliseconds. */
export async function measureFirstVisit() {
  const files = gzippedSite();
  const server = await serve({}, files);
  const browser = await launch();
  const still = [];
  const live = [];
  for (let visit = 0; visit < VISITS; visit++) {
    server.requests.length = 0;
    const page = await browser.newPage({ viewport: { width: 390, height: 760 } });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Network.emulateNetworkConditions", NETWORK);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
    await page.addInitScript(watchFirstPicture);
    await page.goto(`${server.origin}/index.html`, { waitUntil: "commit" });
    await settled(page);
    live.push(Number(await page.evaluate("performance.now()")));
    still.push(Number(await page.evaluate(`performance.getEntriesByName("first picture")[0].startTime`)));
    await page.close();
  }
  await browser.close();
  server.close();
  const sizes = server.requests.map((/** @type {string} */ path) => files[path]?.html.length ?? 0);
  const bytes = sizes.reduce((/** @type {number} */ sum, /** @type {number} */ size) => sum + size, 0);
  return { still: median(still), live: median(live), kilobytes: bytes / 1000 };
}
