// The changes that are on their way to a figure, in their order.
import { entriesOf } from "./entries.js";

/** @import { Command, Request } from "../protocol.js" */
/** @import { Changes, Reply } from "../types.js" */

/** @typedef {"visitor" | "host" | "autoplay"} Author */

/**
 * @typedef {object} Edit
 * @property {Author} author
 * @property {string} gesture The same name throughout one drag or spell of typing; empty for a single action.
 * @property {Changes} changes
 * @property {Command[]} commands They follow the changes.
 * @property {string} [link] A URL's query that replaces all that came before.
 * @property {boolean} [isRelative] Whether it builds on the edits before it, as a key press does.
 * @property {Record<string, string>} [typed] The texts that it comes from, by the name of their field.
 */

/**
 * The parameters as last settled.
 *
 * @typedef {Pick<Reply, "params" | "attributes">} Figure
 */

/** @param {Edit} edit */
export const isHosts = ({ author }) => author === "host";

/** @param {Edit} edit */
export const isLink = ({ link }) => link !== undefined;

/**
 * Changes in a row are merged, and a drag keeps only its newest commands. Nothing else is dropped.
 *
 * @param {Edit[]} edits
 * @param {Edit} edit
 * @param {Edit[]} sent Those that are being computed. They stay as they are, so that the reply accounts for them.
 * @returns {Edit[]}
 */
export function appended(edits, edit, sent) {
  const last = edits.at(-1);
  if (!last || sent.includes(last) || !continues(edit, last)) return [...edits, edit];
  const merged = { ...edit, changes: { ...last.changes, ...edit.changes } };
  return [...edits.slice(0, -1), merged];
}

/**
 * Whether `edit` can take the place of `last`, together with its changes.
 *
 * @param {Edit} edit
 * @param {Edit} last
 */
function continues(edit, last) {
  if (isLink(last) || last.typed || last.author !== edit.author) return false;
  if (last.isRelative || edit.isRelative) return false;
  return last.commands.length === 0 || (edit.gesture !== "" && edit.gesture === last.gesture);
}

/**
 * `m` stands for `xi`, so a change of one removes the other.
 *
 * @param {Changes} changes
 * @returns {Changes}
 */
export function withoutRival(changes) {
  return { ...(changes.m && { xi: null }), ...(typeof changes.xi === "string" && { m: null }), ...changes };
}

/**
 * @param {Edit[]} edits
 * @returns {Changes} The newest value of each parameter that they change.
 */
export function changesOf(edits) {
  return Object.assign({}, ...edits.map(({ changes }) => changes));
}

/**
 * @param {Figure} figure
 * @param {Edit[]} edits Only the first can be a link.
 * @returns {Pick<Request, "link" | "params" | "attributes" | "edits">}
 */
export function editsRequest(figure, edits) {
  const link = edits[0]?.link;
  const start = link === undefined ? { link: "", ...figure } : { link, params: [], attributes: null };
  const written = edits
    .filter((edit) => !isLink(edit))
    .map((edit) => ({ changes: entriesOf(edit.changes), commands: edit.commands, byHost: isHosts(edit) }));
  return { ...start, edits: written };
}

/**
 * The edited figure as a URL's query, as far as that can be told without the wasm module.
 *
 * @param {Figure} figure
 * @param {Edit[]} edits
 */
export function roughQuery(figure, edits) {
  const { link, attributes } = editsRequest(figure, edits);
  const given = entriesOf({ ...Object.fromEntries(attributes ?? []), ...changesOf(edits) });
  const pairs = given.flatMap(([name, text]) => (text === null ? [] : `${name}=${encodeURIComponent(text)}`));
  return [link.replace(/^\?/, ""), ...pairs].filter(Boolean).join("&");
}
