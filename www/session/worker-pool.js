// Shares a few workers among all figures of a page.

/** A worker holds its own copy of the module's memory, and a browser allows a page only so many. */
const MOST_WORKERS = 10;

/** @typedef {{ stop: () => void }} Member */

export class WorkerPool {
  /** @type {Set<Member>} */
  #members = new Set();
  /** @type {Set<Member>} Those that can do without a worker, the longest idle first. */
  #spare = new Set();
  /** @type {Map<Member, (isAdmitted: boolean) => void>} */
  #queue = new Map();

  /**
   * Resolves once `member` may have a worker, or with `false` if it has left before.
   *
   * @param {Member} member
   * @returns {Promise<boolean>}
   */
  join(member) {
    return new Promise((resolve) => {
      this.#queue.set(member, resolve);
      this.#admit();
    });
  }

  /** @param {Member} member */
  leave(member) {
    this.#queue.get(member)?.(false);
    [this.#queue, this.#members, this.#spare].forEach((group) => group.delete(member));
    this.#admit();
  }

  /** @param {Member} member It is stopped when another needs its place. */
  spare(member) {
    if (this.#queue.has(member)) member.stop();
    if (this.#members.has(member)) this.#spare.add(member);
    this.#admit();
  }

  /** @param {Member} member */
  keep(member) {
    this.#spare.delete(member);
  }

  #admit() {
    for (const [member, resolve] of this.#queue) {
      if (this.#members.size >= MOST_WORKERS) {
        const [longestIdle] = this.#spare;
        // It leaves, which admits the next.
        return longestIdle?.stop();
      }
      this.#queue.delete(member);
      this.#members.add(member);
      resolve(true);
    }
  }
}
