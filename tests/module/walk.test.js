// The class `Walk`, typed arrays, and what a program can tell from an error.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as detwalk from "./support.js";

const { Walk, isDetwalkError, records, steps, walk, zeros } = detwalk;

/** S_n(√d) term by term, from whole square roots. */
function heightsOf(d, last) {
  const heights = [0n];
  for (let j = 1; j <= last; j++) heights.push(heights.at(-1) + (Math.floor(Math.sqrt(d * j * j)) % 2 ? -1n : 1n));
  return heights;
}

test("a kept walk is right in any order of indices, and in each form of them", () => {
  const root = new Walk({ xi: "sqrt2" });
  const heights = heightsOf(2, 5000);
  for (const n of [70, 3, 5000, 0, 2378])
    assert.deepEqual(
      [n, BigInt(n), `${n}`].map((n) => root.at(n)),
      Array(3).fill(heights[n]),
    );
  assert.deepEqual([root.at("10^1000"), root.at(10n ** 1000n), root.at(4999)], [-10n, -10n, heights[4999]]);
});

test("each method answers as its function does", () => {
  const spec = { xi: "sqrt3", gamma: "1/2" };
  const kept = new Walk(spec);
  const asked = {
    walk: { from: 5, count: 70 },
    extremes: { to: "10^50" },
    records: { from: 9, count: 3, side: "low" },
    zeros: { count: 4 },
    countZeros: { to: 1000 },
    steps: { direction: "forward", count: 4 },
    indices: { length: "1/3", sign: "positive", count: 4 },
    visits: { length: "1/3", to: 99 },
    heights: { to: 50 },
    moments: { to: 50 },
    growth: undefined,
    series: undefined,
    substitution: undefined,
    proof: { set: "forward" },
    automaton: { set: "highs" },
    automatonText: { set: "highs", format: "walnut" },
  };
  for (const [name, options] of Object.entries(asked))
    assert.deepEqual(kept[name](options), detwalk[name]({ ...spec, ...options }), name);
});

test("thousands of walks need no freeing, and the first still answers", () => {
  const { memory } = detwalk.initSync();
  const walks = Array.from({ length: 3000 }, (_, at) => new Walk({ xi: `sqrt2 + ${2 * at}` }));
  const before = memory.buffer.byteLength;
  // Each tower takes about 100 KB.
  assert.equal(new Set(walks.map((kept) => kept.at("10^150"))).size, 1);
  assert.ok(memory.buffer.byteLength - before < 30e6);
  assert.equal(walks[0].at("10^1000"), -10n);
});

test("a walk refuses what its functions refuse, and goes on", () => {
  assert.throws(() => new Walk({ xi: "sqr2" }), { reason: "unknown-name", field: "xi", span: { start: 0, end: 3 } });
  assert.throws(() => new Walk({ xi: "1", gama: "1" }), { message: /“gama” is not an option/ });
  const root = new Walk({ xi: "sqrt2" });
  assert.throws(() => root.at(-1), { reason: "not-whole", field: "n" });
  assert.throws(() => root.at(1.5), { kind: "domain", field: "n" });
  assert.throws(() => root.at("10^10002"), { reason: "index-limit" });
  assert.throws(() => root.zeros({ xi: "pi", count: 1 }), { message: /“xi” is not an option/ });
  assert.equal(root.at(3), 1n);
});

test("records start where they are asked to", () => {
  // A001109
  assert.deepEqual(records({ xi: "2sqrt2", from: 7, count: 2 }), [
    { n: 35n, height: 3n },
    { n: 204n, height: 4n },
  ]);
});

test("a list can be a typed array, if every term fits exactly", () => {
  const heights = heightsOf(2, 300);
  for (const count of [0, 1, 200])
    assert.deepEqual(
      walk({ xi: "sqrt2", from: 8, count, array: "Float64Array" }),
      Float64Array.from(heights.slice(8, 8 + count), Number),
    );
  assert.deepEqual(zeros({ xi: "2sqrt2", count: 4, array: "BigInt64Array" }), BigInt64Array.of(0n, 2n, 4n, 12n));
  // Every step of ξ = 0 is forward.
  const last = (from, array) => steps({ xi: "0", direction: "forward", from, count: 2, array })[1];
  assert.deepEqual(
    [last(2n ** 53n - 2n, "Float64Array"), last(2n ** 63n - 2n, "BigInt64Array")],
    [2 ** 53 - 1, 2n ** 63n - 1n],
  );
  assert.throws(() => last(2n ** 53n - 1n, "Float64Array"), { kind: "limit", field: "array" });
  assert.throws(() => last(2n ** 63n - 1n, "BigInt64Array"), { kind: "limit", field: "array" });
  assert.throws(() => walk({ xi: "0", from: 2n ** 63n - 1n, count: 2, array: "BigInt64Array" }), { kind: "limit" });
});

test("our errors can be told from others", () => {
  assert.throws(() => walk({ xi: "1/0", count: 1 }), isDetwalkError);
  assert.deepEqual([new TypeError("x"), { kind: "limit", reason: "x" }, null].map(isDetwalkError), [
    false,
    false,
    false,
  ]);
});
