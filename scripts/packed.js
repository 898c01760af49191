// The module "#packed": built files as strings, for a script that must not fetch anything.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

/**
 * @param {string} folder
 * @param {string} name
 */
export const pack = (folder, name) => gzipSync(readFileSync(join(folder, name)), { level: 9 }).toString("base64");

/**
 * @param {string} folder Where the built files are.
 * @returns {import("esbuild").Plugin}
 */
export function packedFiles(folder) {
  return {
    name: "packed-files",
    setup(bundler) {
      bundler.onResolve({ filter: /^#packed$/ }, ({ path }) => ({ path, namespace: "packed" }));
      bundler.onLoad({ filter: /./, namespace: "packed" }, () => {
        const packed = Object.fromEntries(["embed.js", "detwalk_bg.wasm"].map((name) => [name, pack(folder, name)]));
        const worker = readFileSync(join(folder, "worker.js"), "utf8");
        return { contents: JSON.stringify({ packed, worker }), loader: "json" };
      });
    },
  };
}
