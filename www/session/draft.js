// Text that is being typed. Each keystroke applies the whole text to the figure as it was when typing began, so what
// was typed on the way leaves no trace.
import { withoutRival } from "./edits.js";

/** @import { Command, Problem } from "../protocol.js" */
/** @import { Changes } from "../types.js" */
/** @import { Edit } from "./edits.js" */
/** @import { State } from "./state.js" */

/**
 * The text of one field, and what it does to the figure.
 *
 * @typedef {{ text: string, changes: Changes, commands?: Command[] }} Entry
 */

/**
 * @typedef {object} Draft
 * @property {string} gesture
 * @property {Record<string, Entry>} entries By the name of their field.
 * @property {"open" | "sound" | "faulty"} verdict On the newest text.
 * @property {Problem[]} problems Those of the last text that was judged.
 * @property {Edit | null} edit What the screen is to show: the newest text, or if that is faulty the last sound one.
 * @property {Edit | null} lastSound The edit that the picture on show has, if any.
 * @property {Edit[]} beneath Other edits that this picture has, and that the figure has not taken in.
 * @property {boolean} isLeft Whether Enter was pressed, or the field left, since the last keystroke.
 */

/** The two ends of a window are one draft: neither can be judged without the other. */
const WINDOW = ["from", "to"];

/**
 * @param {State} state
 * @param {{ field: string, entry: Entry, gesture: string }} event The gesture is used if a new draft begins.
 * @returns {State}
 */
export function type(state, { field, entry, gesture }) {
  const before = state.draft && goesOn(state.draft, field) ? outdateJob(state) : closeDraft(state);
  const draft = before.draft ?? { gesture, entries: {}, problems: [], lastSound: null, beneath: [] };
  const entries = { ...draft.entries, [field]: entry };
  const edit = editOf(entries, draft.gesture);
  return { ...before, draft: { ...draft, entries, edit, verdict: "open", isLeft: false }, gesture: draft.gesture };
}

/**
 * Whether typing in `field` adds to this draft.
 *
 * @param {Draft} draft
 * @param {string} field
 */
function goesOn({ entries, isLeft, verdict }, field) {
  const isSameField = field in entries;
  const isEntered = isLeft && verdict === "open";
  if (isSameField) return !isEntered;
  return WINDOW.includes(field) && WINDOW.some((end) => end in entries);
}

/**
 * @param {Record<string, Entry>} entries
 * @param {string} gesture
 * @returns {Edit}
 */
function editOf(entries, gesture) {
  const all = Object.values(entries);
  return {
    author: "visitor",
    gesture,
    changes: withoutRival(Object.assign({}, ...all.map(({ changes }) => changes))),
    commands: all.flatMap(({ commands }) => commands ?? []),
    typed: Object.fromEntries(Object.entries(entries).map(([field, { text }]) => [field, text])),
  };
}

/**
 * Enter, or leaving the field. A sound text becomes the figure, and a faulty one stays beside it with its error.
 *
 * @param {State} state
 * @returns {State}
 */
export function leaveDraft(state) {
  const { draft } = state;
  if (!draft) return state;
  if (draft.verdict === "sound") return closeDraft(state);
  const left = { ...state, draft: { ...draft, isLeft: true } };
  return draft.verdict === "faulty" ? bringFigureBack(left) : left;
}

/**
 * Ends the draft because something else happens. What was typed counts, unless it is known to be faulty.
 *
 * @param {State} state
 * @returns {State}
 */
export function closeDraft(state) {
  const { draft, reply } = state;
  if (!draft?.edit || draft.verdict === "faulty") return discardDraft(state);
  if (draft.verdict === "sound" && reply)
    return { ...state, draft: null, figure: { params: reply.params, attributes: reply.attributes } };
  return { ...state, draft: null, edits: [...draft.beneath, ...state.edits, draft.edit] };
}

/**
 * Esc: the figure comes back, and the text goes.
 *
 * @param {State} state
 * @returns {State}
 */
export function discardDraft(state) {
  return { ...bringFigureBack(state), draft: null };
}

/**
 * Forgets the texts that were refused after their field had been left. What the host page has set stays in error.
 *
 * @param {State} state
 * @returns {State}
 */
export function forgetRefusedTexts(state) {
  const inForce = [...state.figure.attributes, ...(state.reply?.values ?? [])];
  const stays = (/** @type {Problem} */ { field, text }) =>
    text === null || inForce.some(([name, value]) => name === field && value === text);
  return { ...state, faults: state.faults.filter(stays) };
}

/**
 * Takes the draft off the screen. Its text and its error stay.
 *
 * @param {State} state
 * @returns {State}
 */
export function bringFigureBack(state) {
  const { draft } = state;
  if (!draft) return state;
  // The host page has heard of the draft, and so must hear of the way back.
  /** @type {Edit[]} */
  const wayBack = draft.lastSound ? [{ author: "visitor", gesture: draft.gesture, changes: {}, commands: [] }] : [];
  return {
    ...outdateJob(state),
    edits: [...draft.beneath, ...wayBack, ...state.edits],
    draft: { ...draft, edit: null, lastSound: null, beneath: [] },
  };
}

/**
 * A job that has the draft in it is of no use once the draft has changed.
 *
 * @param {State} state
 * @returns {State}
 */
function outdateJob(state) {
  const { job, draft } = state;
  const hasDraft = job && draft?.edit && job.edits.includes(draft.edit);
  return hasDraft ? { ...state, job: { ...job, isOutdated: true } } : state;
}

/**
 * What a field must keep showing, because it was typed there and is not part of the figure.
 *
 * @param {State} state
 * @param {string} field
 * @returns {string | undefined}
 */
export function typedText({ draft, edits }, field) {
  return draft?.entries[field]?.text ?? edits.findLast(({ typed }) => typed && field in typed)?.typed?.[field];
}
