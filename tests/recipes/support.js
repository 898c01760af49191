import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { heightOf, settled, type } from "../browser/support.js";

export const FIGURE = '<det-walk xi="sqrt2" n="10^1000" embed="1"></det-walk>';

/** A folder with the given files, for as long as the test `t` runs. */
export function project(t, files) {
  const folder = mkdtempSync(join(tmpdir(), "detwalk-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const run = (program, ...options) => execFileSync(program, options, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  return { folder, run };
}

/** Sees `FIGURE` give its value, and then another. Both values are from PARI/GP's floor sum. */
export async function assertAnswers(scope) {
  await scope.locator("det-walk").first().scrollIntoViewIfNeeded();
  assert.deepEqual([await settled(scope), await heightOf(scope)], ["ready", "-10"]);
  await type(scope, "n", "10^18");
  assert.equal(await heightOf(scope), "-2");
}
