// `./dev package`: writes the site, the npm package and the crate to packages/, from the build in dist/.
import { execFileSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { resolve } from "node:path";

/**
 * @param {string[]} command
 * @param {string} [cwd]
 */
const run = ([program, ...options], cwd) =>
  execFileSync(program, options, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

const metadata = JSON.parse(run(["cargo", "metadata", "--no-deps", "--format-version", "1"]));
const { name, version } = metadata.packages.find((/** @type {{ name: string }} */ { name }) => name === "detwalk");
const out = resolve("packages");
rmSync(out, { recursive: true, force: true });

const site = `${name}-site-${version}`;
cpSync("dist", `${out}/${site}`, { recursive: true });
run(["zip", "--quiet", "--recurse-paths", "--move", `${site}.zip`, site], out);

await import("./npm.js");
run(["npm", "pack", "--silent", "--pack-destination", out], `${out}/npm`);
rmSync(`${out}/npm`, { recursive: true });

run(["cargo", "package", "--locked", "--allow-dirty", "--quiet"]);
cpSync(`${metadata.target_directory}/package/${name}-${version}.crate`, `${out}/${name}-${version}.crate`);
console.log(run(["ls", "-1", "packages"]));
