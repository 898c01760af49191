// Whole lines as the OEIS writes them. Nothing in one may be skipped.
import assert from "node:assert/strict";
import { test } from "node:test";
import lines from "./lines.json" with { type: "json" };
import released from "./released-readings.json" with { type: "json" };
import { interpret, isDetwalkError, statement, steps } from "./support.js";

const LAST = 60;

/** The forward steps of a text's walk, or `null` if it is refused. */
function forwardSteps(text) {
  try {
    const all = steps({ ...interpret({ text }), direction: "forward", count: LAST });
    return all.filter((n) => n <= LAST).join(" ");
  } catch (error) {
    assert.ok(isDetwalkError(error), text);
    return null;
  }
}

test("a line gives the steps that it means, or is refused", () => {
  for (const { typed, forward = null, mayRefuse } of lines.cases) {
    const read = forwardSteps(typed);
    if (read !== null || !mayRefuse) assert.equal(read, forward, typed);
  }
});

test("what the first release read rightly is read to the same text", () => {
  for (const [text, walk] of Object.entries(released))
    assert.equal(Object.values(interpret({ text })).join(" "), walk, text);
});

// A second, naive reader: words between spaces become JavaScript, and floats do for so few terms.
const JAVASCRIPT = { "[": "floor(", "]": ")", "{": "frac(", "}": ")", and: "&&", or: "||", "=": "=", ",": ";" };
const FUNCTIONS = { floor: Math.floor, sqrt: Math.sqrt, sin: Math.sin, cos: Math.cos, frac: (x) => x - Math.floor(x) };

