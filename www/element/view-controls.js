// The controls of the view on show: the main ones in the bar, and the others below it.
import * as VIEWS from "../views/index.js";
import { button, group } from "../widgets/controls.js";
import { h } from "../widgets/dom.js";
import { field } from "../widgets/field.js";

/** @import { ViewName } from "../protocol.js" */

export class ViewControls {
  /**
   * @param {import("../session/session.js").Session} session
   * @param {ViewName} name
   */
  constructor(session, name) {
    this.name = name;
    this.view = VIEWS[name];
    this.panel = this.view.open(session);
    const { main, more, rare } = this.panel;
    const inBar = main.map((part) => (Array.isArray(part) ? group(part) : part));
    const row = group(more ?? [], "row");
    const rows = (rare ?? []).map(([title, ...controls]) => group([heading(title), ...controls], "row"));
    const marks = group([heading("Marks"), ...markControls(session)], "row");
    const hasMarks = !this.view.unused?.({}).includes("marks");
    const folded = group([...(hasMarks ? [marks] : []), ...rows], "rare");
    this.all = group([...inBar, row, folded]);
    this.barElements = inBar.map(({ element }) => element);
    this.otherElements = [
      ...(more ? [row.element] : []),
      ...(rare || hasMarks ? [h("details", {}, h("summary", {}, "More controls"), folded.element)] : []),
    ];
  }

  remove() {
    [...this.barElements, ...this.otherElements].forEach((element) => element.remove());
  }
}

/** @param {string} text What the controls after it have in common. */
const heading = (text) => ({ element: h("span", { class: "heading" }, text) });

/**
 * @param {import("../session/session.js").Session} session
 * @returns {import("../types.js").Control[]}
 */
function markControls(session) {
  const name = h("input", { "aria-label": "The name of a new mark", placeholder: "a name, or none" });
  const add = () => session.command({ scene: { mark: name.value } });
  name.addEventListener("keydown", ({ key }) => key === "Enter" && add());
  return [
    { element: h("span", { class: "box mark-name" }, name) },
    button("Mark the selected n", add),
    field(session, { name: "marks", label: "all marks", title: "marks", hint: "70:a zero;204", size: 24 }),
  ];
}
