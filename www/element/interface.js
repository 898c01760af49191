// Lays the parts of a figure out, and keeps them in step with its session.
import * as VIEWS from "../views/index.js";
import { button, group } from "../widgets/controls.js";
import { h, prefersStillness, setHtml } from "../widgets/dom.js";
import { Folding } from "./folding.js";
import { Gestures } from "./gestures.js";
import { openHelp } from "./help.js";
import { alert, heightReadout, indexField, walkInputs } from "./inputs.js";
import { fullScreenButton, toolbar } from "./toolbar.js";

/** @import { ViewName } from "../protocol.js" */
/** @import { Control, Panel } from "../types.js" */
/** @import { Session } from "../session/session.js" */
/** @import { Stage } from "./stage.js" */

export class Interface {
  element = h("div", { class: "figure", lang: "en", dir: "ltr" });
  gestures;

  #session;
  #stage;
  /** @type {Control[]} The controls that every view has. */
  #common;
  #bar = h("div", { class: "row bar" });
  #folding = new Folding(this.element, this.#bar);
  /** By their names in `show`, in the order in which they give way to the picture. */
  #parts;
  #index;
  #height;
  #text = { notes: h("div", { class: "notes" }), table: h("div") };
  /** @type {{ name: ViewName, panel: Panel, main: Control[], all: Required<Control> } | null} */
  #view = null;
  /** What the parts were last arranged for. */
  #arrangement = "";
  #isInSight = false;
  #hasAutoplayed = false;

  /**
   * @param {Session} session
   * @param {Stage} stage
   */
  constructor(session, stage) {
    this.#session = session;
    this.#stage = stage;
    this.gestures = new Gestures(stage, () => this.#view?.panel ?? null);
    this.#index = indexField(session);
    this.#height = heightReadout(session);
    const [tools, inputs] = [toolbar(session, this.element), walkInputs(session, this.element)];
    const floatingAlert = alert(session, this.element);
    const working = progress(session);
    this.#common = [working, tools, inputs, floatingAlert, this.#index, this.#height];
    this.#parts = {
      notes: h("div", { class: "below" }, this.#text.notes, this.#dataTable()),
      controls: h("div", { class: "controls" }),
      toolbar: tools.element,
      inputs: inputs.element,
      caption: h("p", { class: "caption" }),
    };
    stage.element.append(working.element, floatingAlert.element);

    const { notes, controls, caption } = this.#parts;
    const corner = h("span", { class: "corner" }, fullScreenButton(this.element), this.#folding.button);
    this.#bar.append(this.#index.element, this.#height.element, corner);
    // The front page puts the card of its tour here.
    const guide = h("slot", { name: "guide" });
    this.element.append(tools.element, stage.element, this.#bar, guide, caption, inputs.element, controls, notes);
    this.element.addEventListener("keydown", (event) => this.#key(event));
    this.element.addEventListener("click", (event) => this.#follow(event));
    this.element.addEventListener("fullscreenchange", () => this.update());
  }

  /** @param {AbortSignal} signal Ends the watching of sizes. */
  watch(signal) {
    // Folding changes sizes too, which an observer must not do while it reports.
    const sizes = new ResizeObserver(() => requestAnimationFrame(() => this.#folding.fit()));
    [this.element, this.#height.element, ...Object.values(this.#parts)].forEach((part) => sizes.observe(part));
    signal.addEventListener("abort", () => sizes.disconnect());
  }

  /** @param {boolean} isInSight */
  setInSight(isInSight) {
    this.#isInSight = isInSight;
    if (isInSight) return;
    this.#hasAutoplayed = false;
    this.#view?.all.stop();
  }

  /** Starts the view's introduction, if it has one. */
  introduce() {
    if (!prefersStillness()) this.#view?.panel.introduce?.();
  }

  update() {
    const { reply, values, view } = this.#session;
    if (reply) {
      if (this.#view?.name !== view) this.#open(view);
      setHtml(this.#parts.caption, reply.caption);
      setHtml(this.#text.notes, reply.notes);
      setHtml(this.#text.table, reply.text);
      this.#stage.show(reply, values);
    }
    this.#common.forEach((control) => control.update?.());
    this.#view?.all.update();
    this.#arrange();
    this.#autoplay();
  }

  #arrange() {
    if (!this.#view) return;
    const { theme, projector, embed, show = "" } = this.#session.values;
    const isAlone = embed === "1" || this.element.matches(":fullscreen");
    const shownControls = this.#view.main.map(({ element }) => !element.hidden);
    const arrangement = [this.#view.name, theme, projector, isAlone, show, shownControls].join();
    if (arrangement === this.#arrangement) return;
    this.#arrangement = arrangement;

    Object.assign(this.element.dataset, { view: this.#view.name, theme, projector, embed: Number(isAlone) });
    const isWanted = (/** @type {string} */ name) => !isAlone || show.includes(name) || show.includes("all");
    const unwanted = Object.entries(this.#parts).flatMap(([name, part]) => (isWanted(name) ? [] : [part]));
    // The first control that is on show is the last to go.
    const [first, ...others] = this.#view.main.map(({ element }) => element).filter(({ hidden }) => !hidden);
    const barItems = [...others.reverse(), this.#index.element, this.#height.element, ...(first ? [first] : [])];
    this.#folding.plan(Object.values(this.#parts), unwanted, barItems);
  }

  #autoplay() {
    const session = this.#session;
    if (this.#hasAutoplayed || !this.#isInSight || session.values.play !== "1" || session.isBusy) return;
    this.#hasAutoplayed = true;
    if (!prefersStillness()) this.#view?.panel.play?.();
  }

  /** @param {ViewName} name */
  #open(name) {
    this.#folding.close();
    const old = this.#view;
    this.#session.transients = {};
    const panel = VIEWS[name].open(this.#session);
    const main = panel.main.map((part) => (Array.isArray(part) ? group(part) : part));
    const more = group(panel.more ?? [], "row");
    const rare = group(
      (panel.rare ?? []).map(([title, ...controls]) => group([heading(title), ...controls], "row")),
      "rare",
    );
    this.#view = { name, panel, main, all: group([...main, more, rare]) };
    old?.all.stop();
    old?.main.forEach(({ element }) => element.remove());

    this.#bar.prepend(...main.map(({ element }) => element));
    const folded = panel.rare ? [h("details", {}, h("summary", {}, "More controls"), rare.element)] : [];
    this.#parts.controls.replaceChildren(...(panel.more ? [more.element] : []), ...folded);
  }

  #dataTable() {
    const details = h("details", { class: "data" }, h("summary", {}, "The picture as a table"), this.#text.table);
    details.addEventListener("toggle", () => {
      this.#session.purpose = details.open ? "screenWithTable" : "screen";
      this.#session.redraw();
    });
    return details;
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
    this.#folding.close();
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

/** @param {string} text What the controls after it have in common. */
const heading = (text) => ({ element: h("span", { class: "heading" }, text) });

/**
 * @param {Session} session
 * @returns {Control}
 */
function progress(session) {
  const bar = h("progress", { "aria-label": "Computing" });
  const cancel = button("Cancel", () => session.cancel()).element;
  const element = h("div", { class: "progress", hidden: "" }, bar, "Computing…", cancel);
  element.addEventListener("pointerdown", (event) => event.stopPropagation());
  const update = () => {
    const share = session.isWorking ? null : session.progress;
    // Work that has not begun is too quick to be worth a sign.
    element.hidden = !session.isWorking && !share;
    element.classList.toggle("filling", Boolean(share));
    if (share) bar.value = share;
    else bar.removeAttribute("value");
  };
  return { element, update };
}
