// The recipes of docs/embedding.md for tools that write documents.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { pathToFileURL } from "node:url";
import { serve, site } from "../browser/support.js";
import { FIGURE, assertAnswers, project } from "./support.js";

const { visit, home, close, closePages } = await site();
after(close);
afterEach(closePages);

const STANDALONE = readFileSync("dist/standalone.js");
const SNIPPET = `<script src="standalone.js"></script>\n${FIGURE}`;
const fromDisk = (folder, file) => visit(pathToFileURL(join(folder, file)).href);

test("pandoc, with every resource inside the page", async (t) => {
  const { folder, run } = project(t, {
    "standalone.js": STANDALONE,
    "talk.md": `% A talk\n\n\`\`\`{=html}\n${SNIPPET}\n\`\`\`\n`,
    "elsewhere/.keep": "",
  });
  run("pandoc", "talk.md", "--self-contained", "--output=elsewhere/talk.html");
  await assertAnswers(await fromDisk(folder, "elsewhere/talk.html"));
});

test("Marp", async (t) => {
  const { folder, run } = project(t, { "standalone.js": STANDALONE, "talk.md": `# A talk\n\n${SNIPPET}\n` });
  run("marp", "--no-stdin", "--html", "talk.md");
  await assertAnswers(await fromDisk(folder, "talk.html"));
});

test("MkDocs", async (t) => {
  const { folder, run } = project(t, {
    "mkdocs.yml": "site_name: Notes\ntheme: {name: mkdocs, highlightjs: false}\nextra_javascript: [standalone.js]\n",
    "docs/standalone.js": STANDALONE,
    "docs/index.md": `# Notes\n\n${FIGURE}\n`,
  });
  run("mkdocs", "build", "--quiet");
  const server = await serve({ "/": join(folder, "site") });
  t.after(server.close);
  await assertAnswers(await visit(server.origin));
});

test("Sphinx, where Furo's dark theme gets a dark figure", async (t) => {
  const { folder, run } = project(t, {
    "conf.py": 'html_theme = "furo"\nhtml_static_path = ["_static"]\nhtml_js_files = ["standalone.js"]\n',
    "_static/standalone.js": STANDALONE,
    "index.rst": `Notes\n=====\n\n.. raw:: html\n\n   ${FIGURE}\n`,
  });
  run("sphinx-build", "--quiet", ".", "site");
  const server = await serve({ "/": join(folder, "site") });
  t.after(server.close);
  const page = await visit(server.origin, { colorScheme: "dark" });
  await assertAnswers(page);
  await page.locator(".figure.dark").waitFor();
});

test("a Jupyter notebook, run and converted by nbconvert", async (t) => {
  const source = `from IPython.display import IFrame\nIFrame("${home}?xi=sqrt2&n=10^1000&embed=1", "100%", 480)`;
  const cells = [{ id: "walk", cell_type: "code", source, metadata: {}, outputs: [], execution_count: null }];
  const { folder, run } = project(t, {
    "notes.ipynb": JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 5 }),
  });
  // The basic template loads nothing from the network.
  run("jupyter", "nbconvert", "--execute", "--to=html", "--template=basic", "notes.ipynb");
  await assertAnswers((await fromDisk(folder, "notes.html")).frameLocator("iframe"));
});
