// What a figure is asked to be: the last state that was settled, and the edits since then, in their order.
import { entriesOf } from "./entries.js";

/** @import { Command, Request } from "../protocol.js" */
/** @import { Changes, Reply } from "../types.js" */

/** @typedef {"visitor" | "host" | "autoplay"} Author */

/**
 * @typedef {object} Edit
 * @property {Author} author
 * @property {string} gesture The same name throughout one drag or spell of typing; empty for a single action.
 * @property {string} [link] A URL's query that replaces all that came before.
 * @property {Changes} changes
 * @property {Command[]} commands
 * @property {boolean} [isRelative] Whether it builds on the edits before it, as a key press does.
 */

export class Wish {
  /** @type {Pick<Reply, "params" | "attributes">} */
  #settled = { params: [], attributes: [] };
  /** @type {Edit[]} Those that are being computed. They stay as they are, so that the reply accounts for them exactly. */
  sent = [];
  /** @type {Edit[]} */
  waiting = [];

  get edits() {
    return [...this.sent, ...this.waiting];
  }

  /** @returns {Changes} The newest value of each parameter that is changed. */
  get changes() {
    return changesOf(this.edits);
  }

  /** The state as far as it can be told without the wasm module, as a URL's query. */
  get query() {
    const { link, attributes } = this.request;
    const given = entriesOf({ ...Object.fromEntries(attributes ?? []), ...this.changes });
    const pairs = given.flatMap(([name, text]) => (text === null ? [] : `${name}=${encodeURIComponent(text)}`));
    return [link.replace(/^\?/, ""), ...pairs].filter(Boolean).join("&");
  }

  /** @returns {Pick<Request, "link" | "params" | "attributes" | "edits">} */
  get request() {
    const linked = this.edits.findLastIndex(({ link }) => link !== undefined);
    const edits = this.edits
      .slice(linked + 1)
      .map(({ author, changes, commands }) => ({ changes: entriesOf(changes), commands, byHost: author === "host" }));
    const link = this.edits[linked]?.link;
    return link === undefined ? { link: "", ...this.#settled, edits } : { link, params: [], attributes: null, edits };
  }

  /**
   * Changes in a row are merged, and a drag or a spell of typing keeps only its newest commands. A link drops what
   * waits. Nothing else is dropped.
   *
   * @param {Edit} edit
   */
  add(edit) {
    const last = this.waiting.at(-1);
    if (edit.link !== undefined) this.waiting = [edit];
    else if (last && continues(edit, last))
      this.waiting.splice(-1, 1, { ...edit, changes: { ...last.changes, ...edit.changes } });
    else this.waiting.push(edit);
  }

  /** Marks all edits as being computed. */
  send() {
    [this.sent, this.waiting] = [this.edits, []];
  }

  /** @param {Reply} reply It has taken the sent edits in. */
  settle({ params, attributes }) {
    this.#settled = { params, attributes };
    this.sent = [];
  }

  /**
   * Puts the sent edits back among those that wait.
   *
   * @param {(edit: Edit) => boolean} isKept
   */
  recall(isKept = () => true) {
    const edits = [...this.sent.filter(isKept), ...this.waiting];
    [this.sent, this.waiting] = [[], []];
    edits.forEach((edit) => this.add(edit));
  }
}

/** @param {Edit} edit */
export const isHosts = ({ author }) => author === "host";

/**
 * @param {Edit[]} edits
 * @returns {Changes}
 */
export function changesOf(edits) {
  return edits.reduce((all, { link, changes }) => (link === undefined ? { ...all, ...changes } : {}), {});
}

/**
 * Whether `edit` can take the place of `last`, together with its changes.
 *
 * @param {Edit} edit
 * @param {Edit} last
 */
function continues(edit, last) {
  if (last.link !== undefined || last.author !== edit.author || last.isRelative || edit.isRelative) return false;
  return last.commands.length === 0 || (edit.gesture !== "" && edit.gesture === last.gesture);
}
