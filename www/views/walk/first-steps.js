// The walk drawing itself: slowly enough at first to read the arithmetic of each step, and then ever faster.
import { Player } from "../shared/player.js";

const SLOW_STEPS = 5;
const SLOW_SPEED = 0.7;
/** Steps a second, for each step that has been taken since the slow ones. */
const ACCELERATION = 0.55;

/** @param {import("../../session/session.js").Session} session */
export function firstSteps(session) {
  let drawn = 0;
  /** The scene that is being drawn. Whatever changes it ends the drawing. */
  let query = "";
  const isOver = () => session.isBusy || session.reply?.query !== query || drawn >= 10 ** session.reply.decades;
  const player = new Player(session, {
    speed: () => SLOW_SPEED + ACCELERATION * Math.max(0, drawn - SLOW_STEPS),
    begin() {
      [drawn, query] = [1, session.reply?.query ?? ""];
      session.setTransient("walk", { drawn });
    },
    advance(steps) {
      drawn += steps;
      session.setTransient("walk", { drawn });
      return !isOver();
    },
    end: () => session.setTransient("walk", { drawn: null }),
  });
  /** Ends the drawing at once if the scene has changed. */
  const update = () => player.isPlaying && isOver() && player.stop();
  return { player, update };
}
