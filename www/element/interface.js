// Puts the parts of a figure together, and keeps them in step with its session.
import { h, setText, targetOf } from "../widgets/dom.js";
import { linkArguments } from "../widgets/manual.js";
import { announcer } from "./announcer.js";
import { Arrangement } from "./arrangement.js";
import { Autoplay } from "./autoplay.js";
import { copyFormulasAsText } from "./copying.js";
import { Folding } from "./folding.js";
import { Gestures } from "./gestures.js";
import { openHelp } from "./help.js";
import { isHostsKey } from "./host-keys.js";
import { alert, facts, heightReadout, indexField, walkInputs } from "./inputs.js";
import { LoadingSign } from "./loading.js";
import { progress } from "./progress.js";
import { sheet } from "./sheet.js";
import { statement } from "./statement.js";
import { fullScreenButton, toolbar } from "./toolbar.js";
import { ViewControls } from "./view-controls.js";
import { Words, changesOfButton } from "./words.js";

export class Interface {
  element = h("div", { class: "figure", lang: "en", dir: "ltr" });
  gestures;

  #session;
  #stage;
  /** @type {import("../types.js").Control[]} The controls that every view has. */
  #common;
  /** @type {ViewControls | null} */
  #controls = null;
  #bar = h("div", { class: "row bar" });
  #otherControls = h("div", { class: "controls" });
  #folding = new Folding(this.element, this.#bar);
  #loading = new LoadingSign();
  /** Shows an image inside the element until there is a picture. */
  #still = h("slot", { class: "still" });
  #words;
  /** The result, and the column that it stands in unless the figure is embedded. */
  #statement;
  #index;
  #arrangement;
  #autoplay;

  /**
   * @param {import("../session/session.js").Session} session
   * @param {import("./stage.js").Stage} stage
   */
  constructor(session, stage) {
    this.#session = session;
    this.#stage = stage;
    this.gestures = new Gestures(session, stage, () => this.#controls?.panel ?? null);
    this.element.addEventListener("pointerdown", (event) => this.gestures.forgetTap(event));
    this.#words = new Words(session);
    this.#autoplay = new Autoplay(session);
    const index = indexField(session);
    const height = heightReadout(session);
    const tools = toolbar(session, this.element);
    const inputs = walkInputs(session, this.element);
    const working = progress(session);
    const floatingAlert = alert(session, this.element);
    this.#index = index.element;
    const known = facts(session);
    const spoken = announcer(session, stage.element);
    const result = statement(session, this.element);
    const table = sheet(session, (column) => this.#controls?.panel.sort?.(column));
    this.#statement = { element: result.element, beside: known.element };
    this.#common = [result, table, spoken, working, tools, inputs, known, floatingAlert, index, height];

    const { caption, below: notes } = this.#words;
    const controls = this.#otherControls;
    const parts = { notes, controls, facts: known.element, toolbar: tools.element, inputs: inputs.element, caption };
    this.#arrangement = new Arrangement(this.element, this.#folding, parts, [index.element, height.element]);
    const corner = h("span", { class: "corner" }, fullScreenButton(this.element), this.#folding.button);
    // The front page puts the card of its tour here.
    const guide = h("slot", { name: "guide" });
    stage.element.append(
      this.#loading.element,
      this.#still,
      table.element,
      this.#words.suggestions,
      working.element,
      floatingAlert.element,
      h("div", { class: "toasts" }),
      spoken.element,
    );
    this.#bar.append(index.element, height.element, corner);
    this.element.append(
      tools.element,
      inputs.element,
      stage.element,
      this.#bar,
      guide,
      caption,
      known.element,
      controls,
      notes,
    );

    copyFormulasAsText(this.element);
    this.element.addEventListener("keydown", (event) => this.#key(event));
    this.element.addEventListener("click", (event) => this.#follow(event));
    this.element.addEventListener("fullscreenchange", () => this.#arrange());
  }

  /** @param {AbortSignal} signal */
  watch(signal) {
    this.#arrangement.watch(signal);
    this.#loading.watch(signal);
  }

  /** @param {boolean} isInSight */
  setInSight(isInSight) {
    this.#autoplay.setInSight(isInSight);
  }

  /** @param {import("./steps.js").Steps} steps */
  addSteps(steps) {
    const problem = h("p", { class: "step-problem" });
    const update = () => {
      problem.role = steps.problem ? "alert" : null;
      setText(problem, steps.problem);
    };
    this.#common.push(steps.control, { element: problem, update });
    this.#bar.prepend(steps.control.element);
    this.#stage.element.append(problem);
  }

  /** @param {string[] | null} uses The names of parts and controls. All others go into the menu. */
  showOnly(uses) {
    this.#arrangement.uses = uses;
    this.#arrange();
  }

  /** Lets a figure with `play` play once more. */
  rearmAutoplay() {
    this.#autoplay.rearm();
  }

  /** Keeps a figure with `play` from starting, until it next comes into sight. */
  forgoAutoplay() {
    this.#autoplay.forgo();
  }

  /** Starts the view's animation, which no visitor has asked for. */
  play() {
    this.#autoplay.play(this.#controls?.panel ?? null);
  }

  /** Starts the view's introduction, if it has one. */
  introduce() {
    if (!this.#session.clock.isStill()) this.#controls?.panel.introduce?.();
  }

  /** @param {boolean} isDark */
  update(isDark) {
    const { reply, values, view, isBusy } = this.#session;
    this.element.classList.toggle("dark", isDark);
    this.#loading.update(isBusy);
    this.#still.hidden = reply !== null;
    if (reply) {
      if (this.#controls?.name !== view) this.#open(view);
      this.#words.show(reply);
      this.#stage.show(reply, isDark);
    }
    // The first picture may be the only one, as on a slide that is printed unseen.
    this.#stage.setProjected((values.projector ?? this.#session.wanted("projector")) === "1");
    this.#common.forEach((control) => control.update?.());
    const { caption, below } = this.#words;
    [caption, below, this.#statement.element].forEach((text) => linkArguments(text, view));
    this.#placeStatement(values.embed === "1");
    this.#controls?.all.update();
    this.#arrange();
    this.#autoplay.update(this.#controls?.panel ?? null);
  }

  /** @param {boolean} isEmbedded An embedded figure has the result among its notes. */
  #placeStatement(isEmbedded) {
    const { element, beside } = this.#statement;
    const place = isEmbedded ? this.#words.below : beside;
    if (element.parentElement !== place) place.prepend(element);
  }

  #arrange() {
    if (this.#controls) this.#arrangement.update(this.#controls, this.#session.values);
  }

  /** @param {import("../protocol.js").ViewName} name */
  #open(name) {
    this.#folding.close();
    const old = this.#controls;
    const controls = new ViewControls(this.#session, name);
    // Removing a field that has the focus updates the figure, which must find the new controls in place.
    this.#controls = controls;
    old?.remove();
    this.#index.before(...controls.barElements);
    this.#otherControls.append(...controls.otherElements);
    if (old) this.#session.clearTransients();
  }

  /** @param {MouseEvent} event */
  #follow(event) {
    const changes = changesOfButton(event);
    if (!changes) return;
    this.#session.change(changes, "", [{ scene: "reveal" }]);
    this.#folding.close();
    // The button is about to be replaced.
    this.#stage.element.focus({ preventScroll: true });
    this.#stage.element.scrollIntoView({ block: "nearest" });
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (event.key === "Escape") this.#session.discardDraft();
    if (event.key === "?" && !isHostsKey(event) && !targetOf(event).closest("input, dialog") && this.#controls)
      openHelp(this.element, this.#controls.view);
  }
}
