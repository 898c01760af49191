// The built files, as a server and a compiler meet them.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

test("importing any script in Node is harmless", async () => {
  const before = Object.keys(globalThis);
  for (const name of ["embed", "standalone", "worker", "page", "detwalk"]) await import(`../../dist/${name}.js`);
  assert.deepEqual(Object.keys(globalThis), before);
});

test("the site, and each script that travels alone, carries the licences", () => {
  for (const name of ["LICENSES.txt", "embed.js", "standalone.js"]) {
    const text = readFileSync(`dist/${name}`, "utf8");
    const holders = ["detwalk is licensed", "dashu-int", "plotters", "wasm-bindgen", "Rust standard library"];
    for (const words of [...holders, "Permission is hereby granted", "SIL OPEN FONT LICENSE"])
      assert.ok(text.includes(words), `${name} lacks ${words}`);
  }
});

test("the types compile with an ordinary library, and know the `change` event", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "detwalk-"));
  t.after(() => rmSync(folder, { recursive: true }));
  cpSync("dist/detwalk.d.ts", join(folder, "detwalk.d.ts"));
  cpSync("www/npm/embed.d.ts", join(folder, "embed.d.ts"));
  cpSync("tests/module/client.ts", join(folder, "client.ts"));
  const compilerOptions = { strict: true, noEmit: true, lib: ["es2020", "dom"], target: "es2020", types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  assert.equal(execFileSync("node_modules/.bin/tsc", ["--project", folder], { encoding: "utf8" }), "");
});
