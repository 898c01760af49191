// The npm package, from its tarball and from git, with no configuration.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { on } from "node:events";
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { serve, site } from "../browser/support.js";
import { FIGURE, assertAnswers, project } from "./support.js";

const { visit, close, closePages } = await site();
after(close);
afterEach(closePages);

const TARBALL = resolve(
  "packages",
  readdirSync("packages").find((name) => name.endsWith(".tgz")),
);
const MAIN = `import "detwalk/embed";
import init, { walk } from "detwalk";
init().then(() => (document.title = walk({ xi: "sqrt2", from: "10^1000", count: 1 })));`;

function app(t, page, script) {
  const made = project(t, {
    "package.json": '{ "type": "module" }',
    "src/index.js": MAIN,
    [page]: `<!doctype html><meta charset="utf-8">${script}${FIGURE}`,
  });
  made.run("npm", "install", "--no-audit", TARBALL);
  return made;
}

async function assertWorks(url) {
  const page = await visit(url);
  await page.waitForFunction(() => document.title === "-10");
  await assertAnswers(page);
}

async function assertBuildWorks(t, folder) {
  const server = await serve({ "/": join(folder, "dist") });
  t.after(server.close);
  await assertWorks(server.origin);
}

for (const version of [6, 8]) {
  const vite = `${process.env.RECIPE_TOOLS}/node_modules/vite${version}/bin/vite.js`;
  const viteApp = (t) => app(t, "index.html", '<script type="module" src="/src/index.js"></script>');

  test(`Vite ${version}, serving`, async (t) => {
    const server = spawn("node", [vite, "--host", "127.0.0.1"], { cwd: viteApp(t).folder });
    try {
      for await (const [chunk] of on(server.stdout, "data", { signal: AbortSignal.timeout(60_000) })) {
        const [url] = stripVTControlCharacters(String(chunk)).match(/http:\S+/) ?? [];
        if (url) return await assertWorks(url);
      }
    } finally {
      server.kill();
    }
  });

  test(`Vite ${version}, building`, async (t) => {
    const { folder, run } = viteApp(t);
    run("node", vite, "build");
    await assertBuildWorks(t, folder);
  });
}

test("webpack", async (t) => {
  const { folder, run } = app(t, "dist/index.html", '<script defer src="main.js"></script>');
  run("webpack", "--mode=production");
  await assertBuildWorks(t, folder);
});

test("VitePress, which imports the element on a server too", async (t) => {
  const { folder, run } = project(t, {
    "package.json": '{ "type": "module" }',
    ".vitepress/config.js": `export default { outDir: "dist",
      vue: { template: { compilerOptions: { isCustomElement: (tag) => tag === "det-walk" } } } };`,
    "index.md": `<script setup>\nimport "detwalk/embed";\n</script>\n\n# A lecture\n\n${FIGURE}\n`,
  });
  run("npm", "install", "--no-audit", TARBALL, "vitepress@1");
  run("npx", "vitepress", "build");
  const server = await serve({ "/": join(folder, "dist") });
  t.after(server.close);
  await assertAnswers(await visit(server.origin));
});

function assertInstalled({ run }) {
  const program = `import "detwalk/embed"; import init, { walk } from "detwalk"; await init();
    console.log(String(walk({ xi: "sqrt2", from: "10^1000", count: 1 })))`;
  assert.equal(run("node", "--input-type=module", "--eval", program), "-10\n");
}

const GIT_URL = `git+${pathToFileURL(".")}`;

test("npm installs the last commit by its git URL", (t) => {
  const made = project(t, { "package.json": "{}" });
  made.run("npm", "install", "--no-audit", GIT_URL);
  assertInstalled(made);
});

test("pnpm installs the last commit by its git URL", (t) => {
  const made = project(t, { "package.json": "{}", "pnpm-workspace.yaml": "dangerouslyAllowAllBuilds: true" });
  made.run("pnpm", "add", GIT_URL);
  assertInstalled(made);
});

test("`npm pack` in a fresh checkout builds the package", (t) => {
  const made = project(t, { "package.json": "{}" });
  made.run("git", "clone", "--quiet", resolve("."), "checkout");
  const [{ filename }] = JSON.parse(made.run("sh", "-c", "cd checkout && npm pack --json"));
  made.run("npm", "install", "--no-audit", `./checkout/${filename}`);
  assertInstalled(made);
});
