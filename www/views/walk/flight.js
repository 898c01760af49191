// A zoom that goes on by itself, and rests at each scale where the walk repeats.
import { Player, eased } from "../shared/player.js";

/** The part of each stage that is spent at rest, where the walk is known to repeat. */
const REST = 0.35;
/** A stage that widens the window by e takes this long, and a longer one not much more. */
const SECONDS = 1.5;
/** A zoom in ends at a window of about this many decades, and a zoom out here. */
const NARROWEST = 1.2;
const WIDEST = 1199;
const OPENING_STAGES = 2;

/** @param {import("../../session/session.js").Session} session */
export function flight(session) {
  /** @type {{ from: string, to: string } | null} The window that the last stage started from. */
  let earlier = null;
  const repeat = () => session.readouts.walk?.repeat ?? null;
  const stage = () => repeat() ?? Math.LN10;
  const stageGrowth = () => (session.zoomsIn ? -stage() : stage());
  const hasRoom = () => {
    const next = (session.reply?.decades ?? 0) + stageGrowth() / Math.LN10;
    return session.zoomsIn ? next > NARROWEST : next < WIDEST;
  };
  /** On the way in the window ahead is outlined, and on the way out the one that was left. */
  const outline = (/** @type {boolean} */ isResting) => {
    if (session.zoomsIn) return { zoomed: -stage() };
    return isResting && earlier ? { earlier } : { zoomed: 0 };
  };
  const turn = () => {
    session.zoomsIn = !session.zoomsIn;
    earlier = null;
  };
  /** @type {import("../shared/player.js").Animation} */
  const zoom = {
    endedBy: ["from", "to"],
    speed: () => 1 / (SECONDS * Math.sqrt(stage())),
    begin() {
      earlier = null;
      if (!hasRoom()) turn();
    },
    advance() {
      if (!hasRoom()) return false;
      earlier = { from: session.values.from ?? "0", to: session.values.to ?? "" };
      session.advanceMotion({}, [{ scene: { zoom: { at: null, growth: stageGrowth() } } }]);
      return true;
    },
    frame(share) {
      const rest = repeat() === null ? 0 : REST;
      const moved = hasRoom() ? Math.max(0, share - rest) / (1 - rest) : 0;
      const growth = stageGrowth() * (rest ? eased(moved) : moved);
      return { phase: { walk: { growth, outline: outline(moved === 0) } } };
    },
  };
  // The opening waits for one stage on the finished picture, and then zooms out for a few.
  let stages = 0;
  const opening = new Player(session, {
    ...zoom,
    endedBy: "any",
    advance: (count) => (++stages === 1 || zoom.advance(count)) && stages <= OPENING_STAGES,
    frame: (share) => (stages === 0 ? {} : zoom.frame(share)),
  });
  return {
    player: new Player(session, zoom),
    opening,
    turn,
    label: () => (session.zoomsIn ? "Play: zoom in" : "Play: zoom out"),
  };
}
