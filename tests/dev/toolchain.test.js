// The choices of the installer in scripts/, on machines that are made up of small scripts.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";

const pathOf = (program) => spawnSync("sh", ["-c", `command -v ${program}`], { encoding: "utf8" }).stdout.trim();
const BASICS = "cut find grep gzip head mkdir mktemp mv rm sed sha256sum shasum tar".split(" ").filter(pathOf);
const BINDGEN = readFileSync("Cargo.lock", "utf8").match(/name = "wasm-bindgen"\nversion = "(.*)"/)[1];

const scratch = mkdtempSync(join(tmpdir(), "detwalk-"));
after(() => rmSync(scratch, { recursive: true }));

function writeScript(file, body) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
}

/** A folder that is laid out as both projects' releases are. `trunk` is the body of that program. */
function releases({ trunk = "echo trunk 0.21.14", isIntact = true } = {}) {
  const root = mkdtempSync(join(scratch, "releases-"));
  const publish = (path, suffix, member, body) => {
    const archive = join(root, path);
    writeScript(join(root, member), body);
    mkdirSync(dirname(archive), { recursive: true });
    execFileSync("tar", ["-czf", archive, "-C", root, member]);
    const content = isIntact ? readFileSync(archive) : "another archive";
    const checksum = createHash("sha256").update(content).digest("hex");
    writeFileSync(archive + suffix, suffix === ".sha256" ? `${checksum}\n` : `${checksum}  ${path}\n`);
  };
  publish("trunk-rs/trunk/releases/download/v0.21.14/trunk-aarch64-apple-darwin.tar.gz", ".sha256", "trunk", trunk);
  const name = `wasm-bindgen-${BINDGEN}-aarch64-apple-darwin`;
  const path = `wasm-bindgen/wasm-bindgen/releases/download/${BINDGEN}/${name}.tar.gz`;
  publish(path, ".sha256sum", `${name}/wasm-bindgen`, `echo wasm-bindgen ${BINDGEN}`);
  return root;
}

/** Runs `command` where PATH holds only `programs` and a few basics. Returns its output and their calls. */
function run(programs, { command = "set_up_build", releases = join(scratch, "nothing") } = {}) {
  const home = mkdtempSync(join(scratch, "machine-"));
  mkdirSync(join(home, "lib/rustlib/wasm32-unknown-unknown"), { recursive: true });
  for (const basic of BASICS) symlinkSync(pathOf(basic), join(home, basic));
  const all = {
    "apt-get": "",
    cargo: "",
    cc: "",
    cmp: "",
    curl: `exec ${pathOf("curl")} "$@"`,
    node: "echo v20.11.0",
    npm: "",
    rustc: `case $1 in --version) echo rustc 1.95.0;; *) echo ${home};; esac`,
    rustup: "",
    uname: "case $1 in -s) echo Darwin;; *) echo arm64;; esac",
    ...programs,
  };
  for (const [name, body] of Object.entries(all))
    writeScript(join(home, name), `echo "${name} $*" >>${home}/calls\n${body}`);
  const script = `set -euo pipefail; source scripts/toolchain.sh; source scripts/test.sh; ${command}`;
  const env = { PATH: home, HOME: home, DETWALK_RELEASES: `file://${releases}` };
  const { status, stdout, stderr } = spawnSync(pathOf("bash"), ["-c", script], { env, encoding: "utf8" });
  return {
    status,
    stdout,
    messages: stderr,
    calls: readFileSync(join(home, "calls"), { encoding: "utf8", flag: "a+" }),
  };
}

test("with rustup and an old Rust it says to update, and installs nothing", () => {
  const { status, messages, calls } = run({ rustc: "echo rustc 1.80.1" });
  assert.equal(status, 1);
  assert.match(messages, /rustup update/);
  assert.doesNotMatch(calls, /apt-get|cargo/);
});

test("rustup adds the target where it is missing", () => {
  const { status, calls } = run({ rustc: "echo rustc 1.95.0" });
  assert.equal(status, 0);
  assert.match(calls, /rustup target add wasm32-unknown-unknown/);
  assert.doesNotMatch(calls, /apt-get/);
});

