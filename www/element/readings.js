// What goes with the field of ξ once a text is read: how it was read, or what it may have meant.
import { h, setHtml } from "../widgets/dom.js";

/** @import { Control } from "../types.js" */
/** @import { Session } from "../session/session.js" */

/**
 * A reply has the reading only while the text is in its request. It stays here as long as its walk is on show.
 *
 * @param {Session} session
 * @returns {Control}
 */
export function questionReading(session) {
  const element = h("p", { class: "question" });
  let readWalk = "";
  const update = () => {
    const { xi, gamma, arc } = session.values;
    const walk = JSON.stringify([xi, gamma, arc]);
    if (session.reply?.question) {
      readWalk = walk;
      setHtml(element, session.reply.question);
    }
    element.hidden = walk !== readWalk || session.problems.some(({ field }) => field === "xi");
  };
  return { element, update };
}

/**
 * A button for each text that a refused one may have meant.
 *
 * @param {Session} session
 * @returns {Control}
 */
export function offers(session) {
  const element = h("div", { class: "group offers", role: "group", "aria-label": "What this may mean" });
  let shown = "";
  const update = () => {
    const all = session.problems.flatMap(({ offers }) => offers);
    element.hidden = all.length === 0;
    if (JSON.stringify(all) === shown) return;
    shown = JSON.stringify(all);
    const buttons = all.map(({ label, changes }) =>
      h(
        "button",
        { type: "button", translate: "no", onclick: () => session.change(Object.fromEntries(changes)) },
        label,
      ),
    );
    element.replaceChildren(...buttons);
  };
  return { element, update };
}
