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
