// `./dev package`: writes the site, the npm package and the crate to packages/, from the build in dist/.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

/**
 * @param {string[]} command
 * @param {string} [cwd]
 */
const run = ([program, ...options], cwd) =>
  execFileSync(program, options, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

const metadata = JSON.parse(run(["cargo", "metadata", "--no-deps", "--format-version", "1"]));
const { name, version, description, license, keywords } = metadata.packages[0];
const out = resolve("packages");
const LICENSES = ["LICENSE-MIT", "LICENSE-APACHE"];
rmSync(out, { recursive: true, force: true });

const site = `${name}-site-${version}`;
cpSync("dist", `${out}/${site}`, { recursive: true });
LICENSES.forEach((file) => cpSync(file, `${out}/${site}/${file}`));
run(["zip", "--quiet", "--recurse-paths", "--move", `${site}.zip`, site], out);

const npm = `${out}/npm`;
mkdirSync(npm);
for (const file of ["detwalk.js", "detwalk.d.ts", "detwalk_bg.wasm", "embed.js", "worker.js"])
  cpSync(`dist/${file}`, `${npm}/${file}`);
for (const file of [...LICENSES, "README.md"]) cpSync(file, `${npm}/${file}`);
cpSync("www/npm", npm, { recursive: true });
const exports = {
  ".": { types: "./detwalk.d.ts", node: "./node.js", default: "./detwalk.js" },
  "./embed": { types: "./embed.d.ts", default: "./embed.js" },
  "./detwalk_bg.wasm": "./detwalk_bg.wasm",
};
const manifest = { name, version, description, license, keywords, type: "module", types: "detwalk.d.ts", exports };
writeFileSync(`${npm}/package.json`, JSON.stringify(manifest, null, 2));
run(["npm", "pack", "--silent", "--pack-destination", out], npm);
rmSync(npm, { recursive: true });

run(["cargo", "package", "--locked", "--allow-dirty", "--quiet"]);
cpSync(`${metadata.target_directory}/package/${name}-${version}.crate`, `${out}/${name}-${version}.crate`);
console.log(run(["ls", "-1", "packages"]));
