// What animations keep time by: the screen, or for a film a clock that is moved on by hand.

/**
 * @typedef {object} Clock
 * @property {() => number} now In milliseconds.
 * @property {(tick: (now: number) => void) => number} request Calls back at the next frame. The number is never 0.
 * @property {(request: number) => void} cancel
 * @property {() => boolean} isStill Whether motion is unwanted.
 */

/** @type {Clock} */
export const SCREEN_CLOCK = {
  now: () => performance.now(),
  request: (tick) => requestAnimationFrame(tick),
  cancel: (request) => cancelAnimationFrame(request),
  isStill: () => matchMedia("(prefers-reduced-motion: reduce)").matches,
};

/** @implements {Clock} */
export class FilmClock {
  #now = 0;
  #requests = 0;
  /** @type {Map<number, (now: number) => void>} */
  #waiting = new Map();

  now = () => this.#now;
  isStill = () => false;

  /** @param {(now: number) => void} tick */
  request(tick) {
    this.#waiting.set(++this.#requests, tick);
    return this.#requests;
  }

  /** @param {number} request */
  cancel(request) {
    this.#waiting.delete(request);
  }

  /** @param {number} milliseconds */
  advance(milliseconds) {
    const due = [...this.#waiting.values()];
    this.#waiting.clear();
    this.#now += milliseconds;
    due.forEach((tick) => tick(this.#now));
  }
}
