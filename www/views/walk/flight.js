// A zoom that goes on by itself, and rests at each scale where the walk repeats.
import { button, group } from "../../widgets/controls.js";
import { Player } from "../shared/player.js";

/** The part of each stage that is spent at rest, where the walk is known to repeat. */
const REST = 0.35;
/** A stage that widens the window by e takes this long, and a longer one not much more. */
const SECONDS = 1.5;
/** A zoom in ends at a window of about this many decades, and a zoom out here. */
const [NARROWEST, WIDEST] = [1.2, 1199];

/** @param {import("../../session/session.js").Session} session */
export function flight(session) {
  let direction = 1;
  const repeat = () => session.readouts.walk?.repeat ?? null;
  const stage = () => repeat() ?? Math.LN10;
  const hasRoom = () => {
    const next = (session.reply?.decades ?? 0) + (direction * stage()) / Math.LN10;
    return direction > 0 ? next < WIDEST : next > NARROWEST;
  };
  const player = new Player({
    label: () => (direction > 0 ? "Play: zoom out" : "Play: zoom in"),
    speed: () => 1 / (SECONDS * Math.sqrt(stage())),
    begin: () => hasRoom() || (direction = -direction),
    advance() {
      if (!hasRoom()) return false;
      // The glide must wrap in the same request as the zoom, or the picture would jump for one frame.
      session.transients = { walk: { outline: -stage() } };
      session.command({ scene: { zoom: { at: null, growth: direction * stage() } } }, "play");
      return true;
    },
    glide(phase) {
      const rest = repeat() === null ? 0 : REST;
      const moved = hasRoom() ? Math.max(0, phase - rest) / (1 - rest) : 0;
      const growth = direction * stage() * (rest ? moved * moved * (3 - 2 * moved) : moved);
      // On the way out the window that was left is outlined, and on the way in the one ahead.
      const outline = direction > 0 && moved > 0 ? 0 : -stage();
      session.setTransient("walk", { growth, outline: player.isPlaying ? outline : null });
    },
  });
  const turn = () => {
    direction = -direction;
    player.control.update?.();
  };
  const control = group([player.control, button("⇄", turn, "Reverse the zoom")], "stepper");
  return { player, control };
}
