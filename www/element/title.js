// What a figure is called, in a browser's tab and on an iframe.
import * as VIEWS from "../views/index.js";

/**
 * Such as "Records of √3". Empty until there is a picture.
 *
 * @param {import("../session/session.js").Session} session
 */
export function titleOf({ view, values, reply }) {
  if (!reply) return "";
  if (view === "atlas" && values.family) return `The family ${values.family}`;
  const subject = VIEWS[view].subject?.(values) ?? VIEWS[view].label;
  return `${subject[0].toUpperCase()}${subject.slice(1)} of ${reply.xiName}`;
}
