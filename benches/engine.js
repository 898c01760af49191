// The public functions in Node, beside PARI/GP and Walnut. A call is cold, and builds its own tower, unless its walk is kept.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { median, timed } from "./measure.js";
import { a120749, gp, walnut } from "./peers.js";

const dist = process.env.DETWALK_DIST ?? "dist";
const detwalk = await import(pathToFileURL(`${dist}/detwalk.js`).href);
detwalk.initSync({ module: readFileSync(`${dist}/detwalk_bg.wasm`) });

const RADICANDS = [2, 3, 5, 6, 7, 10, 11];
/** A call of a few milliseconds needs more samples than that for a steady median. */
const MANY_RADICANDS = [2, 3, 5, 6, 7, 10, 11, 13, 14, 15, 17, 19, 21, 22, 23, 26, 29, 30, 31, 33, 34];

/**
 * An index with this many digits and no pattern in them.
 *
 * @param {number} digits
 * @param {number} seed
 */
const near = (digits, seed) => 10n ** BigInt(digits) - 7n ** BigInt(Math.floor(digits * 1.18) - seed);

/** @typedef {{ work: string, peer: string, ours: number, theirs: number }} Race */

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

/**
 * @param {number} digits
 * @param {number[]} radicands
 */
function farValue(digits, radicands) {
  return radicands.map((d) => ({
    xi: `sqrt${d}`,
    from: near(digits, d),
    count: 1,
    call: `fast(${d}, ${near(digits, d)})`,
  }));
}

/**
 * 10,000 values near 10^9, summed so that both sides can be checked.
 *
 * @param {(i: number, n: number) => bigint} valueAt
 * @param {string} inGp The radicand, as a formula in `i`.
 */
function manyValues(valueAt, inGp) {
  const rounds = [1, 2, 3, 4, 5];
  const { time, results } = gp(rounds.map((round) => `sum(i = 1, 10^4, fast(${inGp}, 10^9 + ${round} * 7919 * i))`));
  /** @type {bigint[]} */
  const sums = [];
  const ours = timed(rounds, (round) => {
    let sum = 0n;
    for (let i = 1; i <= 1e4; i++) sum += valueAt(i, 1e9 + round * 7919 * i);
    sums.push(sum);
  });
  assert.deepEqual(sums, results);
  return { ours, theirs: time };
}

/** @param {{ at(n: bigint): bigint }} kept The walk of √2. */
function keptFarValues(kept) {
  const indices = MANY_RADICANDS.map((seed) => near(1000, seed));
  const { time, results } = gp(indices.map((n) => `fast(2, ${n})`));
  assert.deepEqual(
    indices.map((n) => kept.at(n)),
    results,
  );
  return { ours: timed(indices, (n) => kept.at(n)), theirs: time };
}

/**
 * A list of 10^6 terms of √2's walk. The peer is told where the list ends.
 *
 * @param {() => bigint[] | BigInt64Array} list
 * @param {string} inGp
 */
function longList(list, inGp) {
  const last = list().at(-1);
  const rounds = [1, 2, 3, 4, 5];
  const { time, results } = gp(rounds.map(() => `${inGp}(2, ${last})`));
  assert.equal(results[0], last);
  return { ours: timed(rounds, list), theirs: time };
}

