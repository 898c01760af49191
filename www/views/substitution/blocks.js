// The blocks panel: it moves like the walk, and collapses level by level.

import { Player, eased } from "../shared/player.js";
import { across, holds } from "../shared/region.js";
import { windowGestures } from "../shared/window.js";

const LEVELS_A_SECOND = 0.36;
/** The part of each level's time that is spent at rest. */
const REST = 0.25;

/** @param {import("../../session/session.js").Session} session */
export function blocksPanel(session) {
  const readout = () => session.readouts.substitution?.blocks;
  /**
   * @param {number} by
   * @returns {import("../../protocol.js").Command | null} `null` if there is no such level, or none is known yet.
   */
  const collapse = (by) => {
    const shown = readout();
    if (!shown || session.isBusy || (by > 0 && !shown.hasNextLevel)) return null;
    const from = by > 0 ? shown.level : Math.min(shown.level, Number(session.values.collapse));
    return from + by >= 0 ? { substitution: { collapse: { from, to: from + by } } } : null;
  };

  /** Whether it has left the level that it started from, which may be one where the picture has come back. */
  let hasLeft = false;
  const player = new Player(session, {
    endedBy: ["panel", "from", "to"],
    speed: () => LEVELS_A_SECOND,
    begin: () => (hasLeft = false),
    isOver: () => !session.isBusy && (!readout()?.hasNextLevel || (hasLeft && Boolean(readout()?.isBack))),
    advance() {
      const command = collapse(1);
      if (command) session.advanceMotion({}, [command]);
      hasLeft = true;
      return true;
    },
    frame: (share) => ({ phase: { substitution: { phase: eased(Math.max(0, share - REST) / (1 - REST)) } } }),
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
      player.pause();
      const command = collapse(forward ? 1 : -1);
      if (command) session.command(command, "collapse");
    },
    tap(/** @type {import("../../types.js").Point} */ at) {
      if (isOnDigits(at)) return session.change({ view: "automaton", numeration: null, base: null });
      const plot = readout()?.plot;
      const { from, to } = session.values;
      // The window is named, or it would follow the selection as it does in the other panels.
      if (plot && holds(plot, at)) session.change({ from, to }, "", [{ scene: { selectAt: across(plot, at) } }]);
    },
  };
}
