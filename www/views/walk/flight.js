// A zoom that goes on by itself, and rests at each scale where the walk repeats.
import { PLAY } from "../../session/session.js";
import { Player, eased } from "../shared/player.js";

/** The part of each stage that is spent at rest, where the walk is known to repeat. */
const REST = 0.35;
/** A stage that widens the window by e takes this long, and a longer one not much more. */
const SECONDS = 1.5;
/** A zoom in ends at a window of about this many decades, and a zoom out here. */
const [NARROWEST, WIDEST] = [1.2, 1199];

/** @param {import("../../session/session.js").Session} session */
export function flight(session) {
  let direction = 1;
  /** @type {{ from: string, to: string } | null} The window that the last stage started from. */
  let earlier = null;
  const repeat = () => session.readouts.walk?.repeat ?? null;
  const stage = () => repeat() ?? Math.LN10;
  const hasRoom = () => {
    const next = (session.reply?.decades ?? 0) + (direction * stage()) / Math.LN10;
    return direction > 0 ? next < WIDEST : next > NARROWEST;
  };
  /** On the way in the window ahead is outlined, and on the way out the one that was left. */
  const outline = (/** @type {boolean} */ isResting) => {
    if (direction < 0) return { zoomed: -stage() };
    return isResting && earlier ? { earlier } : { zoomed: 0 };
  };
  const player = new Player(session, {
    speed: () => 1 / (SECONDS * Math.sqrt(stage())),
    begin() {
      earlier = null;
      if (!hasRoom()) direction = -direction;
    },
    advance() {
      if (!hasRoom()) return false;
      earlier = { from: session.values.from ?? "0", to: session.values.to ?? "" };
      // The glide must wrap in the same request as the zoom, or the picture would jump for one frame.
      session.transients = { walk: { outline: outline(true) } };
      session.command({ scene: { zoom: { at: null, growth: direction * stage() } } }, PLAY);
      return true;
    },
    glide(phase) {
      const rest = repeat() === null ? 0 : REST;
      const moved = hasRoom() ? Math.max(0, phase - rest) / (1 - rest) : 0;
      const growth = direction * stage() * (rest ? eased(moved) : moved);
      session.setTransient("walk", { growth, outline: player.isPlaying ? outline(moved === 0) : null });
    },
  });
  const turn = () => ([direction, earlier] = [-direction, null]);
  return { player, turn, label: () => (direction > 0 ? "Play: zoom out" : "Play: zoom in") };
}
