// The release site as a visitor meets it: its animations, and its first picture on a slow phone.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { launch, serve, settled } from "../tests/browser/support.js";
import { median } from "./measure.js";

const dist = process.env.DETWALK_DIST ?? "dist";
const SECONDS = 3;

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

/** @returns {Promise<[name: string, picturesASecond: number][]>} On a slide of 1280 × 720. */
export async function measureAnimations() {
  const [server, browser] = [await serve({ "/": dist }), await launch()];
  /** @type {[string, number][]} */
  const rates = [];
  for (const [name, query] of Object.entries(ANIMATIONS)) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.addInitScript(countPictures);
    await page.goto(`${server.origin}/?${query}&embed=1&play=1`);
    await page.getByRole("button", { name: "Pause" }).waitFor();
    const before = Number(await page.evaluate("self.name"));
    await page.waitForTimeout(SECONDS * 1000);
    rates.push([name, (Number(await page.evaluate("self.name")) - before) / SECONDS]);
    await page.close();
  }
  await browser.close();
  server.close();
  return rates;
}

const TYPES = { html: "text/html", css: "text/css", js: "text/javascript", wasm: "application/wasm" };

/** With Lighthouse's settings for a phone: 1.6 Mbit/s, 150 ms a round trip, and a processor four times slower. */
export async function throttledFirstPicture() {
  const gzipped = (/** @type {string} */ file) => ({
    html: gzipSync(readFileSync(`${dist}/${file}`)),
    headers: { "content-encoding": "gzip", "content-type": TYPES[/** @type {keyof TYPES} */ (file.split(".")[1])] },
  });
  const files = ["index.html", "page.css", "page.js", "embed.js", "worker.js", "detwalk_bg.wasm"];
  const server = await serve({}, Object.fromEntries(files.map((file) => [`/${file}`, gzipped(file)])));
  const browser = await launch();
  const times = [];
  for (let visit = 0; visit < 3; visit++) {
    const page = await browser.newPage({ viewport: { width: 390, height: 760 } });
    const devtools = await page.context().newCDPSession(page);
    const network = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 90_000 };
    await devtools.send("Network.emulateNetworkConditions", network);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await page.goto(`${server.origin}/index.html`, { waitUntil: "commit" });
    await settled(page);
    times.push(Number(await page.evaluate("performance.now()")));
    await page.close();
  }
  await browser.close();
  server.close();
  return median(times);
}
