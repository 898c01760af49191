// Keeps the address bar and the history in step with the figure.

/** Safari throws after 100 history writes in 30 seconds. A burst of 30 and two a second stay below that. */
const BURST = 30;
const REFILL_MS = 500;

export class Address {
  /** The gesture that made the current history entry. While it goes on, the entry is replaced. */
  #gesture = "";
  /** @type {{ url: string, push: boolean } | null} */
  #waiting = null;
  #allowance = BURST;
  #counted = performance.now();

  /**
   * @param {string} query
   * @param {string | null} gesture Empty for a single action, which always gets an entry of its own. `null` for a
   *   change that no visitor made, which gets none.
   * @param {string} [hash]
   */
  record(query, gesture, hash = "") {
    const url = `${location.pathname}${query && "?"}${query}${hash}`;
    const isFirstWaiting = this.#waiting === null;
    if (isFirstWaiting && new URL(url, location.href).href === location.href) return;
    const isNew = gesture !== null && (gesture === "" || gesture !== this.#gesture);
    this.#waiting = { url, push: this.#waiting?.push || isNew };
    this.#gesture = gesture ?? this.#gesture;
    if (isFirstWaiting) this.#write();
  }

  /** The visitor went Back or Forward, so the next change starts a new entry. */
  reset() {
    this.#gesture = "";
    this.#waiting = null;
  }

  #write() {
    if (!this.#waiting) return;
    const now = performance.now();
    this.#allowance = Math.min(BURST, this.#allowance + (now - this.#counted) / REFILL_MS);
    this.#counted = now;
    if (this.#allowance < 1) {
      setTimeout(() => this.#write(), REFILL_MS);
      return;
    }
    this.#allowance -= 1;
    history[this.#waiting.push ? "pushState" : "replaceState"](null, "", this.#waiting.url);
    this.#waiting = null;
  }
}
