// The native peers: PARI/GP and Walnut.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median } from "./measure.js";

/** The floor sum of baseline.gp for π, with 20 digits to spare. */
const PI = `slowpi(n) = my(q = 10^20 * n^2, p); localprec(#digits(q) + 20); p = floor(Pi * q); \
n - 2 * floorsum(n, q, p, p) + 4 * floorsum(n, 2 * q, p, p);`;

/**
 * Evaluates each call once. Start-up is not counted.
 *
 * @param {string[]} calls
 * @returns {{ time: number, results: bigint[] }} The median in milliseconds.
 */
export function gp(calls) {
  const timedCall = (/** @type {string} */ call) => `t = getwalltime(); r = ${call}; print(getwalltime() - t, " ", r);`;
  const input = [PI, ...calls.map(timedCall)].join("\n");
  const output = execFileSync("gp", ["-q", "-f", "-s", "200M", "benches/baseline.gp"], { input, encoding: "utf8" });
  const lines = output
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  return { time: median(lines.map(([time]) => Number(time))), results: lines.map(([, result]) => BigInt(result)) };
}

const LONGEST_RUN = 600_000;
const FOLDERS = [
  "Command Files",
  "Automata Library",
  "Custom Bases",
  "Macro Library",
  "Morphism Library",
  "Result",
  "Transducer Library",
  "Word Automata Library",
];

/**
 * Runs `Command Files/proof.txt` in a fresh Walnut folder, and returns what it printed.
 *
 * @param {Record<string, string>} files By their paths in that folder.
 */
export function runWalnut(files) {
  const cwd = mkdtempSync(join(tmpdir(), "walnut-"));
  try {
    FOLDERS.forEach((folder) => mkdirSync(join(cwd, folder)));
    for (const [path, text] of Object.entries(files)) writeFileSync(join(cwd, path), text);
    const command = ["-jar", process.env.WALNUT_JAR ?? "", "proof.txt"];
    return execFileSync("java", command, { cwd, input: "", encoding: "utf8", timeout: LONGEST_RUN });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/**
 * @param {string[]} commands
 * @param {Record<string, string>} automata Files for Walnut's Automata Library.
 */
export function walnut(commands, automata = {}) {
  const files = Object.entries(automata).map(([name, text]) => [`Automata Library/${name}.txt`, text]);
  return runWalnut({ ...Object.fromEntries(files), "Command Files/proof.txt": [...commands, "exit;", ""].join("\n") });
}

/**
 * Walnut's own way to A120749, by Schaeffer, Shallit and Zorcic's automaton for ⌊n√2⌋.
 *
 * @param {string | number} tag Makes the names of this copy its own.
 */
export function a120749(tag) {
  return [
    `reg shift${tag} {0,1,2} {0,1,2} "([0,0]|([0,1][1,1]*([1,0]|[1,2][2,0]))|[0,2][2,0])*";`,
    `def beatty${tag} "?msd_pell (n=0 & z=0) | Eu,v n=u+1 & $shift${tag}(u,v) & v+n=z+2*u":`,
    `def back${tag} "?msd_pell Ek $beatty${tag}(2*n,2*k+1)":`,
  ];
}
