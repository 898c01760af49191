// The automaton view's controls.
import { button, choice, stepper, when } from "../widgets/controls.js";
import { h } from "../widgets/dom.js";
import { field, textField } from "../widgets/field.js";
import { camera } from "./automaton/camera.js";
import { automatonExports } from "./automaton/exports.js";
import { ARC_HELP, arcField, withArcGestures } from "./shared/arc.js";
import { Player } from "./shared/player.js";
import { selectInPlot } from "./shared/window.js";

/** @import { Session } from "../session/session.js" */
/** @import { Control } from "../types.js" */

const SETS = {
  records: "records",
  highs: "record highs",
  lows: "record lows",
  zeros: "zeros",
  forward: "steps up",
  backward: "steps down",
};

const PAPER = {
  A120749: { xi: "2sqrt2", set: "backward", numeration: "half" },
  "records of √2": { xi: "sqrt2", set: "records", numeration: "xi" },
  "records of 2√2": { xi: "2sqrt2", set: "records", numeration: "half" },
  "records of √3": { xi: "sqrt3", set: "records", numeration: "half" },
  "zeros of 2√2": { xi: "2sqrt2", set: "zeros", numeration: "half" },
};

const DIGITS_A_SECOND = 1.4;

/** @type {import("../types.js").View} */
export const automaton = {
  label: "Automaton",
  subject: ({ set }) => SETS[/** @type {keyof SETS} */ (set)],
  help: [
    ["space", "run the digits of n, or pause"],
    [", .", "one digit back or on"],
    ["point at a state, s, S", "light its edges, and show the numbers that end in it; the next or the previous state"],
    ["wheel, pinch, + −", "zoom"],
    ["drag, arrows", "pan"],
    ["Home", "fit the graph"],
    ARC_HELP,
  ],
  exports: automatonExports,
  needsRoots: () => true,
  open(session) {
    const readout = () => session.readouts.automaton;
    const run = runner(session);
    const view = camera(session);
    const figures = Object.entries(PAPER).map(([name, params]) =>
      button(name, () => session.change({ ...params, gamma: null, arc: null, base: null })),
    );
    const turn = (/** @type {boolean} */ forward) => {
      const [shown, pages] = readout()?.paging ?? [0, 1];
      const page = (session.transients.automaton?.page ?? shown) + (forward ? 1 : -1);
      session.setTransient("automaton", { page: Math.max(0, Math.min(pages - 1, page)) });
    };
    const digits = textField(session, {
      name: "digits",
      label: "digits",
      size: 10,
      value: () => readout()?.digits,
      meaning: (text) => ({ changes: {}, commands: [{ automaton: { digits: text } }] }),
    });
    const exists = () => Boolean(readout()?.area);
    /** After the last state comes none. */
    const focus = (/** @type {number} */ by) => {
      const states = readout()?.states ?? 0;
      const next = ((session.transients.automaton?.focus ?? states) + by + states + 1) % (states + 1);
      session.setTransient("automaton", { focus: next < states ? next : null });
    };
    return {
      ...view,
      keys: {
        ...view.keys,
        " ": () => run.player.toggle(),
        ",": () => run.step(false),
        ".": () => run.step(true),
        s: () => focus(1),
        S: () => focus(-1),
      },
      ...withArcGestures(session, () => readout()?.arc, {
        ...view,
        tap: (at) => selectInPlot(session, readout()?.strip, at),
      }),
      play: () => exists() && run.player.autoplay(),
      main: [
        when(exists, run.player.between("digit", run.step)),
        when(() => Boolean(readout()?.paging), stepper("page", turn)),
        when(exists, digits),
        choice(session, "set", "accept", SETS),
      ],
      more: [
        when(
          () => !session.values.base,
          choice(session, "numeration", "in the numeration of", { half: "ξ/2", xi: "ξ" }),
        ),
        field(session, { name: "base", label: "other base", hint: "such as phi", size: 11 }),
        arcField(session, (isGiven) => (isGiven && session.values.set !== "backward" ? { set: "forward" } : {})),
        resetting(session),
      ],
      rare: [["In the paper", ...figures]],
    };
  },
};

/**
 * A new word starts at its end, and a new automaton also fitted to the stage.
 *
 * @param {Session} session
 * @returns {Control}
 */
function resetting(session) {
  const keys = () => {
    const { xi, gamma, arc, set, numeration, base, n } = session.values;
    return { automaton: [xi, gamma, arc, set, numeration, base].join(), n };
  };
  let shown = keys();
  const update = () => {
    const old = shown;
    const now = keys();
    shown = now;
    if (old.automaton === now.automaton && old.n === now.n) return;
    session.setTransient("automaton", {
      read: null,
      page: null,
      ...(old.automaton !== now.automaton && { zoom: 0, pan: [0, 0], focus: null }),
    });
  };
  return { element: h("span", { hidden: "" }), update };
}

/** @param {Session} session */
function runner(session) {
  const length = () => session.readouts.automaton?.length ?? 0;
  const read = () => session.transients.automaton?.read ?? length();
  const go = (/** @type {number} */ step) =>
    session.setTransient("automaton", { read: Math.max(0, Math.min(length(), step)), page: null });
  /** The index to run where none is selected. */
  const example = () => (session.wanted("n") ? null : session.readouts.automaton?.example);
  /** The digits that Play has read. */
  let played = 0;
  const player = new Player(session, {
    endedBy: "any",
    // A long word still ends within half a minute.
    speed: () => Math.max(DIGITS_A_SECOND, length() / 30),
    begin() {
      const n = example();
      played = n || read() >= length() ? 0 : read();
      session.setTransient("automaton", { read: null, page: null });
      if (n) session.advanceMotion({ n });
    },
    advance(digits) {
      if (session.isBusy) return true;
      played += digits;
      return played < length();
    },
    frame: () => ({ phase: { automaton: { read: played } } }),
    land: () => go(played),
  });
  const step = (/** @type {boolean} */ forward) => {
    player.pause();
    const n = example();
    if (n) session.change({ n });
    else if (forward) go(read() >= length() ? 0 : read() + 1);
    else go(read() - 1);
  };
  return { player, step };
}
