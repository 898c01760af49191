// `play=1`: a figure plays once each time that it comes into sight, and again for each step that asks for it.

export class Autoplay {
  #session;
  #isInSight = false;
  #hasPlayed = false;

  /** @param {import("../session/session.js").Session} session */
  constructor(session) {
    this.#session = session;
  }

  /** @param {boolean} isInSight */
  setInSight(isInSight) {
    this.#isInSight = isInSight;
    this.#hasPlayed &&= isInSight;
  }

  /** The figure has been replaced by one that may ask to be played. */
  rearm() {
    this.#hasPlayed = false;
  }

  /** Gives up a play that is still waiting for its turn. */
  forgo() {
    this.#hasPlayed = this.#isInSight;
  }

  /** @param {import("../types.js").Panel | null} panel */
  update(panel) {
    const { values, isBusy, motion, hasDraft } = this.#session;
    // Otherwise the visitor's Pause would start it.
    if (motion?.author === "visitor") this.forgo();
    if (this.#hasPlayed || !this.#isInSight || values.play !== "1" || isBusy || motion || hasDraft) return;
    this.#hasPlayed = true;
    this.play(panel);
  }

  /** @param {import("../types.js").Panel | null} panel */
  play(panel) {
    const { clock, halt } = this.#session;
    if (!clock.isStill() && !halt) panel?.play?.();
  }
}
