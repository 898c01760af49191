// The growth view's controls.
import { segments, when } from "../widgets/controls.js";
import { copyButton } from "../widgets/share.js";
import { Player } from "./shared/player.js";
import { totalField } from "./shared/total.js";

const MEASURES = { extremes: "Extremes", histogram: "Histogram", zeros: "Zeros", series: "Series" };
/** N grows from 1 in this many stages. Without motion they are what is shown. */
const STAGES = 16;
const STAGES_A_SECOND = 2;

/** @type {import("../types.js").View} */
export const growth = {
  label: "Growth",
  unused: () => ["n"],
  help: [["space", "let N grow, or stop"]],
  open(session) {
    let stage = STAGES;
    const show = (phase = 0) =>
      session.setTransient("growth", { reached: stage < STAGES ? (stage + phase) / STAGES : null });
    const player = new Player(session, {
      speed: () => STAGES_A_SECOND,
      begin: () => stage >= STAGES && (stage = 0),
      advance(stages) {
        stage += stages;
        if (session.clock.isStill()) show();
        return stage < STAGES;
      },
      glide: show,
    });
    const whole = totalField(session, () => session.readouts.growth?.last);
    whole.element.addEventListener("input", () => {
      stage = STAGES;
      player.stop();
      show();
    });
    const exact = () => session.readouts.growth?.exact ?? "";
    return {
      main: [
        player.control,
        segments(session, "measure", "Measure", MEASURES),
        whole,
        when(() => exact() !== "", copyButton("Copy the value", exact)),
      ],
      play: () => player.play(),
      keys: { " ": () => player.toggle() },
    };
  },
};
