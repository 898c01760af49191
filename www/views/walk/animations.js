// The walk view's two animations, which share one Play button: it pauses whichever is running.

import { button, group } from "../../widgets/controls.js";
import { setText } from "../../widgets/dom.js";
import { firstSteps } from "./first-steps.js";
import { flight } from "./flight.js";

/** @param {import("../../session/session.js").Session} session */
export function animations(session) {
  const [zoom, steps] = [flight(session), firstSteps(session)];
  const playing = () => [steps.player, zoom.player].find((player) => player.isPlaying);
  const update = () => {
    steps.update();
    setText(play.element, playing() ? "Pause" : zoom.label());
  };
  const playOrPause = () => {
    (playing() ?? zoom.player).toggle();
    update();
  };
  const play = button("", playOrPause);
  play.element.className = "play";
  const turn = () => {
    zoom.turn();
    update();
  };
  const reverse = button("⇄", turn, "Reverse the zoom");
  const draw = button("Draw step by step", () => {
    zoom.player.stop();
    steps.player.play();
  });
  draw.element.className = "draw";

  const control = group([{ element: play.element, update, stop: () => playing()?.stop() }, reverse], "stepper");
  return { control, draw, playOrPause, play: () => zoom.player.play(), introduce: () => steps.player.play() };
}
