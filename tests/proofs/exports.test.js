// Walnut loads exported automata and proves statements about them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { automatonText } from "../module/support.js";
import { a120749, walnut } from "../../benches/peers.js";

function verdicts(xi, sets, commands) {
  const files = Object.fromEntries(sets.map((set) => [set, automatonText({ xi, set, format: "walnut" })]));
  const output = walnut([automatonText({ xi, set: sets[0], format: "ost" }), ...commands], files);
  return output.match(/^(TRUE|FALSE)$/gm) ?? output;
}

test("the backward steps of 2√2 are Walnut's own A120749", () => {
  const statements = [
    'eval same "?msd_pell An $backward(n) <=> $back0(n)":',
    'eval other "?msd_pell An $forward(n) <=> $back0(n)":',
  ];
  assert.deepEqual(verdicts("2sqrt2", ["backward", "forward"], [...a120749(0), ...statements]), ["TRUE", "FALSE"]);
});

test("in the numeration of √3/2, every record high is a forward step and every step has one direction", () => {
  const statements = [
    'eval rising "?msd_cf1p6x2 An (n>0 & $highs(n)) => $forward(n)":',
    'eval split "?msd_cf1p6x2 An n>0 => ($forward(n) <=> ~$backward(n))":',
    'eval known "?msd_cf1p6x2 $records(3586) & ~$records(3587)":',
  ];
  assert.deepEqual(verdicts("sqrt3", ["highs", "forward", "backward", "records"], statements), [
    "TRUE",
    "TRUE",
    "TRUE",
  ]);
});
