// All that a session knows, and what follows from it. Three things are kept apart:
//
// - the figure: the parameters as last settled, and the edits on their way to it;
// - a draft: the text being typed, applied to the figure as it was when typing began;
// - a motion: the one animation or glide that runs, and its phase.
import { editsRequest } from "./edits.js";
import { entriesOf } from "./entries.js";

/** @import { Problem, Request } from "../protocol.js" */
/** @import { Reply } from "../types.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Edit, Figure } from "./edits.js" */
/** @import { Motion } from "./motion.js" */
/** @import { Halt, Job, Outcome } from "./work.js" */

/**
 * How the same parameters are to look.
 *
 * @typedef {Pick<Request, "viewport" | "transients" | "hover" | "purpose">} Looks
 */

/**
 * @typedef {object} State
 * @property {Figure} figure
 * @property {Edit[]} edits Those that no reply has accounted for.
 * @property {Draft | null} draft
 * @property {Motion | null} motion
 * @property {Looks} looks
 * @property {boolean} isInSight
 * @property {Reply | null} reply What is on show.
 * @property {Request | null} drawnFor What `reply` was drawn for; `null` if it has only the parameters.
 * @property {Problem[]} faults What was wrong with the last edits.
 * @property {Job | null} job What the worker is computing.
 * @property {Halt | null} halt Why nothing is computed for now.
 * @property {number} patience How many milliseconds a job may run before new input ends it.
 * @property {Outcome | null} outcome Of the last edits that took effect.
 * @property {string | null} gesture That of the newest edit; `null` if the host page made it.
 */

/**
 * What the picture on show lacks, the most important first.
 *
 * - `parameters`: it is of another figure, or there is none.
 * - `size`: it does not fit the stage.
 * - `looks`: it lacks the newest phase of a motion, or what is pointed at.
 * - `details`: slow work is left, which is done in slices.
 *
 * @typedef {"parameters" | "size" | "looks" | "details" | "nothing"} Lack
 */

/** New input ends a job that has run this long. A shorter one is worth its picture, and the worker's caches. */
export const PATIENCE_MS = 250;

/** @type {State} */
export const INITIAL_STATE = {
  figure: { params: [], attributes: [] },
  edits: [],
  draft: null,
  motion: null,
  looks: { viewport: { width: 960, height: 480, ratio: 1 }, transients: {}, hover: {}, purpose: "screen" },
  isInSight: false,
  reply: null,
  drawnFor: null,
  faults: [],
  job: null,
  halt: null,
  patience: PATIENCE_MS,
  outcome: null,
  gesture: null,
};

/**
 * @param {State} state
 * @returns {Edit[]} All that lies between the figure and the screen.
 */
export function editsOnScreen({ edits, draft }) {
  return draft?.edit ? [...draft.beneath, ...edits, draft.edit] : edits;
}

/**
 * @param {State} state
 * @returns {Request} For the screen.
 */
export function requestOf(state) {
  const { looks, motion } = state;
  const transients = { ...looks.transients };
  for (const [view, phase] of entriesOf(motion?.phase ?? {}))
    Object.assign(transients, { [view]: { ...transients[view], ...phase } });
  return {
    ...editsRequest(state.figure, editsOnScreen(state)),
    ...looks,
    transients,
    glide: motion?.glide ?? null,
    untitled: false,
    idle: false,
  };
}

/**
 * @param {State} state
 * @returns {Lack}
 */
export function lackOf(state) {
  const { reply, drawnFor, edits, draft } = state;
  if (!reply || !drawnFor || edits.length > 0 || draft?.verdict === "open") return "parameters";
  const wanted = requestOf(state);
  const differs = (/** @type {keyof Request} */ key) => JSON.stringify(drawnFor[key]) !== JSON.stringify(wanted[key]);
  if (differs("viewport")) return "size";
  if (differs("transients") || differs("glide") || differs("hover") || differs("purpose")) return "looks";
  return reply.progress === null ? "nothing" : "details";
}

/**
 * Whether the picture on show is the bare figure, laid out for this size.
 *
 * @param {State} state
 * @param {Request["viewport"]} viewport
 */
export function isDrawnFor(state, { width, height }) {
  const lack = lackOf(state);
  if (!state.drawnFor || state.motion || (lack !== "nothing" && lack !== "details")) return false;
  const { viewport, hover } = state.drawnFor;
  const fits = Math.abs(viewport.width - width) < 1 && Math.abs(viewport.height - height) < 1;
  return fits && Object.keys(hover).length === 0;
}

/**
 * @param {State} state
 * @returns {Problem[]}
 */
export function problemsOf({ draft, faults, halt }) {
  const ofOtherFields = faults.filter(({ field }) => !(draft?.verdict === "faulty" && (field ?? "") in draft.entries));
  const failures = halt?.failure ? [{ field: null, text: null, message: halt.failure, span: null, offers: [] }] : [];
  return [...(draft?.problems ?? []), ...ofOtherFields, ...failures];
}
