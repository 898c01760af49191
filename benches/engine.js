// The public functions in Node, beside PARI/GP and Walnut. Every call is cold: it builds its own tower.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { median, timed } from "./measure.js";
import { a120749, gp, walnut } from "./peers.js";

const dist = process.env.DETWALK_DIST ?? "dist";
const detwalk = await import(pathToFileURL(`${dist}/detwalk.js`).href);
detwalk.initSync({ module: readFileSync(`${dist}/detwalk_bg.wasm`) });

const RADICANDS = [2, 3, 5, 6, 7, 10, 11];

/**
 * An index with this many digits and no pattern in them.
 *
 * @param {number} digits
 * @param {number} seed
 */
const near = (digits, seed) => 10n ** BigInt(digits) - 7n ** BigInt(Math.floor(digits * 1.18) - seed);

/** @typedef {{ work: string, peer: string, ours: number, theirs: number, target: number }} Race */

/**
 * Times `walk` and a PARI/GP call on the same inputs, and checks that they agree on the last value.
 *
 * @param {{ xi: string, from: bigint, count: number, call: string }[]} inputs
 */
function againstGp(inputs) {
  const { time, results } = gp(inputs.map(({ call }) => call));
  /** @type {bigint[]} */
  const ours = [];
  const median = timed(inputs, ({ xi, from, count }) => ours.push(detwalk.walk({ xi, from, count }).at(-1)));
  assert.deepEqual(ours, results);
  return { ours: median, theirs: time };
}

/** @param {number} digits */
function farValue(digits, radicands = RADICANDS) {
  return radicands.map((d) => ({
    xi: `sqrt${d}`,
    from: near(digits, d),
    count: 1,
    call: `fast(${d}, ${near(digits, d)})`,
  }));
}

/** The engine compiles hot wasm a second time, as PARI/GP was compiled ahead. These inputs are not used again. */
function warmUp() {
  for (let round = 0; round < 30; round++) {
    for (const xi of ["sqrt13", "2pi"]) detwalk.walk({ xi, from: near(600, round), count: 20_000 });
    detwalk.automaton({ xi: "sqrt6", set: "forward" });
  }
}

/** Walnut's time for its two definitions, from the times that it reports. */
function walnutTime() {
  const output = walnut(["ost pell [0] [2];", ...[0, 1, 2, 3, 4].flatMap(a120749)]);
  const times = [...output.matchAll(/Total computation time: (\d+)ms/g)].map(([, time]) => Number(time));
  assert.equal(times.length, 10, output);
  return median([0, 2, 4, 6, 8].map((at) => times[at] + times[at + 1]));
}

/** @returns {Race[]} */
export function races() {
  warmUp();
  const consecutive = RADICANDS.map((d) => ({ xi: `sqrt${d}`, from: 1n, count: 1e6, call: `loop(${d}, 10^6)` }));
  const pi = RADICANDS.map((seed) => ({
    xi: "pi",
    from: near(1000, seed),
    count: 1,
    call: `slowpi(${near(1000, seed)})`,
  }));
  // Adding 2 to ξ gives the same walk from a different text.
  const automaton = timed(RADICANDS, (shift) => detwalk.automaton({ xi: `2sqrt2+${2 * shift}`, set: "backward" }));
  return [
    { work: "one S_n(√d) near 10^1000", peer: "PARI/GP, floor sum", target: 10, ...againstGp(farValue(1000)) },
    {
      work: "one S_n(√d) near 10^10000",
      peer: "PARI/GP, floor sum",
      target: 30,
      ...againstGp(farValue(10000, [2, 3, 5])),
    },
    { work: "10^6 consecutive values", peer: "PARI/GP, loop", target: 5, ...againstGp(consecutive) },
    { work: "one S_n(π) near 10^1000", peer: "PARI/GP, floor sum", target: 1, ...againstGp(pi) },
    { work: "the automaton of A120749", peer: "Walnut 6.2", target: 100, ours: automaton, theirs: walnutTime() },
  ];
}

/**
 * Time and memory at tenfold sizes. Wasm memory never shrinks, so each size gets a new instance.
 *
 * @returns {Promise<[work: string, milliseconds: number, megabytes: number][]>}
 */
export async function growth() {
  const module = new WebAssembly.Module(readFileSync(`${dist}/detwalk_bg.wasm`));
  const cases = [
    ...[100, 1000, 10000].flatMap((digits) =>
      ["sqrt2", "pi"].map((xi) => ({ work: `S_n(${xi}) near 10^${digits}`, xi, digits, count: 1 })),
    ),
    ...[1e4, 1e5, 1e6].map((count) => ({ work: `${count} values of sqrt2`, xi: "sqrt2", digits: 10, count })),
  ];
  /** @type {[string, number, number][]} */
  const rows = [];
  for (const { work, xi, digits, count } of cases.toSorted((a, b) => a.count - b.count || a.xi.localeCompare(b.xi))) {
    const fresh = await import(`${pathToFileURL(`${dist}/detwalk.js`)}?${rows.length}`);
    const { memory } = fresh.initSync({ module });
    const time = timed(
      [1, 2, 3, 4, 5].map((seed) => near(digits, seed)),
      (from) => fresh.walk({ xi, from, count }),
    );
    rows.push([work, time, memory.buffer.byteLength / 1e6]);
  }
  return rows;
}
