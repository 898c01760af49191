// The work that leads from what is wanted to a picture: when a job starts, and what its reply or failure changes.
import { leaveDraft } from "./draft.js";
import { changesOf, isHosts, isLink } from "./edits.js";
import { PATIENCE_MS, editsOnScreen, lackOf, requestOf } from "./state.js";

/** @import { Request } from "../protocol.js" */
/** @import { Params, Reply } from "../types.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Author, Edit } from "./edits.js" */
/** @import { State } from "./state.js" */

/**
 * @typedef {object} Job
 * @property {Request} request It also tells this job from others.
 * @property {Edit[]} edits Those in the request.
 * @property {boolean} isRetry
 * @property {boolean} isOverdue
 * @property {boolean} isOutdated Whether what it draws has been replaced meanwhile.
 */

/**
 * After Cancel or a failure.
 *
 * @typedef {object} Halt
 * @property {boolean} hasPicture With one, a change of looks starts work again. Without, only an edit or Resume does.
 * @property {string} [failure]
 */

/**
 * Edits that have taken effect.
 *
 * @typedef {object} Outcome
 * @property {Params} attributes What the element's attributes must now be.
 * @property {Author | null} author Who changed the figure; `null` for a link alone, and where nothing came of it.
 * @property {string} gesture
 */

/**
 * Starts the job that is due, in place of one that has run too long.
 *
 * @param {State} state
 * @returns {State}
 */
export function startDueJob(state) {
  const { job } = state;
  if (job?.isOverdue && isOvertaken(job, state)) {
    // Patience doubles, so that steady input cannot keep a slow picture from ever arriving.
    return startDueJob({ ...state, job: null, patience: 2 * state.patience });
  }
  if (job || state.halt || !state.isInSight) return state;
  const lack = lackOf(state);
  return lack === "nothing" || lack === "details" ? state : startJob(state);
}

/**
 * @param {Job} job
 * @param {State} state
 */
function isOvertaken(job, state) {
  return job.isOutdated || editsOnScreen(state).some((edit) => !job.edits.includes(edit));
}

/**
 * @param {State} state
 * @param {{ idle?: boolean, isRetry?: boolean }} kind An idle job is a slice of the slow work that a reply has left.
 * @returns {State & { job: Job }}
 */
export function startJob(state, { idle = false, isRetry = false } = {}) {
  const request = { ...requestOf(state), idle };
  return { ...state, job: { request, edits: editsOnScreen(state), isRetry, isOverdue: false, isOutdated: false } };
}

/**
 * @param {State} before
 * @param {Job} job
 * @param {Reply} reply
 * @returns {State}
 */
export function receive(before, job, reply) {
  const state = { ...before, job: null, patience: PATIENCE_MS };
  if (job.isOutdated) return state;
  const { draft } = state;
  const hasDraft = draft?.edit && job.edits.includes(draft.edit);
  return hasDraft ? receiveDraft(state, draft, job, reply) : receiveFigure(state, job, reply);
}

/**
 * @param {State} state
 * @param {Job} job
 * @param {Reply} reply
 * @returns {State}
 */
function receiveFigure(state, job, reply) {
  const answered = state.edits.filter((edit) => job.edits.includes(edit));
  const faults = answered.length > 0 || !state.drawnFor ? reply.problems : state.faults;
  const isVisitors = (/** @type {Edit} */ edit) => answered.includes(edit) && !isHosts(edit);
  if (losesPicture(state, reply) && answered.some(isVisitors)) {
    // A visitor's bad input leaves the picture alone.
    return { ...state, faults, edits: state.edits.filter((edit) => !isVisitors(edit)) };
  }
  const figure = { params: reply.params, attributes: reply.attributes };
  return show({ ...state, figure, faults }, job, reply, answered);
}

/**
 * @param {State} state
 * @param {Draft} draft
 * @param {Job} job
 * @param {Reply} reply
 * @returns {State}
 */
