// The walk view's controls.
import { button, choice, counter, field, group, stepper, toggle, variable, when } from "../widgets/controls.js";
import { h } from "../widgets/dom.js";
import { WINDOW_HELP, depthGauge, windowFields, windowGestures } from "./window.js";

/** @import { Session } from "../session/session.js" */

/** The parameters of the second, third and fourth walk end in these, and start with these values. */
const COMPARED = { 2: "sqrt2", 3: "sqrt3", 4: "pi" };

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
    const record = (/** @type {boolean} */ forward) => session.command({ record: { forward } });
    const zero = (/** @type {boolean} */ forward) => session.command({ zero: { forward } });
    const gestures = windowGestures(session);
    const options = [
      toggle(session, "axis", "log axis", ["linear", "log"]),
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
      controls: [
        [stepper("record", record), stepper("zero", zero)],
        depthGauge(session),
        group([windowFields(session), options, symmetries(session), ...comparison(session)], "row more"),
      ],
    };
  },
};

/** @param {Session} session */
function comparison(session) {
  // A walk stays on show while its field is emptied for retyping.
  const isShown = (/** @type {string} */ slot) =>
    Boolean(session.wanted(`xi${slot}`)) || session.gesture === `type:xi${slot}`;
  const free = () => Object.entries(COMPARED).find(([slot]) => !isShown(slot));
  const add = () => {
    const [slot, xi] = free() ?? [];
    if (xi) session.change({ [`xi${slot}`]: xi });
  };
  const row = (/** @type {string} */ slot) =>
    when(
      () => isShown(slot),
      field(session, { name: `xi${slot}`, label: variable("ξ", slot), size: 9 }),
      field(session, { name: `gamma${slot}`, label: variable("γ", slot), size: 5 }),
      button("✕", () => session.change({ [`xi${slot}`]: null, [`gamma${slot}`]: null }), `Remove walk ${slot}`),
    );
  return [...Object.keys(COMPARED).map(row), when(() => Boolean(free()), button("Compare with…", add))];
}

/** @param {Session} session */
function symmetries(session) {
  const rules = { none: "none", A: "rule A", B: "rule B", C: "rule C", reflection: "reflection" };
  const level = counter(session, {
    name: "level",
    label: h("span", {}, "at ", variable("k"), " ="),
    title: "k",
    least: 1,
    then: "fitRule",
  });
  return [choice(session, "rule", "symmetry", rules, "fitRule"), when(() => session.values.rule !== "none", level)];
}
