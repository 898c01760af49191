// The one animation or glide that runs. Its phase is for the screen alone, and is gone when it ends.
import { isHosts, isLink } from "./edits.js";

/** @import { ParameterName, Request } from "../protocol.js" */
/** @import { Edit } from "./edits.js" */

/**
 * @typedef {object} Motion
 * @property {object} player Whatever drives it.
 * @property {"visitor" | "autoplay"} author
 * @property {ParameterName[] | "any"} endedBy The parameters whose change by the visitor ends it, beside `view`.
 * @property {Request["transients"]} phase
 * @property {Request["glide"]} glide
 */

/** The gesture of every animation. */
export const PLAY = "play";

/** A change of these leaves the mathematics as it is, and so ends no motion and no draft. */
const PRESENTATION = ["theme", "projector", "show", "speed"];

/** @param {Edit} edit */
export function isPresentation(edit) {
  const names = Object.keys(edit.changes);
  return names.length > 0 && edit.commands.length === 0 && names.every((name) => PRESENTATION.includes(name));
}

/**
 * Whatever replaces the figure ends a motion. A visitor may steer some motions while they run.
 *
 * @param {Edit} edit
 * @param {Motion} motion
 */
export function endsMotion(edit, { endedBy }) {
  if (isPresentation(edit)) return false;
  if (isLink(edit) || isHosts(edit) || endedBy === "any") return true;
  return ["view", ...endedBy].some((name) => name in edit.changes);
}
