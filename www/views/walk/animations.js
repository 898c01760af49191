// The walk view's animations, which share one Play button: it pauses whichever is running.

import { button, group } from "../../widgets/controls.js";
import { firstSteps } from "./first-steps.js";
import { flight } from "./flight.js";

/** @param {import("../../session/session.js").Session} session */
export function animations(session) {
  const zoom = flight(session);
  const steps = firstSteps(session);
  const playing = () => [steps, zoom.player, zoom.opening].find((player) => player.isPlaying);
  const playOrPause = () => (playing() ?? zoom.player).toggle();
  const play = button(() => (playing() ? "Pause" : zoom.label()), playOrPause);
  play.element.className = "play";
  const turn = () => {
    zoom.turn();
    play.update?.();
  };
  const reverse = button("⇄", turn, "Reverse the zoom");
  const draw = button("Draw step by step", () => steps.play());
  draw.element.className = "draw";

  const control = group([play, reverse], "stepper");
  return {
    control,
    draw,
    playOrPause,
    play: () => zoom.player.autoplay(),
    drawSteps: () => steps.autoplay(),
    introduce: () => zoom.opening.autoplay(),
  };
}
