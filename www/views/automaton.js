// The automaton view's controls.
import { button, choice, group, stepper, textField, when } from "../widgets/controls.js";
import { openDialog, reporting } from "../widgets/dialog.js";
import { h } from "../widgets/dom.js";
import { save, snippet } from "../widgets/share.js";
import { camera } from "./automaton/camera.js";
import { Player } from "./shared/player.js";

/** @import { Session } from "../session/session.js" */
/** @import { Control } from "../types.js" */

const SETS = {
  records: "records",
  highs: "record highs",
  lows: "record lows",
  zeros: "zeros",
  forward: "forward steps",
  backward: "backward steps",
};

const PAPER = {
  A120749: { xi: "2sqrt2", set: "backward", numeration: "half" },
  "records of √2": { xi: "sqrt2", set: "records", numeration: "xi" },
  "records of 2√2": { xi: "2sqrt2", set: "records", numeration: "half" },
  "records of √3": { xi: "sqrt3", set: "records", numeration: "half" },
  "zeros of 2√2": { xi: "2sqrt2", set: "zeros", numeration: "half" },
};

/** @type {Record<string, [format: string, title: string, file: string][]>} */
const TEXTS = {
  Walnut: [
    ["walnut", "The file for Walnut's Automata Library", "detwalk.txt"],
    ["ost", "The command that defines its numeration, to run first", "ost.txt"],
  ],
  Graphviz: [["dot", "The graph", "automaton.dot"]],
  TikZ: [["tikz", "The picture", "automaton.tex"]],
};

const DIGITS_A_SECOND = 1.4;

/** @param {string} text What the buttons after it have in common. */
const heading = (text) => ({ element: h("span", { class: "width" }, text) });

/** @type {import("../types.js").View} */
export const automaton = {
  label: "Automaton",
  help: [
    ["space", "run the digits of n, or pause"],
    [", .", "one digit back or on"],
    ["wheel, pinch, + −", "zoom"],
    ["drag, arrows", "pan"],
    ["Home", "fit the graph"],
  ],
  open(session) {
    const readout = () => session.readouts.automaton;
    const run = runner(session);
    const view = camera(session);
    const figures = Object.entries(PAPER).map(([name, params]) =>
      button(name, () => session.change({ ...params, gamma: null })),
    );
    const turn = (/** @type {boolean} */ forward) => {
      const [shown, pages] = readout()?.paging ?? [0, 1];
      const page = (session.transients.automaton?.page ?? shown) + (forward ? 1 : -1);
      session.setTransient("automaton", { page: Math.max(0, Math.min(pages - 1, page)) });
    };
    const digits = textField(session, {
      name: "digits",
      label: "digits",
      size: 16,
      value: () => readout()?.digits,
      onType: (text, gesture) => session.change({}, gesture, [{ automaton: { digits: text } }]),
    });
    return {
      ...view,
      keys: { ...view.keys, " ": () => run.player.toggle(), ",": () => run.step(false), ".": () => run.step(true) },
      controls: [
        when(() => Boolean(readout()?.area), digits),
        when(() => Boolean(readout()?.digits), run.player.control, stepper("digit", run.step)),
        [
          choice(session, "set", "accept", SETS),
          choice(session, "numeration", "in the numeration of", { half: "ξ/2", xi: "ξ" }),
        ],
        when(() => Boolean(readout()?.paging), stepper("page", turn)),
        group(
          [
            [heading("The paper's figures"), ...figures],
            when(() => Boolean(readout()?.area), heading("Export for"), ...texts(session)),
          ],
          "row more",
        ),
        resetting(session, run.player),
      ],
    };
  },
};

/**
 * A new word starts at its end, and a new automaton also fitted to the stage.
 *
 * @param {Session} session
 * @param {Player} player
 * @returns {Control}
 */
function resetting(session, player) {
  const keys = () => {
    const { xi, gamma, set, numeration, n } = session.values;
    return { automaton: [xi, gamma, set, numeration].join(), n };
  };
  let shown = keys();
  const update = () => {
    const [old, now] = [shown, (shown = keys())];
    if (old.automaton === now.automaton && old.n === now.n) return;
    player.stop();
    session.setTransient("automaton", {
      read: null,
      page: null,
      ...(old.automaton !== now.automaton && { zoom: 0, pan: [0, 0] }),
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
  const player = new Player({
    label: "Play",
    // A long word still ends within half a minute.
    speed: () => Math.max(DIGITS_A_SECOND, length() / 30),
    begin: () => read() >= length() && go(0),
    advance(digits) {
      go(read() + digits);
      return read() < length();
    },
  });
  const step = (/** @type {boolean} */ forward) => {
    player.stop();
    go(forward ? (read() >= length() ? 0 : read() + 1) : read() - 1);
  };
  return { player, step };
}

/** @param {Session} session */
function texts(session) {
  return Object.entries(TEXTS).map(([program, parts]) => {
    const control = button(program, () => {
      const alert = h("p", { role: "alert" });
      openDialog(control.element, `The automaton for ${program}`, alert);
      reporting(alert, async () => {
        for (const [format, title, file] of parts) {
          const { text } = await session.render({ purpose: "text", transients: { automaton: { format } } });
          alert.before(
            ...snippet(
              title,
              text,
              button("Download", () => save(file, new Blob([text], { type: "text/plain" }))).element,
            ),
          );
        }
      });
    });
    return control;
  });
}