function javascript(words) {
  const endsOperand = (word) => /^([a-z]|\d+|[)\]}])$/.test(word ?? "");
  const startsOperand = (word) => /^([a-z]|\d+|[([{])$/.test(word) || word in FUNCTIONS;
  const sign = (word, at) => (endsOperand(words[at - 1]) && startsOperand(word) ? "*" : "");
  return words.map((word, at) => sign(word, at) + (JAVASCRIPT[word] ?? word)).join(" ");
}

function evaluate({ leadIn, formula, definitions }) {
  const program = `let r, c; ${javascript(definitions)}; return Number(${javascript(formula)})`;
  const term = new Function("n", ...Object.keys(FUNCTIONS), program);
  const indices = Array.from({ length: LAST }, (_, at) => at + 1);
  const terms = indices.map((n) => term(n, ...Object.values(FUNCTIONS)));
  const values = leadIn[0] === "Parity" ? terms.map((value) => Math.abs(value % 2)) : terms;
  return indices.filter((n) => values[n - 1] === Math.max(...values)).join(" ");
}

const VALID = [
  ["a(n) =", "[ n r + c r ] - [ n r ] - [ c r ]", "r = sqrt ( 7 ) , c = 2"],
  ["Parity of", "floor ( n * r )", "r = 1 + sqrt ( 6 )"],
  ["Numbers n such that", "{ n * r } > 1 / 5 and { n * r } < 2 / 3", "r = sqrt ( 19 )"],
  ["Positive integers n satisfying", "sin ( n ) < 0 or cos ( n + c ) > 1 / 3", "c = 1"],
  ["A Sturmian word: a(n) =", "floor ( ( n + 1 ) * r ) - floor ( n * r )", "r = sqrt ( 3 ) / 2"],
].map((parts) => parts.map((part) => part.split(" ")));
const STRAYS = ["prime", "not", "twice", "3", "2", "7", "A001951", "A123737", "(", ")", "[", "]", "{", "}"];

const textOf = ({ leadIn, formula, definitions }) =>
  `${leadIn.join(" ")} ${formula.join(" ")}, where ${definitions.join(" ")}.`;

test("a stray word, number, A-number or bracket is refused, or read as a part of the whole", () => {
  let seed = 30;
  const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
  let read = 0;
  for (let round = 0; round < 3000; round++) {
    const parts = structuredClone(VALID[below(VALID.length)]);
    const [leadIn, formula, definitions] = parts;
    const line = { leadIn, formula, definitions };
    if (round < 50) assert.equal(forwardSteps(textOf(line)), evaluate(line), textOf(line));
    const part = parts[below(parts.length)];
    const at = below(part.length + 1);
    const stray = STRAYS[below(STRAYS.length)];
    // The end of the lead-in is the start of the formula.
    if (part === leadIn && at === part.length) formula.unshift(stray);
    else part.splice(at, 0, stray);
    const found = forwardSteps(textOf(line));
    if (found === null) continue;
    assert.ok(/^\d$/.test(stray) && !leadIn.includes(stray), textOf(line));
    assert.equal(found, evaluate(line), textOf(line));
    read += 1;
  }
  assert.ok(read > 20, `Only ${read} lines were read.`);
});

test("the name in a draft of ours is read back", () => {
  const walk = { xi: "sqrt(11)", gamma: "1/3" };
  for (const set of ["forward", "records", "highs", "lows", "zeros"]) {
    const [, name] = statement({ ...walk, set, format: "oeis" }).match(/^%N (.*)$/m);
    assert.deepEqual(interpret({ text: name }), walk, name);
  }
});

test("a refusal points at the words that it cannot read", () => {
  for (const [text, culprit, cause] of [
    ["Primes p such that {p*sqrt(2)} < 1/2.", "Primes", /all whole numbers/],
    ["Odd numbers k such that {k*sqrt(2)} < 1/2.", "Odd", /all whole numbers/],
    ["Complement: Numbers k such that {k*sqrt(2)} < 1/2.", "Complement", /title/],
    ["Numbers k >= 5 such that {k*sqrt(2)} < 1/2.", ">=", />= 0 or >= 1/],
    ["A120243 Numbers k such that {k*sqrt(2)} < 1/2.", "A120243", /colon/],
    ["Numbers m such that Sum_{k=0..m} (-1)^floor(k*sqrt(2)) = 0.", "k=0..m", /from 1 to m/],
    ["Numbers m such that Sum_{k=1..2m} (-1)^floor(k*sqrt(2)) = 0.", "k=1..2m", /from 1 to m/],
    ["Numbers m such that Sum_{k=1..m} (-1)^[k*e] >= 0.", "Sum_{k=1..m} (-1)^[k*e] >= 0", /= 0, < 0 or > 0/],
    ["Numbers m such that Sum_{k=1..m} (-1)^[k*e] = 10.", "Sum_{k=1..m} (-1)^[k*e] = 10", /= 0, < 0 or > 0/],
    ["Numbers m such that Sum_{k=1..m} ([k*e] mod 2) = 0.", "Sum_{k=1..m} ([k*e] mod 2)", /average to 0/],
    ["Parity of A000201", "A000201", /^[^:]*: An A-number.*alone\. Put the formula/],
    ["Numbers k such that 7 is the first digit of 2^k.", "first digit", /log10/],
    ["Numbers k such that k*pi is within 0.1 of an integer.", "within", /round/],
    ["Numbers k such that ||k*sqrt(2)|| < 1/4.", "||k*sqrt(2)|", /nearest integer/],
  ]) {
    const isTrueCause = ({ span, message }) => text.slice(span.start, span.end) === culprit && cause.test(message);
    assert.throws(() => interpret({ text }), isTrueCause, text);
  }
  assert.equal(interpret({ text: "|k*sqrt(2) - round(k*sqrt(2))| < 1/6" }).length, "1/3");
});

test("the formula that a refusal gives for a first digit is that digit's", () => {
  const powers = Array.from({ length: LAST }, (_, at) => at + 1).filter((k) => String(2n ** BigInt(k))[0] === "7");
  assert.equal(forwardSteps("log10(7) <= frac(k*log10(2)) < log10(8)"), powers.join(" "));
});
