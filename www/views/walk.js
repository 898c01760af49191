// The walk view's controls.
import { button, choice, counter, group, stepper, toggle, variable, when } from "../widgets/controls.js";
import { h } from "../widgets/dom.js";
import { field } from "../widgets/field.js";
import { WINDOW_HELP, depthGauge, windowFields, windowGestures } from "./shared/window.js";
import { animations } from "./walk/animations.js";

/** @import { Session } from "../session/session.js" */

/** The second, third and fourth walk: their parameters, and the ξ that each starts with. */
const COMPARED = /** @type {const} */ ([
  { number: "2", xi: "xi2", gamma: "gamma2", first: "sqrt2" },
  { number: "3", xi: "xi3", gamma: "gamma3", first: "sqrt3" },
  { number: "4", xi: "xi4", gamma: "gamma4", first: "pi" },
]);

/** A window of so many decades is shaded on any screen, and one of so few has its single steps on any. */
const WIDE_DECADES = 4.5;
const DRAWN_DECADES = 2.7;
const MOST_MAGNIFIED = 1_000_000;

/** @type {import("../types.js").View} */
export const walk = {
  label: "Walk",
  help: [
    ...WINDOW_HELP,
    ["space", "zoom on through the scales, or pause"],
    ["↑ ↓, wheel over the heights", "magnify the heights of a wide window"],
    ["r, R", "next and previous record"],
    ["z, Z", "next and previous zero"],
    ["l", "linear or logarithmic axis"],
  ],
  open(session) {
    const record = (/** @type {boolean} */ forward) => session.command({ walk: { record: { forward } } });
    const zero = (/** @type {boolean} */ forward) => session.command({ walk: { zero: { forward } } });
    const gestures = windowGestures(session, () => session.readouts.walk);
    const { control, draw, playOrPause, play, drawSteps, introduce } = animations(session);
    const magnify = (/** @type {number} */ factor) => {
      const next = Math.round(Number(session.wanted("magnify")) * factor);
      session.change({ magnify: String(Math.min(MOST_MAGNIFIED, Math.max(1, next))) }, "magnify");
    };
    const isWide = () => (session.reply?.decades ?? 0) >= WIDE_DECADES && session.values.axis === "linear";
    // On the full page these would not fit the row beside the picture. An embedded figure has no other.
    const isEmbedded = () => session.values.embed === "1";
    const jumps = (/** @type {() => boolean} */ isHere) => [
      when(isHere, stepper("record", record)),
      when(isHere, stepper("zero", zero)),
    ];
    const heights = [
      { element: h("span", {}, "heights") },
      button("+", () => magnify(2), "Magnify the heights"),
      button("−", () => magnify(1 / 2), "Shrink the heights"),
    ];
    const marks = [
      toggle(session, "grid", h("span", {}, "grid at ", variable("q", "k"))),
      toggle(session, "records", "records"),
      toggle(session, "zeros", "zeros"),
      toggle(session, "means", "means of a wide window"),
    ];
    return {
      ...gestures,
      zoom(at, growth) {
        const isOverHeights = isWide() && at.x < (session.readouts.walk?.plot.left ?? 0);
        if (isOverHeights) magnify(growth < 0 ? 1.5 : 1 / 1.5);
        else gestures.zoom(at, growth);
      },
      play,
      drawSteps,
      introduce,
      keys: {
        ...gestures.keys,
        " ": playOrPause,
        ArrowUp: () => magnify(2),
        ArrowDown: () => magnify(1 / 2),
        r: () => record(true),
        R: () => record(false),
        z: () => zero(true),
        Z: () => zero(false),
        l: () => session.change({ axis: session.wanted("axis") === "log" ? "linear" : "log" }),
      },
      main: [control, depthGauge(session), ...jumps(isEmbedded)],
      more: [
        ...jumps(() => !isEmbedded()),
        toggle(session, "coin", "compare with coin tosses"),
        when(() => (session.reply?.decades ?? 0) < DRAWN_DECADES, draw),
        when(isWide, group(heights, "stepper")),
      ],
      rare: [
        ["Window", ...windowFields(session), toggle(session, "axis", "log axis", ["linear", "log"])],
        ["Show", ...marks, ...symmetries(session)],
        ["Other walks", ...comparison(session)],
      ],
    };
  },
};

/** @param {Session} session */
function comparison(session) {
  /** @typedef {(typeof COMPARED)[number]} Slot */
  // A walk stays on show while its field is emptied for retyping.
  const isShown = (/** @type {Slot} */ { xi }) => Boolean(session.wanted(xi)) || session.typedText(xi) !== undefined;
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
