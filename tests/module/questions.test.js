// Questions as people write them, and arcs of any length.
import assert from "node:assert/strict";
import { test } from "node:test";
import expected from "./questions.json" with { type: "json" };
import { Walk, automatonText, indices, interpret, isDetwalkError, steps } from "./support.js";

const upTo = (last, list) => list.filter((n) => n <= last).join(" ");

test("a question gives the steps that it means literally", () => {
  for (const [text, forward] of Object.entries(expected.questions))
    assert.equal(upTo(45, steps({ ...interpret({ text }), direction: "forward", count: 45 })), forward, text);
  for (const [text, same] of Object.entries(expected.same))
    assert.deepEqual(interpret({ text }), interpret({ text: same }));
});

test("what is no walk is refused, with its reason", () => {
  for (const [text, reason] of Object.entries(expected.refused))
    assert.throws(
      () => interpret({ text }),
      (error) => isDetwalkError(error) && error.message.includes(reason),
      text,
    );
});

test("the length is left out where it is 1/2", () => {
  assert.deepEqual(interpret({ text: "sin(k) > 0" }), { xi: "1/pi", gamma: "0" });
  assert.equal(interpret({ text: "sin(k) > 1/2" }).length, "1/3");
});

test("an arc has its steps, its signs and its visits", () => {
  for (const { xi, gamma, length, ...lists } of expected.arcs) {
    const arc = { xi, gamma, length };
    assert.equal(upTo(60, steps({ ...arc, direction: "forward", count: 60 })), lists.forward, xi);
    for (const sign of ["positive", "zero", "negative"])
      assert.equal(upTo(60, indices({ ...arc, sign, count: 60 })), lists[sign], `${xi} ${sign}`);
    assert.equal(new Walk({ xi, gamma }).visits({ length, to: "10^60" }), BigInt(lists.visits), xi);
  }
});

test("the Fibonacci word has a Walnut file, and its arc has none for records", () => {
  const word = { ...interpret({ text: "floor((n+1)*phi) - floor(n*phi)" }), format: "walnut" };
  assert.match(automatonText({ ...word, set: "forward", base: "phi" }), /^msd_fib\n/);
  assert.throws(() => automatonText({ ...word, set: "records" }), { kind: "unsupported" });
});
