// The walk drawing itself: slowly enough at first to read the arithmetic of each step, and then ever faster.
import { Player } from "../shared/player.js";

const SLOW_STEPS = 5;
const SLOW_SPEED = 0.7;
/** Steps a second, for each step that has been taken since the slow ones. */
const ACCELERATION = 0.55;

/** @param {import("../../session/session.js").Session} session */
export function firstSteps(session) {
  let drawn = 0;
  return new Player(session, {
    endedBy: "any",
    speed: () => SLOW_SPEED + ACCELERATION * Math.max(0, drawn - SLOW_STEPS),
    begin: () => (drawn = 1),
    advance(steps) {
      drawn += steps;
      return drawn < 10 ** (session.reply?.decades ?? 0);
    },
    frame: () => ({ phase: { walk: { drawn } } }),
  });
}
