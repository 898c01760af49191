// Builds the package before it is packed. `npm pack` and pnpm's install by git URL run this as `prepack`, and npm's
// install by git URL only as `prepare`. So does `npm ci` here, which must not build.
import { execFileSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { sep } from "node:path";

const [calledFrom, here] = [process.env.INIT_CWD ?? ".", "."].map((folder) => realpathSync(folder) + sep);
// npm first installs the clone's own dependencies, and marks that with this variable.
const isInstallingDependencies = "_PACOTE_NO_PREPARE_" in process.env;
const isInstalledElsewhere = !calledFrom.startsWith(here) && !isInstallingDependencies;

if (process.env.npm_lifecycle_event === "prepack" || isInstalledElsewhere) {
  // The packer's own settings, such as --dry-run, must not reach the `npm ci` of the build.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_config_dry_run$/i.test(name)));
  // Standard output is the packer's, which may print JSON there.
  execFileSync("./dev", ["npm"], { env, stdio: ["ignore", process.stderr, process.stderr] });
}
