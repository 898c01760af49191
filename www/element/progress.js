// The sign on the picture that work goes on, or that it was left unfinished.
import { button } from "../widgets/controls.js";
import { h, setText } from "../widgets/dom.js";

/**
 * @param {import("../session/session.js").Session} session
 * @returns {import("../types.js").Control}
 */
export function progress(session) {
  const bar = h("progress", { "aria-label": "Computing" });
  const words = h("span");
  const isUnfinished = () => session.halt !== null && (!session.halt.hasPicture || session.reply?.progress !== null);
  const action = button(
    () => (isUnfinished() ? "Resume" : "Cancel"),
    () => (isUnfinished() ? session.resume() : session.cancel()),
  );
  const element = h("div", { class: "progress", hidden: "" }, bar, words, action.element);
  const update = () => {
    const { job, isBusy, reply } = session;
    const isWorking = job !== null && (isBusy || (job.isOverdue && !job.request.idle));
    const share = isWorking ? null : (reply?.progress ?? null);
    // Work that has not begun is too quick to be worth a sign.
    element.hidden = !isWorking && !isUnfinished() && !share;
    element.classList.toggle("filling", share !== null);
    bar.hidden = isUnfinished();
    if (share) bar.value = share;
    else bar.removeAttribute("value");
    const state = share ? `Stopped at ${Math.floor(100 * share)}%` : "Not finished";
    setText(words, isUnfinished() ? state : "Computing…");
    action.update?.();
  };
  return { element, update };
}
