// The public functions, through the built wasm module.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as detwalk from "./support.js";

const { automaton, automatonText, countZeros, extremes, ostrowski, records, steps, substitution, walk, zeros } =
  detwalk;
const far = JSON.parse(readFileSync(new URL("far.json", import.meta.url)));

for (const { xi, gamma, ...expected } of far.cases) {
  test(`far values for ξ = ${xi}, γ = ${gamma}`, () => {
    for (const [from, height] of Object.entries(expected.at))
      assert.deepEqual(walk({ xi, gamma, from, count: 1 }), [BigInt(height)]);
    const { from, to, min, max } = expected.extremes;
    assert.deepEqual(extremes({ xi, gamma, from, to }), { min: BigInt(min), max: BigInt(max) });
    assert.deepEqual(
      records({ xi, gamma, count: 30 }).map(({ n }) => String(n)),
      expected.records,
    );
    const next = zeros({ xi, gamma, from: expected.nextZero.from, count: 1 });
    assert.deepEqual(next.map(String), expected.nextZero.n ? [expected.nextZero.n] : []);
    assert.equal(countZeros({ xi, gamma, to: expected.countZeros.to }), BigInt(expected.countZeros.count));
  });
}

test("the first terms of A123737, A001108, A120749 and A194368", () => {
  assert.deepEqual(walk({ xi: "sqrt2", count: 7 }), [0n, -1n, 0n, 1n, 0n, -1n, 0n]);
  assert.deepEqual(records({ xi: "sqrt2", side: "low", count: 3 }), [
    { n: 0n, height: 0n },
    { n: 1n, height: -1n },
    { n: 8n, height: -2n },
  ]);
  assert.deepEqual(steps({ xi: "2√2", direction: "backward", from: 3, count: 3 }), [7n, 9n, 11n]);
  assert.deepEqual(zeros({ xi: "2√2", from: 1n, count: 4 }), [2n, 4n, 12n, 14n]);
});

test("a list of values may be empty, huge or falling", () => {
  assert.deepEqual(walk({ xi: "pi", count: 0 }), []);
  assert.deepEqual(walk({ xi: "0", gamma: "1", from: "10^10000", count: 2 }), [
    -(10n ** 10000n),
    -(10n ** 10000n) - 1n,
  ]);
  assert.equal(walk({ xi: "0", count: 1e6 }).at(-1), 999_999n);
});

test("a long list agrees with its steps one by one, on both sides of its first value", () => {
  // The convergent 665857/470832 has the same floors as √2 for these j.
  const expected = [0n];
  for (let j = 1n; j <= 50_000n; j++) expected.push(expected.at(-1) + 1n - 2n * (((j * 665857n) / 470832n) % 2n));
  for (const count of [1, 64, 65, 66, 49_000])
    assert.deepEqual(walk({ xi: "sqrt2", from: 777, count }), expected.slice(777, 777 + count));
});

test("a list of indices may cross 2^64", () => {
  // The walk of 1 is at 0 after every second step.
  const from = 2n ** 64n - 4n;
  assert.deepEqual(
    zeros({ xi: "1", from, count: 5 }),
    [0n, 2n, 4n, 6n, 8n].map((past) => from + past),
  );
});

test("digits, automata and substitutions have their documented shapes", () => {
  assert.deepEqual(
    [69, 0].map((n) => ostrowski({ base: "sqrt2", n })),
    [[2, 0, 2, 0, 1], []],
  );
  assert.deepEqual(ostrowski({ base: "sqrt3/2", n: 97 + 2 * 15 + 3 }), [1, 2, 0, 3]);
  const ones = {
    exists: true,
    accepting: [true, true],
    next: [
      [0, 1, null],
      [null, 1, null],
    ],
  };
  assert.deepEqual(automaton({ xi: "sqrt2", set: "records", numeration: "xi" }), ones);
  assert.match(automaton({ xi: "sqrt2", set: "zeros" }).reason, /raises the height by 1.*lowers it by 1/);
  const silver = { rules: { a: "aacac", b: "abcac", c: "abcacac" }, signs: { a: 1, b: -1, c: -1 }, start: "a" };
  assert.deepEqual([substitution({ m: 2 }), substitution({ xi: "2sqrt2" })], [silver, silver]);
  assert.deepEqual(Object.keys(substitution({ xi: "sqrt3" })).sort(), ["coding", "rules", "signs", "start"]);
});

test("Graphviz renders the dot text", () => {
  const input = automatonText({ xi: "2sqrt2", set: "backward", format: "dot" });
  const lines = execFileSync("dot", ["-Tplain"], { input, encoding: "utf8" }).split("\n");
  const count = (pattern) => lines.filter((line) => pattern.test(line)).length;
  assert.deepEqual([count(/^node \d/), count(/doublecircle/), count(/^edge \d/), count(/"0,1"/)], [6, 3, 15, 1]);
  assert.equal(automatonText({ xi: "2sqrt2", set: "backward", format: "tikz" }).match(/\\path/g).length, 15);
});

