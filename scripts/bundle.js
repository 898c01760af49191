// Trunk runs this after it has built the wasm module: it bundles www/ beside that module.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { finishFrontPage } from "./front-page.js";
import { writeManual } from "./manual.js";
import { notices } from "./notices.js";
import { packedFiles } from "./packed.js";
import { PROJECT } from "./project.js";
import { stamp } from "./stamp.js";

const outdir = process.env.TRUNK_STAGING_DIR ?? "dist";

/** The oldest browsers that work. esbuild flattens nested CSS and adds prefixes for them. */
const BROWSERS = ["chrome111", "firefox121", "safari16.4"];
/** The scripts parse in browsers that are older still, so that those can be told what they lack. */
const SYNTAX = "es2020";

// A custom element must name its attributes before the wasm has loaded, so they are asked for now.
const wasm = await import(pathToFileURL(resolve(outdir, "detwalk.js")).href);
wasm.initSync({ module: readFileSync(join(outdir, "detwalk_bg.wasm")) });
const CATALOGUE = JSON.stringify(wasm._catalogue());
const QUERIES = JSON.stringify(wasm._queries());
const BUILD = JSON.stringify(stamp(join(outdir, "detwalk_bg.wasm")));
const MODULE_BYTES = String(statSync(join(outdir, "detwalk_bg.wasm")).size);

const NOTICES = notices();
writeFileSync(join(outdir, "LICENSES.txt"), NOTICES);

// Only a class of our own page can be disposed of, and naming that needs a library that most projects do not load.
const types = join(outdir, "detwalk.d.ts");
writeFileSync(types, readFileSync(types, "utf8").replace(/^.*\[Symbol\.dispose\].*\n/gm, ""));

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
 * @param {object} options
 * @param {"esm" | "iife"} options.format
 * @param {"beside" | "inside"} [options.files] Where the script finds the wasm module.
 * @param {boolean} [options.travels] Whether it is copied around alone, and so must hold the licences itself.
 * @param {boolean} [options.minify]
 */
function script(entry, name, { format, files = "beside", travels = false, minify = true }) {
  return build({
    entryPoints: [entry],
    outfile: join(outdir, name),
    allowOverwrite: true,
    format,
    bundle: true,
    minify,
    target: SYNTAX,
    // A classic script is read in the encoding of its page, which may be any.
    charset: format === "esm" ? "utf8" : "ascii",
    alias: { "#wasm": resolve(outdir, "detwalk.js"), "#files": resolve(`www/session/files-${files}.js`) },
    define: {
      PROJECT: JSON.stringify(PROJECT),
      BUILD,
      CATALOGUE,
      QUERIES,
      MODULE_BYTES,
      ...(format === "iife" && { "import.meta.url": "undefined" }),
    },
    footer: { js: travels ? `/*!\n${NOTICES.replaceAll("*/", "* /")}*/` : "/*! detwalk: see LICENSES.txt */" },
    loader: { ".woff2": "binary" },
    plugins: [cssAsText, packedFiles(outdir)],
    logLevel: "warning",
  });
}

await script("www/encoders.js", "encoders.js", { format: "esm" });
// Each of these scripts holds the one before it.
await script("www/worker.js", "worker.js", { format: "iife" });
await script("www/embed.js", "embed.js", { format: "esm", travels: true });
await script("www/embed.js", "standalone.js", { format: "iife", files: "inside", travels: true });

await script("www/page/page.js", "page.js", { format: "esm" });
await build({ ...styles, entryPoints: ["www/page/page.css"], outdir });
finishFrontPage(outdir, wasm);
await build({ ...styles, entryPoints: ["www/page/manual.css"], outdir: join(outdir, "manual") });
writeManual(join(outdir, "manual"), wasm._catalogue().parameters);
// Last, since it takes the place of wasm-bindgen's script, which the others import.
await script("www/module.js", "detwalk.js", { format: "esm", minify: false });