/** The engine compiles hot wasm a second time, as PARI/GP was compiled ahead. These inputs are not used again. */
function warmUp() {
  for (let round = 0; round < 30; round++) {
    for (const xi of ["sqrt37", "2pi"]) detwalk.walk({ xi, from: near(600, round), count: 20_000 });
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
  const kept = new detwalk.Walk({ xi: "sqrt2" });
  const consecutive = RADICANDS.map((d) => ({ xi: `sqrt${d}`, from: 1n, count: 1e6, call: `loop(${d}, 10^6)` }));
  const pi = MANY_RADICANDS.map((seed) => ({
    xi: "pi",
    from: near(1000, seed),
    count: 1,
    call: `slowpi(${near(1000, seed)})`,
  }));
  // Adding 2 to ξ gives the same walk from a different text.
  const automaton = timed(RADICANDS, (shift) => detwalk.automaton({ xi: `2sqrt2+${2 * shift}`, set: "backward" }));
  return [
    {
      work: "one S_n(√d) near 10^1000",
      peer: "PARI/GP, floor sum",
      ...againstGp(farValue(1000, MANY_RADICANDS)),
    },
    {
      work: "one S_n(√d) near 10^10000",
      peer: "PARI/GP, floor sum",
      ...againstGp(farValue(10000, [2, 3, 5])),
    },
    { work: "10^6 consecutive values", peer: "PARI/GP, loop", ...againstGp(consecutive) },
    { work: "one S_n(π) near 10^1000", peer: "PARI/GP, floor sum", ...againstGp(pi) },
    {
      work: "10,000 values near 10^9, each with its own √d",
      peer: "PARI/GP, floor sum",
      ...manyValues((i, from) => detwalk.walk({ xi: `sqrt(${4 * i + 2})`, from, count: 1 })[0], "4 * i + 2"),
    },
    {
      work: "10,000 values near 10^9 of one kept walk",
      peer: "PARI/GP, floor sum",
      ...manyValues((_, n) => kept.at(n), "2"),
    },
    { work: "a value near 10^1000 of one kept walk", peer: "PARI/GP, floor sum", ...keptFarValues(kept) },
    {
      work: "the first 10^6 zeros of √2",
      peer: "PARI/GP, loop",
      ...longList(() => detwalk.zeros({ xi: "sqrt2", count: 1e6 }), "zerolist"),
    },
    {
      work: "the same, as a typed array",
      peer: "PARI/GP, loop",
      ...longList(() => detwalk.zeros({ xi: "sqrt2", count: 1e6, array: "BigInt64Array" }), "zerolist"),
    },
    {
      work: "the first 10^6 steps up",
      peer: "PARI/GP, loop",
      ...longList(() => detwalk.steps({ xi: "sqrt2", direction: "forward", count: 1e6 }), "forwardlist"),
    },
    { work: "the automaton of A120749", peer: "Walnut 6.2", ours: automaton, theirs: walnutTime() },
  ];
}

/**
 * Time and memory at tenfold sizes. Wasm memory never shrinks, so each size gets a new instance.
 *
 * @returns {Promise<[work: string, milliseconds: number, megabytes: number][]>}
 */
export async function growth() {
  const module = new WebAssembly.Module(readFileSync(`${dist}/detwalk_bg.wasm`));
  /** @type {[work: string, call: (module: any, seed: number) => unknown][]} */
  const cases = [];
  for (const xi of ["sqrt2", "pi"])
    for (const digits of [1000, 10000])
      cases.push([`S_n(${xi}) near 10^${digits}`, (m, seed) => m.walk({ xi, from: near(digits, seed), count: 1 })]);
  cases.push(["S_n(22/7) near 10^10000", (m, seed) => m.walk({ xi: "22/7", from: near(10000, seed), count: 1 })]);
  for (const count of [1e5, 1e6])
    cases.push([`${count} values of sqrt2`, (m, seed) => m.walk({ xi: "sqrt2", from: near(10, seed), count })]);
  for (const [name, sizes] of Object.entries({ heights: [40, 400], moments: [120, 1200] }))
    for (const digits of sizes)
      cases.push([
        `${name} of sqrt2 up to 10^${digits}`,
        (m, seed) => m[name]({ xi: "sqrt2", to: near(digits, seed) }),
      ]);
  for (const digits of [10, 100])
    cases.push([`series of sqrt2 to ${digits} digits`, (m) => m.series({ xi: "sqrt2", digits })]);
  cases.push(["heights of sqrt249999 up to 10^400", (m, seed) => m.heights({ xi: "sqrt249999", to: near(400, seed) })]);
  cases.push(["series of sqrt2/10^30 to 100 digits", (m) => m.series({ xi: "sqrt2/10^30", digits: 100 })]);
  for (const digits of [30, 300])
    cases.push([`positiveOffset of pi to ${digits} digits`, (m) => m.positiveOffset({ xi: "pi", digits })]);
  /** @type {[string, number, number][]} */
  const rows = [];
  for (const [work, call] of cases) {
    const fresh = await import(`${pathToFileURL(`${dist}/detwalk.js`)}?${rows.length}`);
    const { memory } = fresh.initSync({ module });
    const time = timed([1, 2, 3], (seed) => call(fresh, seed));
    rows.push([work, time, memory.buffer.byteLength / 1e6]);
  }
  return rows;
}
