// What holds of a walk for all n: its bounds, the formulas for its records, and the statements of those.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import expected from "./results.json" with { type: "json" };
import { Walk, bounds, describe, ostrowski, records, statement } from "./support.js";

const gp = (program) => execFileSync("gp", ["-q", "-f"], { input: program, encoding: "utf8" }).trim();

for (const { xi, gamma, ...known } of expected.cases)
  test(`the records of ${xi} with offset ${gamma}`, () => {
    const { min, max } = bounds({ xi, gamma });
    assert.deepEqual([max === null, min === null], [known.unboundedAbove, known.unboundedBelow]);
    const { states, recurrence, closedForm, generatingFunction } = new Walk({ xi, gamma }).describe({ set: "records" });
    assert.deepEqual([states, closedForm.strands.length], [known.states, known.strands]);

    const terms = [...recurrence.initial];
    while (terms.length <= 100)
      terms.push(recurrence.coefficients.reduce((sum, c, back) => sum + c * terms.at(-1 - back), recurrence.constant));
    assert.deepEqual(terms.slice(0, known.records.length).map(String), known.records);
    assert.equal(String(terms[100]), known.record100);

    const { from, unit, strands } = closedForm;
    const { factor, constant } = strands[(100 - from) % strands.length];
    const exact = (text) => text.replace(/sqrt\((\d+)\)/, (_, d) => `quadgen(4*${d})`);
    const series = `Polrev([${generatingFunction.numerator}])/Polrev([${generatingFunction.denominator}])`;
    const program = `u = ${exact(unit)}; print([trace(u), norm(u), polcoef(${series} + O(x^101), 100), ${[
      `trace((${exact(factor)})*u^${Math.floor((100 - from) / strands.length)}) + ${constant}`,
    ]}])`;
    assert.equal(gp(program), `[${known.trace}, ${known.norm}, ${known.record100}, ${known.record100}]`);
  });

test("the pattern of the records matches their digits, and those of no other n", () => {
  for (const xi of ["sqrt3", "sqrt11", "sqrt13", "sqrt19", "sqrt7"]) {
    const pattern = new RegExp(`^(${describe({ xi, set: "records" }).pattern.replace(/⟨\d+⟩/g, "(?:$&)")})$`);
    const written = (n) => ostrowski({ base: `${xi}/2`, n }).map((digit) => (digit > 9 ? `⟨${digit}⟩` : digit));
    const found = new Set(records({ xi, count: 120 }).map(({ n }) => n));
    const tried = [...found].flatMap((n) => [n, n + 1n, 2n * n]).filter((n) => n > 0n && n <= [...found].at(-1));
    for (const n of tried) assert.equal(pattern.test(written(n).join("")), found.has(n), `${xi}: ${n}`);
  }
});

test("bounds are given only where they are proved", () => {
  assert.deepEqual(bounds({ xi: "2sqrt2" }), { min: 0n, max: null });
  assert.deepEqual(bounds({ xi: "1/2" }), { min: -1n, max: 1n });
  assert.throws(() => bounds({ xi: "pi" }), { kind: "unsupported" });
});

const DRAFTED = [
  { xi: "sqrt7", set: "records" },
  { xi: "sqrt11", set: "highs" },
  { xi: "sqrt13", set: "lows" },
  { xi: "2sqrt2", gamma: "1/3", set: "records" },
  { xi: "2sqrt2", gamma: "-6sqrt2", set: "forward" },
  { xi: "sqrt7", set: "zeros" },
  { xi: "(1+sqrt13)/2", gamma: "1/5", set: "backward" },
  { xi: "2sqrt7", length: "1/3", set: "forward" },
  { xi: "2sqrt7", length: "2/5", set: "zeros" },
  { xi: "e/3", set: "records" },
  { xi: "log2(3)", gamma: "atan(2)", set: "highs" },
  { xi: "5^(1/3)", set: "zeros" },
  { xi: "2sqrt5", set: "lows" },
  { xi: "3/7", set: "records" },
];

test("the program of a draft gives its data", () => {
  for (const wanted of DRAFTED) {
    const draft = statement({ ...wanted, format: "oeis" });
    const lines = (tag) => draft.split("\n").flatMap((line) => (line.startsWith(`%${tag} `) ? line.slice(3) : []));
    assert.match(draft, /^[ -~\n]+$/);
    const data = lines("S").join("").split(",");
    const offset = parseInt(lines("O")[0]);
    const program = lines("o").join("\n").replace("(PARI) ", "");
    assert.equal(
      gp(`${program}\nprint(vector(${data.length}, i, a(i + ${offset - 1})))`),
      `[${data.join(", ")}]`,
      draft,
    );
  }
});

test("a list that the OEIS has gets no draft", () =>
  assert.match(statement({ xi: "2sqrt2", set: "records", format: "oeis" }), /^This list is A001109/));

test("a proposition has all first terms, and says how it stands", () => {
  const latex = (xi, gamma) => statement({ xi, gamma, set: "records", format: "latex" });
  for (const term of describe({ xi: "sqrt7", set: "records" }).recurrence.initial)
    assert.ok(latex("sqrt7").includes(`$${term}$`), String(term));
  assert.match(latex("2sqrt2"), /proved by Bruin and Fokkink/);
  assert.doesNotMatch(latex("sqrt3"), /Bruin/);
  assert.match(latex("sqrt3"), /checked in the prover Walnut.*not been refereed/);
  assert.doesNotMatch(latex("2sqrt2", "1/101"), /Walnut/);
});

test("LaTeX cannot break a line inside a term of a recurrence", () =>
  assert.match(statement({ xi: "2sqrt2", set: "records", format: "latex" }), /6 \{R\(n - 1\)\} - \{R\(n - 2\)\}/));