function receiveDraft(state, draft, job, reply) {
  const isNewText = draft.verdict === "open";
  const answered = state.edits.filter((edit) => job.edits.includes(edit));
  const beneath = [...draft.beneath, ...answered];
  if (!isNewText) return show({ ...state, draft: { ...draft, beneath } }, job, reply, answered);

  /** @type {State} */
  let judged;
  if (reply.isRefused || losesPicture(state, reply)) {
    judged = { ...state, draft: { ...draft, verdict: "faulty", problems: reply.problems, edit: draft.lastSound } };
  } else {
    /** @type {Draft} */
    const sound = { ...draft, verdict: "sound", problems: [], lastSound: draft.edit, beneath };
    judged = show(
      { ...state, draft: sound, faults: reply.problems },
      job,
      reply,
      job.edits.slice(draft.beneath.length),
    );
  }
  return draft.isLeft ? leaveDraft(judged) : judged;
}

/**
 * @param {State} state
 * @param {Reply} reply
 */
function losesPicture({ drawnFor, reply: shown }, reply) {
  return reply.rejected && drawnFor !== null && !shown?.rejected;
}

/**
 * @param {State} before
 * @param {Job} job
 * @param {Reply} reply
 * @param {Edit[]} answered The edits that are new in this reply.
 * @returns {State}
 */
function show(before, job, reply, answered) {
  const edits = before.edits.filter((edit) => !answered.includes(edit));
  const state = { ...before, edits, reply, drawnFor: job.request };
  if (answered.length === 0) return state;
  const last = answered.findLast(({ author }) => author === "visitor") ?? answered.findLast((edit) => !isLink(edit));
  const hasFailed = reply.problems.length > 0 && reply.query === before.reply?.query;
  return withOutcome(state, hasFailed || !last ? null : last.author, last?.gesture ?? "");
}

/**
 * @param {State} state
 * @param {Author | null} author
 * @param {string} gesture
 * @returns {State}
 */
function withOutcome(state, author, gesture) {
  const all = { ...Object.fromEntries(state.reply?.attributes ?? []), ...changesOf(state.edits.filter(isHosts)) };
  const attributes = Object.fromEntries(Object.entries(all).filter(([, text]) => text !== null));
  return { ...state, outcome: { attributes, author, gesture } };
}

/**
 * The worker has died. A new one gets one more try.
 *
 * @param {State} state
 * @param {Job} job
 * @param {string} reason
 * @returns {State}
 */
export function fail(state, job, reason) {
  if (!job.isRetry) return startJob(state, { isRetry: true });
  const failure = `The figure could not be computed. ${reason}`;
  const isHostsFigureLost = !state.drawnFor || state.edits.some(isHosts);
  return isHostsFigureLost ? giveUp(state, failure) : keepPicture(state, failure);
}

/**
 * @param {State} state
 * @returns {State}
 */
export function cancel(state) {
  if (!state.drawnFor) return giveUp(state, "The computation was cancelled.");
  const kept = keepPicture(state);
  // To the host page this is a visitor's change, from what it had set.
  return state.edits.some(isHosts) ? withOutcome(kept, "visitor", "") : kept;
}

/**
 * Drops all that is on its way. What is on show is the figure.
 *
 * @param {State} state
 * @param {string} [failure]
 * @returns {State}
 */
function keepPicture(state, failure) {
  const { params, attributes } = state.reply ?? state.figure;
  return { ...halted(state, { hasPicture: true, failure }), figure: { params, attributes }, edits: [] };
}

/**
 * Keeps what the host page wants, for Resume.
 *
 * @param {State} state
 * @param {string} failure
 * @returns {State}
 */
function giveUp(state, failure) {
  return { ...halted(state, { hasPicture: false, failure }), edits: editsOnScreen(state).filter(isHosts) };
}

/**
 * @param {State} state
 * @param {Halt} halt
 * @returns {State}
 */
function halted(state, halt) {
  return { ...state, halt, job: null, draft: null, motion: null, gesture: null };
}

/**
 * Shows the controls of a figure that was given up.
 *
 * @param {State} state
 * @param {Reply} reply It has no picture.
 * @returns {State}
 */
export function receiveBlank(state, reply) {
  const author = state.edits.every(isLink) ? null : "host";
  return withOutcome({ ...state, reply, drawnFor: null, faults: reply.problems }, author, "");
}
