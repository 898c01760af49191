// Tells a screen reader where a key has led. A canvas that changes says nothing by itself.
import { h, setText } from "../widgets/dom.js";

/**
 * @param {import("../session/session.js").Session} session
 * @param {HTMLElement} stage
 * @returns {import("../types.js").Control}
 */
export function announcer(session, stage) {
  const element = h("p", { class: "spoken", "aria-live": "polite", "aria-atomic": "true" });
  let isDue = false;
  const update = () => {
    const { reply, values, lack, motion } = session;
    const hasArrived = !motion && (lack === "nothing" || lack === "details");
    if (!isDue || !reply || !hasArrived) return;
    isDue = false;
    const selection = reply.height ? `At n = ${values.n} the height is ${reply.height}. ` : "";
    setText(element, selection + reply.description);
  };
  // A key that the view has acted on has had its default prevented.
  stage.addEventListener("keydown", (event) => (isDue ||= event.defaultPrevented));
  return { element, update };
}
