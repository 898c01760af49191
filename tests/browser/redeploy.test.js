// A site is deployed anew while browsers hold some of its files in their caches.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { download, heightOf, press, settled, site, type } from "./support.js";

const { visit, close, closePages } = await site();
const next = nextBuild();
after(close);
after(() => rmSync(next, { recursive: true }));
afterEach(closePages);

/** The build's own bundler on wasm-bindgen's output, with all imports renamed: neither build links with the other. */
function nextBuild() {
  const folder = mkdtempSync(join(tmpdir(), "detwalk-"));
  const { target_directory } = JSON.parse(execFileSync("cargo", ["metadata", "--no-deps", "--format-version=1"]));
  for (const name of ["detwalk.js", "detwalk.d.ts", "detwalk_bg.wasm"]) {
    const bytes = readFileSync(join(target_directory, "wasm-bindgen/release", name), "latin1");
    writeFileSync(join(folder, name), bytes.replaceAll("__wbg_", "__new_"), "latin1");
  }
  writeFileSync(join(folder, "index.html"), "");
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  execFileSync("node", ["scripts/bundle.js"], { env: { ...process.env, TRUNK_STAGING_DIR: folder } });
  return folder;
}

const TYPES = { ".js": "text/javascript", ".wasm": "application/wasm", ".html": "text/html; charset=utf-8" };
const PAGES = {
  "/empty.html": "",
  "/figure.html": '<script type="module" src="embed.js"></script><det-walk xi="sqrt2" n="10^1000"></det-walk>',
};

/** A browser that has cached the `stale` files of dist/ for an hour, and a way to deploy the next build. */
async function visitorWith(t, stale) {
  let folder = "dist";
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    if (pathname === "/favicon.ico") return response.writeHead(204).end();
    response.writeHead(200, { "content-type": TYPES[extname(pathname)], "cache-control": "max-age=3600" });
    response.end(PAGES[pathname] ?? readFileSync(join(folder, pathname)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const page = await visit(`${origin}/empty.html`);
  await page.evaluate((names) => Promise.all(names.map(async (name) => (await fetch(name)).blob())), stale);
  return { page, origin, deploy: () => (folder = next) };
}

async function assertAnswers(page) {
  assert.deepEqual([await settled(page), await heightOf(page), page.workers().length > 0], ["ready", "-10", true]);
  await type(page, "n", "10^18");
  assert.equal(await heightOf(page), "-2");
}

async function assertExportAnswers(page) {
  await type(page, "n", "10^1000");
  await press(page, "Export");
  const file = join(next, "exported.html");
  writeFileSync(file, await download(page, "HTML"));
  await assertAnswers(await visit(pathToFileURL(file).href, { offline: true }));
}

for (const stale of [["embed.js"], ["detwalk_bg.wasm"], ["embed.js", "detwalk_bg.wasm"], ["worker.js"]]) {
  test(`with a stale ${stale.join(" and ")} the figure and its export work`, async (t) => {
    const { page, origin, deploy } = await visitorWith(t, stale);
    deploy();
    await page.goto(`${origin}/figure.html`);
    await assertAnswers(page);
    await assertExportAnswers(page);
  });
}

test("the functions start with a stale module, and with a stale script after one reload", async (t) => {
  const start = (page) =>
    page.evaluate(async () => {
      const { default: init, walk } = await import("/detwalk.js");
      return init().then(() => String(walk({ xi: "sqrt2", from: "10^1000", count: 1 })), String);
    });
  const first = await visitorWith(t, ["detwalk_bg.wasm"]);
  first.deploy();
  assert.equal(await start(first.page), "-10");

  const { page, deploy } = await visitorWith(t, ["detwalk.js"]);
  deploy();
  assert.match(await start(page), /from different builds. Please reload/);
  await page.reload();
  assert.equal(await start(page), "-10");
});
