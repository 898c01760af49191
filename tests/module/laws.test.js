// Histograms, moments, growth, offsets, series, numerations and questions, through the built wasm module.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as detwalk from "./support.js";

const { automaton, extremes, growth, heights, interpret, moments, ostrowski, positiveOffset, series, visits, walk } =
  detwalk;
const expected = JSON.parse(readFileSync(new URL("laws.json", import.meta.url)));

const assertNear = (value, wanted, tolerance) =>
  assert.ok(Math.abs(value - wanted) <= tolerance, `${value} ≠ ${wanted}`);
const lastDigits = (n) => String(((n % 10n ** 18n) + 10n ** 18n) % 10n ** 18n);
/** Walks that agree this far out have the same ξ and γ modulo 2, to many digits. */
const farSteps = (spec) => walk({ ...spec, from: "10^30", count: 40 });

const CHECKS = {
  heights({ xi, gamma, from, to, ...row }) {
    assert.deepEqual(heights({ xi, gamma, from, to }), { min: BigInt(row.min), counts: row.counts.map(BigInt) });
    const count = BigInt(to) - BigInt(from) + 1n;
    const sum = BigInt(row.sum);
    const sumOfSquares = BigInt(row.sumOfSquares);
    assert.deepEqual(moments({ xi, gamma, from, to }), { count, sum, sumOfSquares });
    const far = moments({ xi, gamma, to: "10^1000" });
    assert.deepEqual([far.sum, far.sumOfSquares].map(lastDigits), [row.sumTo1e1000Mod1e18, row.squaresTo1e1000Mod1e18]);
  },
  growth({ xi, gamma, ...row }) {
    for (const [name, { value, exact }] of Object.entries(growth({ xi, gamma }))) {
      assertNear(value, row[name], 1e-11);
      // The first step of this walk is forward exactly when the formula is within 10^−9 of the value.
      const gap = `10^9*(${exact} - (${row[name]}))/2 + 1/2`;
      assert.deepEqual(walk({ xi: "0", gamma: gap, from: 1, count: 1 }), [1n], exact);
    }
  },
  offset({ xi, decimal, exact }) {
    const found = positiveOffset({ xi, digits: 30 });
    assert.equal(found.decimal, decimal.slice(0, 32));
    assert.equal("exact" in found, Boolean(exact));
    if (exact) assert.deepEqual(farSteps({ xi: found.exact }), farSteps({ xi: exact }));
    const gamma = found.exact ?? positiveOffset({ xi, digits: 300 }).decimal;
    assert.equal(extremes({ xi, gamma, from: 1, to: exact ? "10^1000" : "10^280" }).min, 1n);
  },
  series: ({ xi, gamma, to, value }) => assertNear(Number(series({ xi, gamma, to })), Number(value), 1e-15),
  number({ typed, same, refused }) {
    if (refused) assert.throws(() => farSteps({ xi: typed }), { kind: refused });
    else assert.deepEqual(farSteps({ xi: typed }), farSteps({ xi: same }));
  },
  tie: ({ xi, gamma, n, height }) => assert.deepEqual(walk({ xi, gamma, from: n, count: 1 }), [BigInt(height)]),
  question: ({ typed, xi, gamma }) => assert.deepEqual(farSteps(interpret({ text: typed })), farSteps({ xi, gamma })),
};

for (const row of [...expected.laws, ...expected.asked]) {
  test(`${row.kind}: ${row.typed ?? row.xi} ${row.gamma ?? ""}`, () => CHECKS[row.kind](row));
}

for (const { xi, gamma, base, places, ...states } of expected.automata) {
  test(`the automata of ${xi} in the numeration of ${base ?? "ξ"}`, () => {
    for (const [set, count] of Object.entries(states)) {
      const found = automaton({ xi, gamma, set, ...(base ? { base } : { numeration: "xi" }) });
      assert.equal(found.exists ? found.next.length : null, count, set);
    }
    places.forEach((n, at) => assert.deepEqual(ostrowski({ base: base ?? xi, n }), [1, ...Array(at).fill(0)]));
  });
}

test("the visits of {n√2} to [0, 1/2) are the forward steps of 2√2", () => {
  // A120243 starts 1, 3, 5, 6, 8, 10.
  assert.equal(visits({ xi: "2sqrt2", length: "1/2", to: 10 }), 6n);
  const [height] = walk({ xi: "2sqrt2", from: "10^1200", count: 1 });
  assert.equal(visits({ xi: "2sqrt2", length: "1/2", to: "10^1200" }), (10n ** 1200n + height) / 2n);
});

test("what has no answer is refused with its cause", () => {
  for (const [call, kind, message] of [
    [() => growth({ xi: "pi" }), "unsupported", /quadratic/],
    [() => series({ xi: "pi" }), "unsupported", /partial sums/],
    [() => series({ xi: "2/3" }), "domain", /diverges/],
    [() => series({ xi: "sqrt2", digits: 10 ** 6 }), "limit", /100 digits/],
    [() => positiveOffset({ xi: "1/3" }), "domain", /rational/],
    [() => positiveOffset({ xi: "-2sqrt2" }), "domain", /odd integer/],
    [() => heights({ xi: "0", to: "10^9" }), "limit", /120000 heights/],
    [() => automaton({ xi: "sqrt2", set: "records", base: "phi" }), "domain", /same square root/],
    [() => interpret({ text: "(-1)^floor(n^2*sqrt2)" }), "unsupported", /a·n \+ b/],
  ]) {
    assert.throws(call, { kind, message });
  }
});
