// What must be done to the worker and the timers, so that they match a session's new state.
import { lackOf, requestOf } from "./state.js";

/** @import { Request } from "../protocol.js" */
/** @import { Event } from "./reducer.js" */
/** @import { State } from "./state.js" */

/** @typedef {"work" | "draft"} TimerName */

/**
 * - `spareWorker`: it may be ended for the sake of another figure.
 * - `setTimer`: it replaces the timer of that name. Without an event, it only clears it.
 *
 * @typedef {{ to: "stopWorker" | "spareWorker" }
 *   | { to: "ask" | "drawBlank", request: Request }
 *   | { to: "setTimer", name: TimerName, event?: Event, milliseconds?: number }} Effect
 */

/** Slow work that a reply has left goes on once nothing has happened for this long. */
const SLICE_PAUSE_MS = 150;
/** A faulty text keeps the picture of the last sound one for this long. */
export const TYPING_PAUSE_MS = 1500;

/**
 * @param {State} before
 * @param {Event[]} events
 * @param {State} after
 * @returns {Effect[]}
 */
export function effectsOf(before, events, after) {
  /** @type {Effect[]} */
  const effects = [];
  const happened = (/** @type {Event["is"]} */ name) => events.some(({ is }) => is === name);
  const isOtherJob = before.job?.request !== after.job?.request;
  const isCutShort = before.job && isOtherJob && !happened("replied");
  if (isCutShort || happened("cancelled") || happened("suspended")) effects.push({ to: "stopWorker" });

  if (after.job && isOtherJob) {
    const { request } = after.job;
    effects.push({ to: "ask", request });
    effects.push({ to: "setTimer", name: "work", event: { is: "overdue", request }, milliseconds: after.patience });
  } else if (awaitsSlice(after) && !awaitsSlice(before)) {
    const milliseconds = before.job?.request.idle ? 0 : SLICE_PAUSE_MS;
    effects.push({ to: "setTimer", name: "work", event: { is: "sliceDue" }, milliseconds });
  } else if (!after.job && !awaitsSlice(after)) {
    effects.push({ to: "setTimer", name: "work" });
  }
  if (!after.isInSight || !(after.job || awaitsSlice(after))) effects.push({ to: "spareWorker" });

  if (showsOldText(after) && !showsOldText(before))
    effects.push({ to: "setTimer", name: "draft", event: { is: "typingPaused" }, milliseconds: TYPING_PAUSE_MS });
  else if (showsOldText(before) && !showsOldText(after)) effects.push({ to: "setTimer", name: "draft" });

  if (after.halt?.hasPicture === false && after.halt !== before.halt)
    effects.push({ to: "drawBlank", request: { ...requestOf(after), purpose: "blank" } });
  return effects;
}

/** @param {State} state */
function awaitsSlice(state) {
  return state.isInSight && !state.job && !state.halt && lackOf(state) === "details";
}

/** @param {State} state */
function showsOldText({ draft }) {
  return draft?.verdict === "faulty" && draft.edit !== null;
}
