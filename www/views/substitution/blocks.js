// The blocks panel: it moves like the walk, and collapses level by level.

import { PLAY } from "../../session/session.js";
import { Player, eased } from "../shared/player.js";
import { across, holds } from "../shared/region.js";
import { windowGestures } from "../shared/window.js";

const LEVELS_A_SECOND = 0.36;
/** The part of each level's time that is spent at rest. */
const REST = 0.25;

/** @param {import("../../session/session.js").Session} session */
export function blocksPanel(session) {
  const readout = () => session.readouts.substitution?.blocks;
  /** @param {number} by */
  const collapse = (by, gesture = "collapse") => {
    const shown = readout();
    if (!shown || session.isBusy || (by > 0 && !shown.hasNextLevel)) return;
    const from = by > 0 ? shown.level : Math.min(shown.level, Number(session.values.collapse));
    if (from + by >= 0) session.command({ substitution: { collapse: { from, to: from + by } } }, gesture);
  };

  /** Whether it has left the level that it started from, which may be one where the picture has come back. */
  let hasLeft = false;
  /** @type {Player} */
  const player = new Player(session, {
    speed: () => LEVELS_A_SECOND,
    begin: () => (hasLeft = false),
    advance() {
      // The phase must wrap in the same request as the level, or the picture would jump for one frame.
      session.transients = {};
      collapse(1, PLAY);
      hasLeft = true;
      return true;
    },
    glide(phase) {
      const isOver = !session.isBusy && (!readout()?.hasNextLevel || (hasLeft && readout()?.isBack));
      if (isOver && player.isPlaying) player.stop();
      else session.setTransient("substitution", { phase: eased(Math.max(0, phase - REST) / (1 - REST)) });
    },
  });

  const gestures = windowGestures(session, () => {
    const plot = readout()?.plot;
    return plot && { plot, overview: null };
  });
  const isOnDigits = (/** @type {import("../../types.js").Point} */ at) => holds(readout()?.digits, at, 2);
  return {
    ...gestures,
    player,
    step(/** @type {boolean} */ forward) {
      player.stop();
      collapse(forward ? 1 : -1);
    },
    tap(/** @type {import("../../types.js").Point} */ at) {
      if (isOnDigits(at)) return session.change({ view: "automaton", numeration: null, base: null });
      const [plot, { from, to }] = [readout()?.plot, session.values];
      // The window is named, or it would follow the selection as it does in the other panels.
      if (plot && holds(plot, at)) session.change({ from, to }, "", [{ scene: { selectAt: across(plot, at) } }]);
    },
  };
}
