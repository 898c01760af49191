// The N up to which a view measures.
import { variable } from "../../widgets/controls.js";
import { textField } from "../../widgets/field.js";

/**
 * @param {import("../../session/session.js").Session} session
 * @param {() => string | undefined} value
 */
export function totalField(session, value) {
  return textField(session, {
    name: "to",
    // A figure that was given up has no readout.
    value: () => value() ?? session.params.to,
    label: variable("N"),
    size: 10,
    meaning: (to) => ({ changes: { from: null, to } }),
  });
}