test("Node 18 builds the site, and is told that the tests need a later one", () => {
  const node = "echo v18.19.0";
  assert.equal(run({ node }).status, 0);
  const { status, messages } = run({ node }, { command: "run_tests lint" });
  assert.equal(status, 1);
  assert.match(messages, /needs Node 20\.11 or later, and found v18\.19\.0/);
  assert.match(run({ node: "echo v16.20.2" }).messages, /needs Node 18\.0 or later/);
});

test("a Trunk on PATH is used, unless it is too old", () => {
  assert.doesNotMatch(run({ trunk: "echo trunk 0.22.1" }).calls, /trunk@/);
  assert.match(run({ trunk: "echo trunk 0.17.5" }).calls, /trunk@/);
});

test("the makers' releases are taken, and no tool is compiled", () => {
  const command = "set_up_build; trunk --version; wasm-bindgen --version";
  const { stdout, calls } = run({ trunk: "echo trunk 0.17.5" }, { command, releases: releases() });
  assert.equal(stdout, `trunk 0.21.14\nwasm-bindgen ${BINDGEN}\n`);
  assert.doesNotMatch(calls, /cargo install/);
});

test("a release with the wrong checksum is never run, and the tool is compiled", () => {
  const spoilt = releases({ trunk: 'echo "the release ran" >>"$HOME/calls"; echo trunk 0.21.14', isIntact: false });
  const { status, messages, calls } = run({}, { releases: spoilt });
  assert.equal(status, 0);
  assert.match(messages, /does not have the checksum/);
  assert.match(calls, /cargo install .* trunk@[^]*cargo install .* wasm-bindgen-cli@/);
  assert.doesNotMatch(calls, /the release ran/);
});

test("a release that does not run on this machine is compiled", () => {
  const { calls } = run({}, { releases: releases({ trunk: "exit 126" }) });
  assert.match(calls, /trunk@/);
  assert.doesNotMatch(calls, /wasm-bindgen-cli@/);
});

test("a conda client takes Trunk from conda-forge, and its failure is no obstacle", () => {
  writeScript(join(scratch, "package/trunk"), "echo trunk 0.21.14");
  const micromamba = `while [ "$1" != --prefix ]; do shift; done; mkdir -p "$2"; mv ${scratch}/package "$2/bin"`;
  const { calls } = run({ micromamba });
  assert.match(calls, /--override-channels --channel conda-forge trunk=0\.21\.14/);
  assert.doesNotMatch(calls, /trunk@|trunk-rs/);
  assert.match(run({ conda: "exit 1" }).calls, /trunk-rs[^]*trunk@/);
});

test("a tool whose locked dependencies fail is built with newer ones, and no error is shown", () => {
  const cargo = 'case "$*" in "install --locked"*) echo "error: locked" >&2; exit 101;; esac';
  const { status, messages, calls } = run({ cargo });
  assert.equal(status, 0);
  assert.match(calls, /install --locked .* trunk@[^]*install --quiet .* trunk@/);
  assert.doesNotMatch(messages, /error/);
});

test("a tool that cannot be compiled at all ends the run with Cargo's error", () => {
  const { status, messages } = run({ cargo: 'case $1 in install) echo "error: no linker" >&2; exit 101;; esac' });
  assert.equal(status, 101);
  assert.match(messages, /error: no linker/);
});

test("a part stops at its first failure, and the last line names it", () => {
  const cargo = 'case "$*" in "clippy --quiet"*) exit 101;; esac';
  const { status, messages, calls } = run(
    { cargo, shellcheck: "", prettier: "", eslint: "", rustfmt: "" },
    { command: "run_tests" },
  );
  assert.equal(status, 101);
  assert.match(messages, /FAILED: \.\/dev test lint\n$/);
  assert.doesNotMatch(calls, /cargo (doc|build|test)/);
});

test("a part or a file that does not exist is refused", () => {
  assert.match(run({}, { command: "run_tests brwoser" }).messages, /no part called brwoser. The parts are: lint /);
  assert.match(run({}, { command: "run_tests session nothing" }).messages, /no tests\/session\/nothing\.test\.js/);
});
