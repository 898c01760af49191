// The result that a view states, and the ways to take it away: as LaTeX, as a draft for the OEIS, and as a citation.
import { button, group, when } from "../widgets/controls.js";
import { h, setHtml } from "../widgets/dom.js";
import { copy, snippet } from "../widgets/share.js";
import { Task } from "../widgets/task.js";
import { openCitation } from "./citation.js";

/** @import { Session } from "../session/session.js" */

/**
 * @param {Session} session
 * @param {HTMLElement} figure
 * @returns {import("../types.js").Control}
 */
export function statement(session, figure) {
  const text = h("div", { class: "proposition" });
  const copying = new Task();
  const copyLatex = () =>
    copying.run(async (engine) => {
      const reply = await engine.finish({ ...session.snapshot(), purpose: "latex" });
      return (await copy(reply.text, figure)) ? ["Copied."] : [];
    });
  const hasResult = () => Boolean(session.reply?.statement);
  const actions = group([
    when(hasResult, button("Copy as LaTeX", copyLatex)),
    button("Draft an OEIS entry", () => openDraft(session, figure)),
    button("Cite", () => openCitation(session, figure)),
  ]);
  const element = h(
    "section",
    { class: "statement", "aria-label": "The result" },
    text,
    actions.element,
    copying.element,
  );
  let query = "";
  const update = () => {
    element.hidden = session.values.facts === "0" || (!hasResult() && session.view !== "sequences");
    setHtml(text, session.reply?.statement ?? "");
    actions.update();
    if (query !== session.query) copying.clear();
    query = session.query;
  };
  return { element, update };
}

/**
 * @param {Session} session
 * @param {HTMLElement} figure
 */
function openDraft(session, figure) {
  const place = h("div");
  const task = new Task();
  task.open(figure, "A draft for the OEIS", place);
  task.run(async (engine) => {
    const { text } = await engine.finish({ ...session.snapshot(), purpose: "oeisDraft" });
    const [address] = text.match(/https:\/\/oeis\.org\/(A\d+|search\?q=[-\d,]+)/) ?? [""];
    const link = (/** @type {string} */ words) => h("a", { href: address, target: "_blank", rel: "noopener" }, words);
    const known = address.match(/A\d+$/)?.[0];
    if (known) return ["This list is ", link(known), " in the OEIS, so it needs no new entry."];
    const advice = [
      "First ",
      link("search the OEIS for these terms"),
      ". This is a draft: check it, and sign it yourself.",
    ];
    place.append(h("p", {}, ...advice), ...snippet("The entry", text));
    return [];
  });
}
