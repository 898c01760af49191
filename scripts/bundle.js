// Trunk runs this after it has built the wasm module: it bundles www/ beside that module.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const outdir = process.env.TRUNK_STAGING_DIR ?? "dist";

// A custom element must name its attributes before the wasm has loaded, so they are asked for now.
const wasm = await import(pathToFileURL(resolve(outdir, "detwalk.js")).href);
wasm.initSync({ module: readFileSync(join(outdir, "detwalk_bg.wasm")) });
const catalogue = JSON.stringify(wasm._catalogue());

/** @type {import("esbuild").Plugin} The element's style sheet goes into its script, as minified text. */
const cssAsText = {
  name: "css-as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { outputFiles } = await build({ entryPoints: [path], bundle: true, minify: true, write: false });
      return { contents: outputFiles[0].text, loader: "text" };
    });
  },
};

/** @type {import("esbuild").BuildOptions} */
const shared = {
  outdir,
  bundle: true,
  minify: true,
  target: "es2022",
  charset: "utf8",
  alias: { "#wasm": join(outdir, "detwalk.js") },
  define: { CATALOGUE: catalogue },
  logLevel: "warning",
};

await Promise.all([
  build({ ...shared, entryPoints: ["www/embed.js"], format: "esm", plugins: [cssAsText] }),
  build({ ...shared, entryPoints: ["www/page/page.js"], format: "esm" }),
  // A classic script, because only those can be imported into a worker from another origin without CORS.
  build({ ...shared, entryPoints: ["www/worker.js"], format: "iife", define: { "import.meta.url": "undefined" } }),
]);
