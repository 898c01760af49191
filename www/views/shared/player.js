// A play button, and the clock behind it. It drives the session's motion, for as long as that is its own.
import { button, group } from "../../widgets/controls.js";

/** @import { Motion } from "../../session/motion.js" */

const LONGEST_FRAME_MS = 100;

/**
 * @typedef {object} Animation
 * @property {Motion["endedBy"]} endedBy
 * @property {() => number} speed Steps a second.
 * @property {(steps: number) => boolean} advance Takes whole steps, and says whether to go on.
 * @property {(share: number) => Partial<Pick<Motion, "phase" | "glide">>} frame What is shown on the way to the next
 *   step. Where motion is unwanted, the share is always 0.
 * @property {() => boolean} [isOver] Asked before each frame.
 * @property {() => void} [begin]
 * @property {() => void} [land] After Pause: makes a figure of the phase that is on show.
 */

export class Player {
  /** @type {import("../../types.js").Control} */
  control;
  #session;
  #animation;
  #request = 0;
  /** The steps that have been asked for and not yet taken; `Infinity` while it plays on. */
  #stepsLeft = 0;

  /**
   * @param {import("../../session/session.js").Session} session
   * @param {Animation} animation
   */
  constructor(session, animation) {
    this.#session = session;
    this.#animation = animation;
    this.control = button(
      () => (this.isPlaying ? "Pause" : "Play"),
      () => this.toggle(),
    );
    this.control.element.className = "play";
  }

  get isPlaying() {
    return this.#session.motion?.player === this;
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
    if (this.isPlaying) this.pause();
    else this.play();
  }

  play(steps = Infinity) {
    this.pause();
    this.#start("visitor", steps);
  }

  /** Plays, though no visitor has asked for it. */
  autoplay() {
    this.#start("autoplay", Infinity);
  }

  /** Steps that were asked for one by one are taken at once, so that no press of a button is lost. */
  pause() {
    if (!this.isPlaying) return;
    this.#session.atOnce(() => {
      if (this.#stepsLeft < Infinity) this.#animation.advance(this.#stepsLeft);
      this.#animation.land?.();
      this.#session.endMotion();
    });
  }

  /**
   * @param {Motion["author"]} author
   * @param {number} steps
   */
  #start(author, steps) {
    const session = this.#session;
    const { endedBy, begin, frame } = this.#animation;
    this.#stepsLeft = steps;
    session.beginMotion({ player: this, author, endedBy });
    session.atOnce(() => {
      begin?.();
      session.showFrame(frame(0));
    });
    this.#awaitFrame(session.clock.now(), 0);
  }

  /**
   * @param {number} last The time of the last frame.
   * @param {number} share How far that was on the way to the next step.
   */
  #awaitFrame(last, share) {
    const { clock } = this.#session;
    clock.cancel(this.#request);
    this.#request = clock.request((now) => {
      if (!this.isPlaying) return;
      // A tab that was hidden goes on from where it was.
      const seconds = Math.min(LONGEST_FRAME_MS, Math.max(0, now - last)) / 1000;
      const reached = share + seconds * this.#animation.speed();
      this.#session.atOnce(() => this.#move(reached));
      if (this.isPlaying) this.#awaitFrame(now, reached % 1);
    });
  }

  /** @param {number} reached In steps, from the last whole one. */
  #move(reached) {
    const session = this.#session;
    const { advance, frame, isOver } = this.#animation;
    const whole = Math.min(this.#stepsLeft, Math.floor(reached));
    this.#stepsLeft -= whole;
    const goesOn = !isOver?.() && (whole === 0 || advance(whole)) && this.#stepsLeft > 0;
    if (goesOn) session.showFrame(frame(session.clock.isStill() ? 0 : reached % 1));
    else session.endMotion();
  }
}

/**
 * Slow at both ends, which lets the eye rest on them.
 *
 * @param {number} share From 0 to 1.
 */
export const eased = (share) => share * share * (3 - 2 * share);
