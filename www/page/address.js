// Keeps the address bar and the history in step with the figure.
import { PLAY } from "../session/motion.js";

/** Safari throws after 100 history writes in 30 seconds. A burst of 25, two a second and the reserve stay below that. */
const BURST = 25;
const REFILL_MS = 500;
/** Only a new entry may draw on this, so that Back finds it even straight after a long drag or an animation. */
const RESERVE = 14;

export class Address {
  /** The gesture that made the current entry. While it goes on, the entry is replaced. */
  #gesture = "";
  /** Where that gesture began. */
  #origin = "";
  /** @type {string | null} Where the motion that runs began. */
  #beforeMotion = null;
  /** The current entry's address, once all that waits has been written. */
  #url = location.href;
  /** @type {{ url: string, isNew: boolean }[]} */
  #waiting = [];
  #allowance = BURST;
  #counted = performance.now();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {string} query
   * @param {string | null} gesture Empty for a single action, which always gets an entry of its own. `null` for a
   *   change that no visitor made, which gets none.
   * @param {string} hash
   */
  record(query, gesture, hash) {
    const url = new URL(`${location.pathname}${query && "?"}${query}${hash}`, location.href).href;
    if (url === this.#url) return;
    if (gesture === PLAY) this.#beforeMotion ??= this.#url;
    if (gesture === null || gesture === PLAY) return this.#write(url, false);

    const goesOn = gesture !== "" && gesture === this.#gesture;
    const isNew = !goesOn && !this.#isRepeat;
    if (!goesOn) this.#origin = this.#url;
    this.#gesture = gesture;
    this.#beforeMotion = null;
    this.#write(url, isNew);
  }

  /** A motion adds nothing to the history while it runs. Now that it has ended, Back leads to where it began. */
  rest() {
    const start = this.#beforeMotion;
    const end = this.#url;
    this.#beforeMotion = null;
    if (start === null || start === end) return;
    if (start !== this.#origin) this.#write(start, false);
    this.#write(end, start !== this.#origin);
    this.#gesture = "";
    this.#origin = start;
  }

  /** @param {string} url It gets an entry of its own, at once. */
  visit(url) {
    this.#flush(-Infinity);
    history.pushState(null, "", url);
  }

  /**
   * A gesture that came to nothing, as a text with a fault does, leaves two entries of one address. Back from the
   * second must go on past the first.
   */
  get hasGoneNowhere() {
    return this.#isRepeat && location.href === this.#url;
  }

  /** The address was changed from outside, so the next change starts a new entry. */
  reset() {
    this.#gesture = "";
    this.#origin = "";
    this.#beforeMotion = null;
    this.#url = location.href;
    this.#waiting = [];
  }

  get #isRepeat() {
    return this.#url === this.#origin;
  }

  /**
   * @param {string} url
   * @param {boolean} isNew
   */
  #write(url, isNew) {
    this.#url = url;
    const last = this.#waiting.at(-1);
    // Only a held key makes entries faster than they can be written. Those are merged too.
    if (last && (!isNew || last.isNew)) last.url = url;
    else this.#waiting.push({ url, isNew });
    this.#flush(this.#waiting.some((write) => write.isNew) ? -RESERVE : 0);
  }

  /** @param {number} floor How low the allowance may sink. */
  #flush(floor) {
    const now = performance.now();
    this.#allowance = Math.min(BURST, this.#allowance + (now - this.#counted) / REFILL_MS);
    this.#counted = now;
    clearTimeout(this.#timer);
    if (this.#allowance - this.#waiting.length < floor) {
      // One write for each refill keeps to the rate, however low the allowance is.
      this.#timer = setTimeout(() => this.#flush(-RESERVE), REFILL_MS - (now % REFILL_MS));
      return;
    }
    for (const { url, isNew } of this.#waiting.splice(0)) {
      this.#allowance -= 1;
      history[isNew ? "pushState" : "replaceState"](null, "", url);
    }
  }
}
