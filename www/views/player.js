// A play button, and the clock behind it.
import { button } from "../widgets/controls.js";
import { prefersStillness } from "../widgets/dom.js";

export class Player {
  /** @type {import("../types.js").Control} */
  control;
  #frame = 0;
  #options;

  /**
   * @param {object} options
   * @param {string} options.label What the button says while it is not playing.
   * @param {() => number} options.speed Steps a second.
   * @param {(steps: number) => boolean} options.advance Takes whole steps, and says whether to go on.
   * @param {(phase: number) => void} [options.glide] Shows the way to the next step, unless motion is unwanted.
   * @param {() => void} [options.begin]
   */
  constructor(options) {
    this.#options = options;
    const toggle = button(
      () => (this.#frame ? "Pause" : options.label),
      () => this.toggle(),
    );
    this.control = { ...toggle, stop: () => this.stop() };
  }

  toggle() {
    if (this.#frame) this.stop();
    else this.play();
  }

  play(steps = Infinity) {
    const { speed, advance, glide, begin } = this.#options;
    cancelAnimationFrame(this.#frame);
    begin?.();
    let [phase, last] = [0, performance.now()];
    const tick = (/** @type {number} */ now) => {
      // A tab that was hidden goes on from where it was.
      phase += (Math.min(100, Math.max(0, now - last)) / 1000) * speed();
      last = now;
      const whole = Math.min(steps, Math.floor(phase));
      [phase, steps] = [phase - whole, steps - whole];
      if (whole > 0 && !(advance(whole) && steps > 0)) return this.stop();
      if (!prefersStillness()) glide?.(phase);
      this.#frame = requestAnimationFrame(tick);
    };
    this.#frame = requestAnimationFrame(tick);
    this.control.update?.();
  }

  stop() {
    if (!this.#frame) return;
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#options.glide?.(0);
    this.control.update?.();
  }
}
