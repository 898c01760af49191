// Writes the npm package's files to packages/npm/, from the build in dist/.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { pack } from "./packed.js";
import { PROJECT } from "./project.js";

const FOLDER = "packages/npm";
const BUILT = [
  "detwalk.js",
  "detwalk.d.ts",
  "detwalk_bg.wasm",
  "embed.js",
  "worker.js",
  "encoders.js",
  "standalone.js",
  "LICENSE-OFL",
  "LICENSES.txt",
];
const WRITTEN = ["LICENSE-MIT", "LICENSE-APACHE", "README.md", "www/npm/node.js", "www/npm/embed.d.ts"];

rmSync(FOLDER, { recursive: true, force: true });
for (const file of [...BUILT.map((name) => `dist/${name}`), ...WRITTEN]) cpSync(file, `${FOLDER}/${basename(file)}`);
await build({
  entryPoints: ["www/npm/development.js"],
  outdir: FOLDER,
  bundle: true,
  format: "esm",
  external: ["./detwalk.js"],
  define: { PACKED_WASM: JSON.stringify(pack("dist", "detwalk_bg.wasm")) },
});

// The repository's own manifest points into this folder, for an install by git URL. The tarball's is the same, flat.
const flat = readFileSync("package.json", "utf8").replaceAll(`./${FOLDER}/`, "./");
const { name, version, description, license, keywords, type, types, exports } = JSON.parse(flat);
const addresses = {
  ...(PROJECT.site && { homepage: PROJECT.site }),
  ...(PROJECT.repository && { repository: { type: "git", url: `git+${PROJECT.repository}.git` } }),
};
const manifest = { name, version, description, license, keywords, ...addresses, type, types, exports };
writeFileSync(`${FOLDER}/package.json`, JSON.stringify(manifest, null, 2));
