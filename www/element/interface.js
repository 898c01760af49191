// Lays the parts of a figure out, and keeps them in step with its session.
import * as VIEWS from "../views/index.js";
import { button, group } from "../widgets/controls.js";
import { h, setHtml } from "../widgets/dom.js";
import { Gestures } from "./gestures.js";
import { openHelp } from "./help.js";
import { readout, status, walkInputs } from "./inputs.js";
import { toolbar } from "./toolbar.js";

/** @import { ViewName } from "../protocol.js" */
/** @import { Control, Panel } from "../types.js" */
/** @import { Session } from "../session/session.js" */
/** @import { Stage } from "./stage.js" */

export class Interface {
  element = h("div", { class: "figure" });
  gestures;

  #session;
  #stage;
  #fixed;
  #row = h("div", { class: "row controls" });
  #caption = h("p", { class: "caption" });
  #notes = h("div", { class: "notes" });
  #table = h("div");
  #progress;
  /** @type {{ name: ViewName, panel: Panel, controls: Required<Control> } | null} */
  #view = null;

  /**
   * @param {Session} session
   * @param {Stage} stage
   */
  constructor(session, stage) {
    this.#session = session;
    this.#stage = stage;
    const panel = () => this.#view?.panel ?? null;
    this.gestures = new Gestures(stage, panel);
    const selection = readout(session);
    const above = [toolbar(session, this.element), walkInputs(session), status(session, this.element)];
    this.#fixed = [...above, selection];
    this.#row.append(selection.element);

    const cancel = button("Cancel", () => session.cancel()).element;
    this.#progress = h(
      "div",
      { class: "progress", hidden: "" },
      h("progress", { "aria-label": "Computing" }),
      "Computing…",
      cancel,
    );
    this.#progress.addEventListener("pointerdown", (event) => event.stopPropagation());
    stage.element.append(this.#progress);

    const data = h("details", { class: "data" }, h("summary", {}, "The picture as a table"), this.#table);
    data.addEventListener("toggle", () => {
      session.purpose = data.open ? "screenWithTable" : "screen";
      session.redraw();
    });
    this.element.append(
      ...above.map(({ element }) => element),
      stage.element,
      this.#caption,
      this.#row,
      this.#notes,
      data,
    );
    this.element.addEventListener("keydown", (event) => this.#key(event));
    this.element.addEventListener("click", (event) => this.#follow(event));
  }

  update() {
    const { reply, values, view, isWorking } = this.#session;
    this.#progress.hidden = !isWorking;
    if (reply) {
      Object.assign(this.element.dataset, {
        view: values.view,
        theme: values.theme,
        projector: values.projector,
        embed: values.embed,
      });
      if (this.#view?.name !== view) this.#open(view);
      setHtml(this.#caption, reply.caption);
      setHtml(this.#notes, reply.notes);
      setHtml(this.#table, reply.text);
      this.#stage.show(reply, values);
    }
    this.#fixed.forEach((control) => control.update?.());
    this.#view?.controls.update();
  }

  /** Ends any animation. */
  stop() {
    this.#view?.controls.stop();
  }

  /** @param {ViewName} name */
  #open(name) {
    this.stop();
    this.#view?.controls.element.remove();
    this.#session.transients = {};
    const panel = VIEWS[name].open(this.#session);
    this.#view = { name, panel, controls: group(panel.controls, "panel") };
    this.#row.append(this.#view.controls.element);
  }

  /**
   * A button in the notes or the reading names, as a URL's query, the parameters that it sets.
   *
   * @param {MouseEvent} event
   */
  #follow({ target }) {
    const changes = target instanceof Element && target.closest("button")?.dataset.set;
    if (!changes) return;
    const pairs = [...new URLSearchParams(changes)].map(([name, text]) => [name, text || null]);
    this.#session.change(Object.fromEntries(pairs), "", [{ scene: "reveal" }]);
    // The button is about to be replaced.
    this.#stage.element.focus({ preventScroll: true });
    this.#stage.element.scrollIntoView({ block: "nearest" });
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    // A slide deck listens on the document, and cannot see that the focus is in a field in here.
    event.stopPropagation();
    if (!(event.target instanceof HTMLElement) || event.target.closest("dialog")) return;
    if (event.key === "Escape") event.target.blur();
    if (event.key === "?" && !event.target.matches("input") && this.#view)
      openHelp(this.element, VIEWS[this.#view.name]);
  }
}
