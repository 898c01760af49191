// Trunk runs this after it has built the wasm module: it bundles www/ beside that module.
import { join } from "node:path";
import { build } from "esbuild";

const outdir = process.env.TRUNK_STAGING_DIR ?? "dist";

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
  logLevel: "warning",
};

await Promise.all([
  build({ ...shared, entryPoints: ["www/embed.js"], format: "esm", plugins: [cssAsText] }),
  build({ ...shared, entryPoints: ["www/page/page.js"], format: "esm" }),
  // A classic script, because only those can be imported into a worker from another origin without CORS.
  build({ ...shared, entryPoints: ["www/worker.js"], format: "iife", define: { "import.meta.url": "undefined" } }),
]);
