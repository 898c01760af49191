// A play button, and the clock behind it.
import { button, group } from "../../widgets/controls.js";

const LONGEST_FRAME_MS = 100;

export class Player {
  /** @type {import("../../types.js").Control} */
  control;
  #frame = 0;
  /** The steps that have been asked for and not yet taken; `Infinity` while it plays on. */
  #stepsLeft = 0;
  #options;
  #clock;

  /**
   * @param {import("../../session/session.js").Session} session
   * @param {object} options
   * @param {() => number} options.speed Steps a second.
   * @param {(steps: number) => boolean} options.advance Takes whole steps, and says whether to go on.
   * @param {(phase: number) => void} [options.glide] Shows the way to the next step, unless motion is unwanted.
   * @param {() => void} [options.begin]
   * @param {() => void} [options.end]
   */
  constructor({ clock }, options) {
    this.#clock = clock;
    this.#options = options;
    const toggle = button(
      () => (this.#frame ? "Pause" : "Play"),
      () => this.toggle(),
    );
    toggle.element.className = "play";
    this.control = { ...toggle, stop: () => this.stop() };
  }

  get isPlaying() {
    return this.#frame !== 0;
  }

  /**
   * The button between one for a step back and one for a step on.
   *
   * @param {string} name What a step is called.
   * @param {(forward: boolean) => void} step
   */
  between(name, step) {
    const back = button("‹", () => step(false), `Previous ${name}`);
    return group([back, this.control, button("›", () => step(true), `Next ${name}`)], "stepper");
  }

  toggle() {
    if (this.#frame) this.stop();
    else this.play();
  }

  play(steps = Infinity) {
    const { speed, advance, glide, begin } = this.#options;
    this.stop();
    begin?.();
    this.#stepsLeft = steps;
    let [phase, last] = [0, this.#clock.now()];
    const tick = (/** @type {number} */ now) => {
      // A tab that was hidden goes on from where it was.
      phase += (Math.min(LONGEST_FRAME_MS, Math.max(0, now - last)) / 1000) * speed();
      last = now;
      const whole = Math.min(this.#stepsLeft, Math.floor(phase));
      phase -= whole;
      this.#stepsLeft -= whole;
      if (whole > 0 && !(advance(whole) && this.#stepsLeft > 0)) return this.stop();
      // Advancing or gliding may lead to a stop.
      if (this.#frame && !this.#clock.isStill()) glide?.(phase);
      if (this.#frame) this.#frame = this.#clock.request(tick);
    };
    this.#frame = this.#clock.request(tick);
    this.control.update?.();
  }

  /** Steps that were asked for one by one are taken at once, so that no press of a button is lost. */
  stop() {
    if (!this.#frame) return;
    this.#clock.cancel(this.#frame);
    this.#frame = 0;
    if (this.#stepsLeft > 0 && this.#stepsLeft < Infinity) this.#options.advance(this.#stepsLeft);
    this.#options.glide?.(0);
    this.#options.end?.();
    this.control.update?.();
  }
}

/**
 * Slow at both ends, which lets the eye rest on them.
 *
 * @param {number} phase From 0 to 1.
 */
export const eased = (phase) => phase * phase * (3 - 2 * phase);
