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
    const player = growing(session);
    const whole = totalField(session, () => session.readouts.growth?.last);
    const exact = () => session.readouts.growth?.exact ?? "";
    return {
      main: [
        player.control,
        segments(session, "measure", "Measure", MEASURES),
        whole,
        when(() => exact() !== "", copyButton("Copy the value", exact)),
      ],
      play: () => player.autoplay(),
      keys: { " ": () => player.toggle() },
    };
  },
};

/**
 * N grows to the figure's own. Pause makes the N on show the figure's, and Play then goes on to the first.
 *
 * @param {import("../session/session.js").Session} session
 */
function growing(session) {
  let stage = 0;
  /** @type {{ at: string, goal: string } | null} */
  let paused = null;
  return new Player(session, {
    endedBy: "any",
    speed: () => STAGES_A_SECOND,
    begin() {
      if (paused && paused.at === session.wanted("to")) session.advanceMotion({ to: paused.goal });
      else stage = 0;
      paused = null;
    },
    advance(stages) {
      stage += stages;
      return stage < STAGES;
    },
    frame: (share) => ({ phase: { growth: { reached: (stage + share) / STAGES } } }),
    land() {
      const { reached, last } = session.readouts.growth ?? {};
      if (!reached || !last || reached === last) return;
      paused = { at: reached, goal: last };
      session.advanceMotion({ from: null, to: reached });
    },
  });
}
