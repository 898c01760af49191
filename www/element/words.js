// What a figure says in words: its caption, its notes and its table, with the buttons that stand in them.
import { h, setHtml, targetOf } from "../widgets/dom.js";

export class Words {
  caption = h("p", { class: "caption" });
  /** Under a refusal, on the stage. */
  suggestions = h("div", { class: "suggestions" });
  #notes = h("div", { class: "notes" });
  #table = h("div");
  #details = h("details", { class: "data" }, h("summary", {}, "The picture as a table"), this.#table);
  below = h("div", { class: "below" }, this.#notes, this.#details);

  /** @param {import("../session/session.js").Session} session */
  constructor(session) {
    this.#details.addEventListener("toggle", () => session.showTable(this.#details.open));
  }

  /** @param {import("../types.js").Reply} reply */
  show(reply) {
    setHtml(this.caption, reply.caption);
    setHtml(this.suggestions, reply.suggestions);
    setHtml(this.#notes, reply.notes);
    setHtml(this.#table, reply.text);
  }
}

/**
 * A button in the notes or the reading names, as a URL's query, the parameters that it sets.
 *
 * @param {MouseEvent} event
 * @returns {Record<string, string | null> | null}
 */
export function changesOfButton(event) {
  const query = targetOf(event).closest("button")?.dataset.set;
  return query ? Object.fromEntries([...new URLSearchParams(query)].map(([name, text]) => [name, text || null])) : null;
}
