// The walk view's controls.
import { button, choice, counter, field, stepper, toggle, variable, when } from "../widgets/controls.js";
import { h } from "../widgets/dom.js";
import { WINDOW_HELP, depthGauge, windowFields, windowGestures } from "./shared/window.js";

/** @import { Session } from "../session/session.js" */

/** The second, third and fourth walk: their parameters, and the ξ that each starts with. */
const COMPARED = /** @type {const} */ ([
  { number: "2", xi: "xi2", gamma: "gamma2", first: "sqrt2" },
  { number: "3", xi: "xi3", gamma: "gamma3", first: "sqrt3" },
  { number: "4", xi: "xi4", gamma: "gamma4", first: "pi" },
]);

/** @type {import("../types.js").View} */
export const walk = {
  label: "Walk",
  help: [
    ...WINDOW_HELP,
    ["r, R", "next and previous record"],
    ["z, Z", "next and previous zero"],
    ["l", "linear or logarithmic axis"],
  ],
  open(session) {
    const record = (/** @type {boolean} */ forward) => session.command({ walk: { record: { forward } } });
    const zero = (/** @type {boolean} */ forward) => session.command({ walk: { zero: { forward } } });
    const gestures = windowGestures(session, () => session.readouts.walk);
    const marks = [
      toggle(session, "grid", h("span", {}, "grid at ", variable("q", "k"))),
      toggle(session, "records", "records"),
      toggle(session, "zeros", "zeros"),
    ];
    return {
      ...gestures,
      keys: {
        ...gestures.keys,
        r: () => record(true),
        R: () => record(false),
        z: () => zero(true),
        Z: () => zero(false),
        l: () => session.change({ axis: session.wanted("axis") === "log" ? "linear" : "log" }),
      },
      main: [depthGauge(session), stepper("record", record), stepper("zero", zero)],
      rare: [
        ["Window", ...windowFields(session), toggle(session, "axis", "log axis", ["linear", "log"])],
        ["Marks", ...marks, ...symmetries(session)],
        ["Other walks", ...comparison(session)],
      ],
    };
  },
};

/** @param {Session} session */
function comparison(session) {
  /** @typedef {(typeof COMPARED)[number]} Slot */
  // A walk stays on show while its field is emptied for retyping.
  const isShown = (/** @type {Slot} */ { xi }) => Boolean(session.wanted(xi)) || session.gesture === `type:${xi}`;
  const free = () => COMPARED.find((slot) => !isShown(slot));
  const add = () => {
    const slot = free();
    if (slot) session.change({ [slot.xi]: slot.first });
  };
  const row = (/** @type {Slot} */ slot) =>
    when(
      () => isShown(slot),
      field(session, { name: slot.xi, label: variable("ξ", slot.number), size: 9 }),
      field(session, { name: slot.gamma, label: variable("γ", slot.number), size: 5 }),
      button("✕", () => session.change({ [slot.xi]: null, [slot.gamma]: null }), `Remove walk ${slot.number}`),
    );
  return [...COMPARED.map(row), when(() => Boolean(free()), button("Compare with…", add))];
}

/** @param {Session} session */
function symmetries(session) {
  const rules = { none: "none", A: "rule A", B: "rule B", C: "rule C", reflection: "reflection" };
  const level = counter(session, {
    name: "level",
    label: h("span", {}, "at ", variable("k"), " ="),
    title: "k",
    least: 1,
    then: { walk: "fitRule" },
  });
  return [
    choice(session, "rule", "symmetry", rules, { walk: "fitRule" }),
    when(() => session.values.rule !== "none", level),
  ];
}
