// The arc on which a step is forward: its field, and dragging its ends.
import { variable } from "../../widgets/controls.js";
import { h } from "../../widgets/dom.js";
import { textField } from "../../widgets/field.js";
import { across, holds } from "./region.js";

/** @import { ArcEnd, ArcHandles, Command } from "../../protocol.js" */
/** @import { Changes, DragMove, Panel, Point } from "../../types.js" */
/** @import { Session } from "../../session/session.js" */

/** How far from the bar a pointer still takes it. */
const REACH = 16;

/** @type {[string, string]} */
export const ARC_HELP = ["drag an end of the arc", "change which steps go up"];

/**
 * @param {Session} session
 * @param {(isGiven: boolean) => Changes} also What else the view must change, to show another arc or the walk's own.
 * @param {() => string | undefined} [shown] The length on show where the parameter is left open.
 */
export function arcField(session, also, shown) {
  return textField(session, {
    name: "arc",
    label: h("span", {}, "arc ", variable("ℓ")),
    title: "ℓ",
    hint: "1/2",
    size: 10,
    value: () => session.values.arc || shown?.(),
    meaning: (arc) => ({ changes: { arc, ...also(arc.trim() !== "") } }),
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
  /**
   * @param {Point} point
   * @returns {DragMove | null}
   */
  const dragFrom = (point) => {
    const arc = handles();
    if (!arc || !holds(arc.bar, point, REACH)) return null;
    const distance = (/** @type {ArcEnd} */ end) => Math.abs(across(arc.bar, point) - arc[end]);
    const end = distance("start") < distance("end") ? "start" : "end";
    // Each move starts again from the arc at the grab, so that snapping cannot add up.
    const { arc: length = null, gamma = null } = session.params;
    const origin = length === null ? {} : { arc: length, gamma };
    return (now, _growth, gesture) =>
      session.change(origin, gesture, [command(end, Math.max(0, Math.min(1, across(arc.bar, now))))]);
  };
  return {
    isHandle: (point) => dragFrom(point) !== null,
    grab: (start) => dragFrom(start) ?? others.grab?.(start) ?? null,
    tap(point) {
      const move = dragFrom(point);
      if (move) move(point, 0, "");
      else others.tap?.(point);
    },
  };
}
