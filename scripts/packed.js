// The modules "#packed" and "#worker": built files as strings, for a script that must not fetch them.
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
      const files = ["embed.js", "detwalk_bg.wasm", "encoders.js"];
      bundler.onResolve({ filter: /^#(packed|worker)$/ }, ({ path }) => ({ path, namespace: "packed" }));
      bundler.onLoad({ filter: /./, namespace: "packed" }, ({ path }) => {
        const exports =
          path === "#worker"
            ? { worker: readFileSync(join(folder, "worker.js"), "utf8") }
            : { packed: Object.fromEntries(files.map((name) => [name, pack(folder, name)])) };
        return { contents: JSON.stringify(exports), loader: "json" };
      });
    },
  };
}
