// The choices of scripts/toolchain.sh, on machines that are made up of small scripts.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

const pathOf = (program) => spawnSync("sh", ["-c", `command -v ${program}`], { encoding: "utf8" }).stdout.trim();

/** Runs `set_up_build` where PATH holds only `programs` and a few basics. Returns its messages and their calls. */
function setUp(programs) {
  const home = mkdtempSync(join(tmpdir(), "detwalk-"));
  try {
    mkdirSync(join(home, "lib/rustlib/wasm32-unknown-unknown"), { recursive: true });
    for (const basic of ["cut", "grep", "sed"]) symlinkSync(pathOf(basic), join(home, basic));
    const rustc = `case $1 in --version) echo rustc 1.95.0;; *) echo ${home};; esac`;
    const all = { cc: "", node: "", npm: "", cmp: "", rustup: "", "apt-get": "", cargo: "", rustc, ...programs };
    for (const [name, body] of Object.entries(all))
      writeFileSync(join(home, name), `#!/bin/sh\necho "${name} $*" >>${home}/calls\n${body}\n`, { mode: 0o755 });
    const script = "set -euo pipefail; source scripts/toolchain.sh; set_up_build";
    const env = { PATH: home, HOME: home };
    const { status, stderr } = spawnSync(pathOf("bash"), ["-c", script], { env, encoding: "utf8" });
    return { status, messages: stderr, calls: readFileSync(join(home, "calls"), "utf8") };
  } finally {
    rmSync(home, { recursive: true });
  }
}

test("with rustup and an old Rust it says to update, and installs nothing", () => {
  const { status, messages, calls } = setUp({ rustc: "echo rustc 1.80.1" });
  assert.equal(status, 1);
  assert.match(messages, /rustup update/);
  assert.doesNotMatch(calls, /apt-get|cargo/);
});

test("rustup adds the target where it is missing", () => {
  const { status, calls } = setUp({ rustc: "echo rustc 1.95.0" });
  assert.equal(status, 0);
  assert.match(calls, /rustup target add wasm32-unknown-unknown/);
  assert.doesNotMatch(calls, /apt-get/);
});

test("a Trunk on PATH is used, unless it is too old", () => {
  assert.doesNotMatch(setUp({ trunk: "echo trunk 0.22.1" }).calls, /trunk@/);
  assert.match(setUp({ trunk: "echo trunk 0.17.5" }).calls, /trunk@/);
});

test("a tool whose locked dependencies fail is built with newer ones", () => {
  const { status, calls } = setUp({ cargo: 'case "$*" in *--locked*) exit 101;; esac' });
  assert.equal(status, 0);
  assert.match(calls, /--bin trunk --locked trunk@\S+\ncargo install .* --bin trunk trunk@/);
});
