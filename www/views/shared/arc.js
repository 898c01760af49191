// The arc on which a step is forward: its field, and dragging its ends.
import { textField, variable } from "../../widgets/controls.js";
import { h } from "../../widgets/dom.js";
import { across, holds } from "./region.js";

/** @import { ArcEnd, ArcHandles, Command } from "../../protocol.js" */
/** @import { Changes, Panel, Point } from "../../types.js" */
/** @import { Session } from "../../session/session.js" */

/** How far from the bar a pointer still takes it. */
const REACH = 16;

/** @type {[string, string]} */
export const ARC_HELP = ["drag an end of the arc", "change which steps are forward"];

/**
 * @param {Session} session
 * @param {() => Changes} also What the view must change to show another arc than the walk's.
 */
export function arcField(session, also) {
  return textField(session, {
    name: "arc",
    label: h("span", {}, "arc ", variable("ℓ")),
    title: "ℓ",
    hint: "1/2",
    size: 10,
    value: () => session.values.arc,
    onType: (arc, gesture) => session.change({ arc, ...(arc.trim() ? also() : {}) }, gesture),
  });
}

/**
 * The gestures of a view, but for those on the bar of its arc. There they move the nearer end.
 *
 * @param {Session} session
 * @param {() => ArcHandles | null | undefined} handles
 * @param {Pick<Panel, "grab" | "tap">} others
 * @param {(end: ArcEnd, at: number) => Command} [command]
 * @returns {Required<Pick<Panel, "isHandle" | "grab" | "tap">>}
 */
export function withArcGestures(
  session,
  handles,
  others,
  command = (end, at) => ({ scene: { moveArc: { end, at } } }),
) {
  const dragFrom = (/** @type {Point} */ point) => {
    const arc = handles();
    if (!arc || !holds(arc.bar, point, REACH)) return null;
    const distance = (/** @type {ArcEnd} */ end) => Math.abs(across(arc.bar, point) - arc[end]);
    const end = distance("start") < distance("end") ? "start" : "end";
    return (/** @type {Point} */ now) =>
      session.change({}, "arc", [command(end, Math.max(0, Math.min(1, across(arc.bar, now))))]);
  };
  return {
    isHandle: (point) => dragFrom(point) !== null,
    grab: (start) => dragFrom(start) ?? others.grab?.(start) ?? null,
    tap: (point) => (dragFrom(point) ?? others.tap)?.(point),
  };
}
