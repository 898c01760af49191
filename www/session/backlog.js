// The edits that are on their way to a figure's scene, in the order that they were made.
import { entriesOf } from "./entries.js";

/** @import { Command, Edit } from "../protocol.js" */
/** @import { Changes } from "../types.js" */

/**
 * @typedef {object} Entry
 * @property {Changes} changes
 * @property {Command[]} commands
 * @property {string | null} gesture `null` if the host page made the edit, and not the visitor.
 * @property {boolean} isRelative Whether it builds on the edits before it, as a key press does.
 */

export class Backlog {
  /** @type {string | null} A URL's query that replaces the whole scene, before the edits. */
  link = null;
  /** @type {Entry[]} */
  entries = [];
  /** Whether this is what is left of a rejected backlog. Its success then does not clear the error. */
  isSalvaged = false;

  get isEmpty() {
    return this.link === null && this.entries.length === 0;
  }

  /** The visitor's newest gesture; `null` if all edits are the host page's. */
  get gesture() {
    return this.entries.findLast(({ gesture }) => gesture !== null)?.gesture ?? null;
  }

  /** @returns {Changes} The newest value of each parameter that is changed. */
  get changes() {
    return Object.assign({}, ...this.entries.map(({ changes }) => changes));
  }

  /** @returns {Edit[]} */
  get edits() {
    return this.entries.map(({ changes, commands }) => ({ changes: entriesOf(changes), commands }));
  }

  /**
   * Changes in a row are merged, and a drag or a spell of typing keeps only its newest commands. Nothing else is dropped.
   *
   * @param {Entry} entry
   */
  add(entry) {
    const last = this.entries.at(-1);
    const continues = Boolean(entry.gesture) && entry.gesture === last?.gesture;
    if (last && !last.isRelative && !entry.isRelative && (last.commands.length === 0 || continues)) {
      const gesture = entry.gesture ?? last.gesture;
      this.entries[this.entries.length - 1] = { ...entry, gesture, changes: { ...last.changes, ...entry.changes } };
    } else {
      this.entries.push(entry);
    }
  }

  /**
   * These edits and then the `later` ones, which replace them if they start from a link.
   *
   * @param {Backlog} later
   */
  followedBy(later) {
    if (later.link !== null) return later;
    later.entries.forEach((entry) => this.add(entry));
    this.isSalvaged &&= later.isEmpty;
    return this;
  }

  /**
   * What is left without the changes to some faulty parameters; nothing if none of those was changed.
   *
   * @param {(string | null)[]} faulty
   */
  without(faulty) {
    const rest = Object.assign(new Backlog(), { isSalvaged: true });
    if (!Object.keys(this.changes).some((name) => faulty.includes(name))) return rest;
    for (const entry of this.entries) {
      const changes = Object.entries(entry.changes);
      const sound = changes.filter(([name, text]) => !faulty.includes(name) && text !== null);
      if (!changes.some(([name]) => faulty.includes(name))) rest.add(entry);
      else if (sound.length > 0) rest.add({ ...entry, changes: Object.fromEntries(sound), commands: [] });
    }
    return rest;
  }
}
