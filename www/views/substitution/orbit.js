// The orbit panel: its point goes by hops and by returns.

import { Player } from "../shared/player.js";

const HOPS_A_SECOND = 1.8;

/** @param {import("../../session/session.js").Session} session */
export function orbitPanel(session) {
  const player = new Player(session, {
    endedBy: ["panel", "n"],
    speed: () => HOPS_A_SECOND,
    begin: () => session.wanted("n") || session.advanceMotion({ n: "0" }),
    advance(hops) {
      session.advanceMotion({}, [{ substitution: { hop: hops } }]);
      return session.problems.length === 0 || session.isBusy;
    },
    frame: (phase) => ({ phase: { substitution: { phase } } }),
  });
  const step = (/** @type {import("../../protocol.js").SubstitutionCommand} */ substitution) => {
    player.pause();
    session.command({ substitution }, "step");
  };
  return {
    player,
    hop: (/** @type {boolean} */ forward) => step({ hop: forward ? 1 : -1 }),
    toReturn: (/** @type {boolean} */ forward) => step({ return: forward ? 1 : -1 }),
  };
}
