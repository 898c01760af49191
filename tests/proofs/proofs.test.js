// Walnut checks the proofs of many walks, and refutes each of them once a file is spoilt.
import assert from "node:assert/strict";
import { test } from "node:test";
import { runWalnut } from "../../benches/peers.js";
import { proof } from "../module/support.js";

/** Walnut ends quietly after an error, so its verdicts are counted. */
function verdictsOf(files) {
  const output = runWalnut(files);
  const verdicts = output.match(/^(TRUE|FALSE)$/gm) ?? [];
  assert.equal(verdicts.length, files["Command Files/proof.txt"].match(/^eval /gm).length, output);
  return verdicts;
}

/** ξ, γ and the sets. */
const WALKS = [
  ["2sqrt2", "0", "records zeros forward backward highs lows"],
  ["sqrt2", "0", "records highs lows"],
  ["sqrt3", "0", "records forward"],
  ["phi", "0", "records backward"],
  ["2phi", "0", "records"],
  ["2sqrt5", "0", "records zeros"],
  ["sqrt5", "0", "records"],
  ["sqrt6", "0", "records"],
  ["2sqrt3", "0", "records"],
  ["2sqrt6", "0", "records"],
  ["2sqrt7", "0", "records"],
  ["2sqrt10", "0", "records zeros"],
  ["sqrt7", "0", "records"],
  ["sqrt2-1", "0", "records zeros"],
  ["-2sqrt2", "0", "records zeros"],
  ["1+1/sqrt3", "0", "records"],
  ["1/sqrt2", "0", "highs"],
  ["2sqrt2", "1/2", "records"],
  ["2sqrt2", "1/3", "records"],
  ["2sqrt2", "1", "lows zeros"],
  ["2sqrt2", "sqrt2", "records"],
  ["2sqrt2", "4-2sqrt2", "records zeros"],
  ["2sqrt2", "-6sqrt2", "records forward"],
  ["2sqrt2", "1-5sqrt2/2", "backward"],
  ["sqrt2", "1/2", "records"],
  ["sqrt2", "sqrt2/4", "records"],
  ["sqrt2", "-sqrt2", "records"],
  ["phi", "1/2", "records"],
  ["2phi", "phi", "records"],
  ["2phi", "-3/4", "forward"],
  ["sqrt3", "2-sqrt3/2", "highs"],
];

for (const [xi, gamma, sets] of WALKS)
  for (const set of sets.split(" "))
    test(`${set} of ${xi} with offset ${gamma}`, () =>
      assert.ok(!verdictsOf(proof({ xi, gamma, set })).includes("FALSE")));

/** Sends the first transition on a digit other than 0 back to the start. */
const spoil = (automaton) => automaton.replace(/^((?:0 )?[1-9]\d* -> )[1-9]\d*$/m, (_, start) => `${start}0`);

for (const [set, names] of Object.entries({
  records: ["claim", "dw_highs", "dw_lows", "dw_rise", "dw_fall", "dw_jump", "dw_floor"],
  forward: ["claim"],
  highs: ["claim"],
  zeros: ["claim"],
}))
  for (const name of names)
    test(`the ${set} with one wrong transition in ${name} are refuted`, () => {
      const files = proof({ xi: set === "zeros" ? "2sqrt2" : "sqrt2", set });
      const path = Object.keys(files).find((path) => path.endsWith(`/${name}.txt`));
      assert.ok(verdictsOf({ ...files, [path]: spoil(files[path]) }).includes("FALSE"));
    });

test("a wrong recurrence is refuted", () => {
  const files = proof({ xi: "2sqrt2", set: "records" });
  const script = files["Command Files/proof.txt"].replace("6*r1", "5*r1");
  assert.equal(verdictsOf({ ...files, "Command Files/proof.txt": script }).at(-1), "FALSE");
});

/** A file for the Pell numeration of 2√2, from its start and what each state does. States may be any JSON. */
function table({ tracks = 1, start, output, next }) {
  const digits = [0, 1, 2];
  const inputs = tracks === 1 ? digits.map((digit) => [digit]) : digits.flatMap((a) => digits.map((b) => [a, b]));
  const states = [JSON.stringify(start)];
  const lines = [Array(tracks).fill("msd_dwpell").join(" ")];
  for (let at = 0; at < states.length; at++) {
    const state = JSON.parse(states[at]);
    lines.push("", `${at} ${Number(output(state))}`);
    for (const input of inputs) {
      const target = JSON.stringify(next(state, input));
      if (!states.includes(target)) states.push(target);
      lines.push(`${input.join(" ")} -> ${states.indexOf(target)}`);
    }
  }
  return `${lines.join("\n")}\n`;
}

/** An honest file, as the functions that `table` takes. A missing transition leads to the state `null`. */
function read(file) {
  const states = file.trim().split("\n\n").slice(1);
  const moves = states.map((text) => Object.fromEntries(text.split("\n").map((line) => line.split(" -> "))));
  return {
    output: (state) => (state === null ? 0 : Number(states[state].match(/^\d+ (\d+)/)[1])),
    next: (state, input) => moves[state]?.[input.join(" ")] ?? null,
  };
}

const CLAIM = "Automata Library/claim.txt";
const FLOOR = "Word Automata Library/dw_floor.txt";
const RISE = "Automata Library/dw_rise.txt";
const everyPositive = table({ start: false, output: (seen) => seen, next: (seen, [digit]) => seen || digit > 0 });

/** Gives the honest answer only after a leading 0, and else 0. */
function needingZero(file, tracks) {
  const honest = read(file);
  const begin = (input) => (input.every((digit) => digit === 0) ? 0 : null);
  return table({
    tracks,
    start: "start",
    output: (state) => honest.output(state === "start" ? 0 : state),
    next: (state, input) => (state === "start" ? begin(input) : honest.next(state, input)),
  });
}

/** In Pell numeration a 2 is followed by 0, and so is never the last digit. */
const endsInTwo = (_, [digit]) => digit === 2;

const FORGERIES = {
  "a floor that counts leading zeros": [
    "forward",
    () => ({
      [CLAIM]: everyPositive,
      [FLOOR]: table({
        start: 0,
        output: (state) => state === 3,
        next: (state, [digit]) => (digit === 0 ? [1, 0, 3, 2] : [3, 2, 3, 2])[state],
      }),
    }),
  ],
  "a claim that needs a leading zero": ["forward", (files) => ({ [CLAIM]: needingZero(files[CLAIM], 1) })],
  "passages that need a leading zero": ["highs", (files) => ({ [RISE]: needingZero(files[RISE], 2) })],
  "a floor with a transition missing": ["forward", (files) => ({ [FLOOR]: files[FLOOR].replace(/^2 -> \d+\n/m, "") })],
  "passages from digits that are no number, to every n": [
    "highs",
    (files) => {
      const honest = read(files[RISE]);
      return {
        [CLAIM]: table({ start: 0, output: () => true, next: () => 0 }),
        [RISE]: table({
          tracks: 2,
          start: [0, false],
          output: ([state, isNoNumber]) => isNoNumber || honest.output(state),
          next: ([state], input) => [honest.next(state, input), endsInTwo(state, input)],
        }),
      };
    },
  ],
};

for (const [name, [set, forge]] of Object.entries(FORGERIES))
  test(`a forgery is refuted: ${name}`, () => {
    const files = proof({ xi: "2sqrt2", set });
    assert.ok(verdictsOf({ ...files, ...forge(files) }).includes("FALSE"));
  });