test("a failure has a kind and a cause, and the next call works", () => {
  const cases = [
    [() => walk({ xi: "𝜋 + sqr2", count: 1 }), { kind: "syntax", field: "xi", span: { start: 5, end: 8 } }],
    [() => walk({ xi: "1", gamma: "1/0", count: 1 }), { kind: "domain", field: "gamma" }],
    [() => walk({ xi: "1", count: 1, form: 3 }), { kind: "domain", message: /“form” is not an option/ }],
    [() => walk({ xi: "1" }), { kind: "domain", message: /count: .*required/ }],
    [() => walk(), { kind: "domain", message: /must be an object/ }],
    [() => walk({ xi: Math.SQRT2, count: 1 }), { kind: "domain", message: /exact/ }],
    [() => walk({ xi: "1", from: 2 ** 53, count: 1 }), { kind: "domain", message: /exact/ }],
    [() => walk({ xi: "1", count: -1 }), { kind: "domain", message: /negative/ }],
    [() => extremes({ xi: "1", from: 2, to: 1 }), { kind: "domain" }],
    [() => records({ xi: "1", count: 1, side: "up" }), { kind: "domain", message: /both, high, low/ }],
    [() => steps({ xi: "1", direction: "forward", from: 0, count: 1 }), { kind: "domain" }],
    [() => ostrowski({ base: "3/2", n: 1 }), { kind: "domain", field: "base" }],
    [() => automaton({ xi: "pi", set: "records" }), { kind: "unsupported" }],
    [() => automatonText({ xi: "sqrt2", set: "zeros", format: "dot" }), { kind: "domain", message: /no automaton/ }],
    [() => substitution({ m: 2, xi: "1" }), { kind: "domain" }],
  ];
  for (const [call, error] of cases) {
    assert.throws(call, { name: "Error", ...error });
    assert.deepEqual(walk({ xi: "1", count: 2 }), [0n, -1n]);
  }
});

test("every limit is enforced, and named", () => {
  const cases = [
    [() => walk({ xi: "sqrt2", from: "10^10002", count: 1 }), /10\^10001/],
    [() => walk({ xi: "sqrt2", from: 10n ** 30000n, count: 1 }), /20,000 characters|10\^10001/],
    [() => walk({ xi: "sqrt2", count: 1_000_001 }), /1,000,000/],
    [() => walk({ xi: "0", from: "10^10000", count: 1e5 }), /100 MB/],
    [() => zeros({ xi: "sqrt2", from: "10^1000", count: 1e6 }), /100 MB/],
    [() => extremes({ xi: "sqrt2", to: "10^1201" }), /10\^1200/],
    [() => records({ xi: "sqrt2", count: 1e6 }), /10\^1200/],
    [() => countZeros({ xi: "sqrt2", to: "10^401" }), /10\^400/],
    [() => countZeros({ xi: "2*[0;(3000001)]", to: "10^100" }), /heights/],
    [() => walk({ xi: "1".repeat(20_001), count: 1 }), /20,000 characters/],
    [() => walk({ xi: "(".repeat(10_000), count: 1 }), /nested/],
    [() => ostrowski({ base: "sqrt(10^40+1)", n: "10^19" }), /2\^53/],
    [() => automaton({ xi: "2*[0;(1002)]", set: "records" }), /digits past the limit of 1000/],
    [() => automaton({ xi: "sqrt(10^12+39)", set: "records" }), /levels/],
    [() => automaton({ xi: "sqrt(9949)", set: "backward" }), /20000 states/],
    [() => substitution({ m: 15 }), /2,000,000 letters/],
  ];
  for (const [call, message] of cases) assert.throws(call, { kind: "limit", message });
});

test("everything up to the limits works", () => {
  const nested = "sqrt(2+".repeat(100) + "2" + ")".repeat(100);
  assert.deepEqual(walk({ xi: nested, count: 3 }), [0n, 1n, 2n]);
  assert.deepEqual(walk({ xi: `0.${"0".repeat(19_990)}1`, from: "10^1000", count: 1 }), [10n ** 1000n]);
  // Up 99,999 steps, down 100,000, up one: two zeros in each period.
  assert.equal(countZeros({ xi: "1/10^5", to: "10^300" }), 10n ** 295n);
  assert.equal(automaton({ xi: "2*[0;(1000)]", set: "records" }).next[0].length, 1001);
  assert.equal(substitution({ m: 800 }).rules.a.length, 800 ** 2 + 1);
});

test("work that cannot end well is refused as a whole", () => {
  const zeros = { xi: "pi/10^20", length: "1/2-10^-45", sign: "zero", count: 1000 };
  assert.throws(() => detwalk.indices(zeros), /changes of sign/);
  const visits = { xi: "sqrt2", length: "10^-1000", direction: "forward", count: 1_000_000 };
  assert.throws(() => detwalk.steps(visits), /100 MB/);
});
