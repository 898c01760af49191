// Trunk runs this after it has built the wasm module: it bundles www/ beside that module.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { packedFiles } from "./packed.js";

const outdir = process.env.TRUNK_STAGING_DIR ?? "dist";

/** The oldest browsers that work. esbuild flattens nested CSS and adds prefixes for them. */
const BROWSERS = ["chrome111", "firefox121", "safari16.4"];
/** The scripts parse in browsers that are older still, so that those can be told what they lack. */
const SYNTAX = "es2020";

// A custom element must name its attributes before the wasm has loaded, so they are asked for now.
const wasm = await import(pathToFileURL(resolve(outdir, "detwalk.js")).href);
wasm.initSync({ module: readFileSync(join(outdir, "detwalk_bg.wasm")) });
const CATALOGUE = JSON.stringify(wasm._catalogue());

/** @type {import("esbuild").BuildOptions} */
const styles = { bundle: true, minify: true, target: BROWSERS, logLevel: "warning" };

/** @type {import("esbuild").Plugin} The element's style sheet goes into its script, as minified text. */
const cssAsText = {
  name: "css-as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { outputFiles } = await build({ ...styles, entryPoints: [path], write: false });
      return { contents: outputFiles?.[0].text, loader: "text" };
    });
  },
};

/**
 * @param {string} entry
 * @param {string} name
 * @param {"esm" | "iife"} format
 * @param {"beside" | "inside"} files Where the script finds the wasm module and the worker.
 */
function script(entry, name, format, files = "beside") {
  return build({
    entryPoints: [entry],
    outfile: join(outdir, name),
    format,
    bundle: true,
    minify: true,
    target: SYNTAX,
    // A classic script is read in the encoding of its page, which may be any.
    charset: format === "esm" ? "utf8" : "ascii",
    alias: { "#wasm": resolve(outdir, "detwalk.js"), "#files": resolve(`www/session/files-${files}.js`) },
    define: { CATALOGUE, ...(format === "iife" && { "import.meta.url": "undefined" }) },
    loader: { ".woff2": "binary" },
    plugins: [cssAsText, packedFiles(outdir)],
    logLevel: "warning",
  });
}

await Promise.all([
  script("www/embed.js", "embed.js", "esm"),
  script("www/page/page.js", "page.js", "esm"),
  // A classic script, because only those can be imported into a worker from another origin without CORS.
  script("www/worker.js", "worker.js", "iife"),
  build({ ...styles, entryPoints: ["www/page/page.css"], outdir }),
]);
await script("www/embed.js", "standalone.js", "iife", "inside");
