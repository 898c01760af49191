// A local server for the release build, and Chromium to look at it with.
// @ts-nocheck: the benchmarks import this file, and tests carry no types.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { setTimeout } from "node:timers/promises";
import { chromium } from "playwright-core";
import sirv from "sirv";

/** Serves folders by path prefix, and `pages` (path → HTML) with optional extra headers. */
export async function serve(folders, pages = {}) {
  const mounts = Object.entries(folders).map(([prefix, folder]) => [prefix, sirv(folder, { dev: true })]);
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.setHeader("access-control-allow-origin", "*");
    const page = pages[request.url];
    if (page) {
      response.writeHead(200, { "content-type": "text/html; charset=utf-8", ...page.headers });
      return response.end(page.html ?? page);
    }
    const [prefix, files] = mounts.find(([prefix]) => request.url.startsWith(prefix)) ?? [];
    if (!files) return response.writeHead(request.url === "/favicon.ico" ? 204 : 404).end();
    request.url = request.url.slice(prefix.length - 1);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, pages, requests, close };
}

export function launch() {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium-headless-shell" });
}

/** The site under a sub-path, with a browser. Any uncaught error in a page fails `close`. */
export async function site() {
  const server = await serve({ "/some/path/": "dist" });
  const host = await serve({});
  const browser = await launch();
  const home = `${server.origin}/some/path/`;
  const errors = [];

  async function visit(url, options = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
    const page = await context.newPage();
    page.setDefaultTimeout(PATIENCE);
    page.on("pageerror", (error) => errors.push(error.stack ?? error));
    await page.goto(url);
    return page;
  }

  return {
    home,
    server,
    visit,
    /** A page on another origin than the site's. */
    hostPage(body, { headers, script = true, ...options } = {}) {
      const tag = script ? `<script type="module" src="${home}embed.js"></script>` : "";
      host.pages["/host"] = { headers, html: `<!doctype html><meta charset="utf-8">${tag}${body}` };
      return visit(`${host.origin}/host`, options);
    },
    async open(query = "", options = {}) {
      const page = await visit(`${home}?${query}`, options);
      await settled(page);
      return page;
    },
    closePages: () => Promise.all(browser.contexts().map((context) => context.close())),
    async close() {
      await browser.close();
      server.close();
      host.close();
      assert.deepEqual(errors, []);
    },
  };
}

const PATIENCE = 20_000;

/** Repeats `attempt` until it is true. A bare loop would outlive its test, and keep the run from ending. */
export async function until(attempt) {
  const deadline = Date.now() + PATIENCE;
  while (!(await attempt())) {
    assert.ok(Date.now() < deadline, `Still waiting for ${attempt}`);
    // An attempt that does not wait for the browser would keep its news from arriving.
    await setTimeout(5);
  }
}

/** Presses Tab until the picture has the focus. */
export const tabToStage = (page) =>
  until(async () => (await page.locator(".stage:focus").count()) > 0 || page.keyboard.press("Tab"));

/** Waits until the figure has answered, and returns `ready` or `error`. */
export async function settled(page, selector = "det-walk") {
  const figure = page.locator(`${selector}:is([data-state=ready], [data-state=error])`).first();
  return figure.getAttribute("data-state");
}

export async function type(page, name, text) {
  await page.locator(`input[name=${name}]`).fill(text);
  return settled(page);
}

export async function press(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  return settled(page);
}

/** Opens the rare controls. */
export const unfold = (page) => page.getByText("More controls", { exact: true }).click();

export const valueOf = (page, name) => page.locator(`input[name=${name}]`).inputValue();
export const heightOf = (page) =>
  page
    .locator("output[name=height]")
    .textContent()
    .then((text) => text.replace("−", "-"));
export const alertOf = (page) => page.getByRole("alert").first().textContent();
export const pixelsOf = (page) => page.locator(".stage > canvas").evaluate((canvas) => canvas.toDataURL());
export const paramsOf = (page) => Object.fromEntries(new URL(page.url()).searchParams);

/**
 * A point on the picture, from fractions of its width and height.
 *
 * @returns {Promise<[number, number]>}
 */
export async function pointAt(page, across, down) {
  const box = await page.locator(".stage > canvas").first().boundingBox();
  return [box.x + across * box.width, box.y + down * box.height];
}

/** Presses a button, and returns the bytes of the file that it saves. */
export async function download(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name, exact: true }).click(),
  ]);
  return readFile(await file.path());
}
