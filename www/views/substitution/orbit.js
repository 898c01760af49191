// The orbit panel: its point goes by hops and by returns.

import { PLAY } from "../../session/session.js";
import { Player } from "../shared/player.js";

const HOPS_A_SECOND = 1.8;

/** @param {import("../../session/session.js").Session} session */
export function orbitPanel(session) {
  const player = new Player(session, {
    speed: () => HOPS_A_SECOND,
    begin: () => session.wanted("n") || session.change({ n: "0" }, PLAY),
    advance(hops) {
      // The phase must wrap in the same request as the hop, or the point would jump for one frame.
      session.transients = {};
      session.command({ substitution: { hop: hops } }, PLAY);
      return session.values.panel === "orbit" && (session.problems.length === 0 || session.isBusy);
    },
    glide: (phase) => session.setTransient("substitution", { phase }),
  });
  const step = (/** @type {import("../../protocol.js").SubstitutionCommand} */ substitution) => {
    player.stop();
    session.command({ substitution }, "step");
  };
  return {
    player,
    hop: (/** @type {boolean} */ forward) => step({ hop: forward ? 1 : -1 }),
    toReturn: (/** @type {boolean} */ forward) => step({ return: forward ? 1 : -1 }),
  };
}
