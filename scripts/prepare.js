// npm runs this in a fresh clone when someone installs by git URL, which has to build the package. It also runs it
// after `npm ci` here, which must not.
import { execFileSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { sep } from "node:path";

const [calledFrom, here] = [process.env.INIT_CWD ?? ".", "."].map((folder) => realpathSync(folder) + sep);
// npm first installs the clone's own dependencies, and marks that with this variable.
const isInstallingDependencies = "_PACOTE_NO_PREPARE_" in process.env;
if (!calledFrom.startsWith(here) && !isInstallingDependencies) execFileSync("./dev", ["npm"], { stdio: "inherit" });
