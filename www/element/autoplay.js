// `play=1`: a figure plays once each time that it comes into sight.

export class Autoplay {
  #session;
  #isInSight = false;
  #hasPlayed = false;

  /**
   * @param {import("../session/session.js").Session} session
   * @param {HTMLElement} figure What the visitor does in it ends the playing that nobody asked for.
   */
  constructor(session, figure) {
    this.#session = session;
    for (const type of ["click", "keydown"])
      figure.addEventListener(type, () => (session.isAutoplaying = false), { capture: true });
  }

  /** @param {boolean} isInSight */
  setInSight(isInSight) {
    this.#isInSight = isInSight;
    this.#hasPlayed &&= isInSight;
  }

  /** @param {import("../types.js").Panel | null} panel */
  update(panel) {
    const session = this.#session;
    if (this.#hasPlayed || !this.#isInSight || session.values.play !== "1" || session.isBusy) return;
    this.#hasPlayed = true;
    this.play(panel);
  }

  /** @param {import("../types.js").Panel | null} panel */
  play(panel) {
    const session = this.#session;
    if (session.clock.isStill() || session.isUnfinished) return;
    session.isAutoplaying = true;
    panel?.play?.();
  }
}
