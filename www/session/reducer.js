// What each event does to a session's state. These functions are pure: session.js carries their effects out.
import { bringFigureBack, closeDraft, discardDraft, forgetRefusedTexts, leaveDraft, type } from "./draft.js";
import { appended, isHosts, isLink } from "./edits.js";
import { effectsOf } from "./effects.js";
import { endsMotion, isPresentation } from "./motion.js";
import { cancel, fail, receive, receiveBlank, startDueJob, startJob } from "./work.js";

/** @import { Request } from "../protocol.js" */
/** @import { Reply } from "../types.js" */
/** @import { Entry } from "./draft.js" */
/** @import { Edit } from "./edits.js" */
/** @import { Effect } from "./effects.js" */
/** @import { Motion } from "./motion.js" */
/** @import { Looks, State } from "./state.js" */

/**
 * @typedef {{ is: "edited", edit: Edit }
 *   | { is: "typed", field: string, entry: Entry, gesture: string }
 *   | { is: "fieldLeft" | "typingPaused" | "draftClosed" | "draftDiscarded" }
 *   | { is: "motionBegun", motion: Motion }
 *   | { is: "moved", frame: Partial<Pick<Motion, "phase" | "glide">>, edit?: Edit }
 *   | { is: "motionEnded" }
 *   | { is: "restyled", looks: Partial<Looks> }
 *   | { is: "sighted", isInSight: boolean }
 *   | { is: "replied", request: Request, reply: Reply }
 *   | { is: "failed", request: Request, reason: string }
 *   | { is: "overdue" | "workerLost", request: Request }
 *   | { is: "drawnNow", draw: { request: Request, reply: Reply } }
 *   | { is: "drawnBlank", reply: Reply }
 *   | { is: "sliceDue" | "cancelled" | "resumed" | "suspended" }} Event
 */

/**
 * @param {State} before
 * @param {Event[]} events They happen at once: no picture is drawn between two of them.
 * @returns {{ state: State, effects: Effect[] }}
 */
export function reduce(before, events) {
  const state = startDueJob(events.reduce(apply, before));
  return { state, effects: effectsOf(before, events, state) };
}

/**
 * @param {State} state
 * @param {Event} event
 * @returns {State}
 */
function apply(state, event) {
  switch (event.is) {
    case "edited":
      return isLink(event.edit) ? open(state, event.edit) : edit(state, event.edit);
    case "typed":
      return type({ ...state, motion: null, halt: null }, event);
    case "fieldLeft":
      return leaveDraft(state);
    case "typingPaused":
      return state.draft?.verdict === "faulty" ? bringFigureBack(state) : state;
    case "draftClosed":
      return closeDraft(state);
    case "draftDiscarded":
      return forgetRefusedTexts(discardDraft(state));
    case "motionBegun":
      return { ...closeDraft(state), motion: event.motion };
    case "moved":
      return move(state, event);
    case "motionEnded":
      return { ...state, motion: null };
    case "restyled":
      return restyle(state, event.looks);
    case "sighted":
      return { ...state, isInSight: event.isInSight, motion: event.isInSight ? state.motion : null };
    case "suspended":
      return { ...state, isInSight: false, motion: null, job: null };
    case "cancelled":
      return cancel(state);
    case "resumed":
      return { ...state, halt: null };
    case "sliceDue":
      return startJob(state, { idle: true });
    case "drawnNow":
      return receive(
        { ...state, halt: null },
        { ...startJob(state).job, request: event.draw.request },
        event.draw.reply,
      );
    case "drawnBlank":
      return receiveBlank(state, event.reply);
    default:
      return hearOfJob(state, event);
  }
}

/**
 * @param {State} state
 * @param {Extract<Event, { request: Request }>} event
 * @returns {State}
 */
function hearOfJob(state, event) {
  const { job } = state;
  if (job?.request !== event.request) return state;
  switch (event.is) {
    case "replied":
      return receive(state, job, event.reply);
    case "failed":
      return fail(state, job, event.reason);
    case "overdue":
      return { ...state, job: { ...job, isOverdue: true } };
    case "workerLost":
      return { ...state, job: null };
  }
}

/**
 * A link replaces everything.
 *
 * @param {State} state
 * @param {Edit} link
 * @returns {State}
 */
function open(state, link) {
  const job = state.job && { ...state.job, isOutdated: true };
  const looks = { ...state.looks, transients: {} };
  return { ...state, edits: [link], draft: null, motion: null, looks, job, halt: null, gesture: null };
}

/**
 * @param {State} before
 * @param {Edit} edit
 * @returns {State}
 */
function edit(before, edit) {
  const state = makeWay(before, edit);
  const motion = state.motion && endsMotion(edit, state.motion) ? null : state.motion;
  return enqueue({ ...state, motion }, edit);
}

/**
 * An edit ends a draft. But a host page that changes other parameters must not take a visitor's typing away.
 *
 * @param {State} state
 * @param {Edit} edit
 */
function makeWay(state, edit) {
  const { draft } = state;
  if (!draft || !isHosts(edit)) return closeDraft(state);
  const isTypedOver = Object.values(draft.entries).some(({ changes }) =>
    Object.keys(changes).some((name) => name in edit.changes),
  );
  const stays = isPresentation(edit) || !(draft.isLeft || isTypedOver);
  return stays ? state : closeDraft(state);
}

/**
 * @param {State} state
 * @param {Edit} edit
 * @returns {State}
 */
function enqueue(state, edit) {
  const edits = appended(state.edits, edit, state.job?.edits ?? []);
  return { ...state, edits, halt: null, gesture: isHosts(edit) ? null : edit.gesture };
}

/**
 * A frame's phase and its edit go into one request, or the picture would jump for one frame.
 *
 * @param {State} state
 * @param {Extract<Event, { is: "moved" }>} event
 * @returns {State}
 */
function move(state, { frame, edit }) {
  if (!state.motion) return state;
  const moved = { ...state, motion: { ...state.motion, ...frame }, halt: null };
  return edit ? enqueue(moved, edit) : moved;
}

/**
 * @param {State} state
 * @param {Partial<Looks>} changed
 * @returns {State}
 */
function restyle(state, changed) {
  const looks = { ...state.looks, ...changed };
  // A pointer that passes over the picture does not take up work that was cancelled.
  const isNew = JSON.stringify({ ...looks, hover: null }) !== JSON.stringify({ ...state.looks, hover: null });
  return { ...state, looks, halt: isNew && state.halt?.hasPicture ? null : state.halt };
}
