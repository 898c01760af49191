// The state of one figure, as its controls see it. reducer.js decides; this tells it what happens, and runs the
// worker and the timers for it.
import { isCancellation } from "./cancellation.js";
import { SCREEN_CLOCK } from "./clock.js";
import { typedText } from "./draft.js";
import { changesOf, editsRequest, roughQuery, withoutRival } from "./edits.js";
import { entriesOf } from "./entries.js";
import { PLAY } from "./motion.js";
import { reduce } from "./reducer.js";
import { INITIAL_STATE, editsOnScreen, isDrawnFor, lackOf, problemsOf, requestOf } from "./state.js";

/** @import { Command, ParameterName, Readouts, Request, Transients, ViewName, Viewport } from "../protocol.js" */
/** @import { Changes, Params, Reply } from "../types.js" */
/** @import { Clock } from "./clock.js" */
/** @import { Entry } from "./draft.js" */
/** @import { Edit } from "./edits.js" */
/** @import { Effect, TimerName } from "./effects.js" */
/** @import { Engine } from "./engine.js" */
/** @import { Motion } from "./motion.js" */
/** @import { Event } from "./reducer.js" */
/** @import { Outcome } from "./work.js" */

/** Printing holds the page's thread, so a figure that fills in gets only this long. */
const PRINTING_MS = 3000;

export class Session {
  /** @type {Params} The parameters on show that differ from their defaults. */
  params = {};
  /** @type {Params} All of them. */
  values = {};
  /** What its animations keep time by. */
  clock;
  /** Whether the walk's Play zooms in. It is kept here so that a film can take it over. */
  zoomsIn = false;

  #engine;
  #listener;
  #state = INITIAL_STATE;
  /** @type {Map<TimerName, ReturnType<typeof setTimeout>>} */
  #timers = new Map();
  /** @type {Event[] | null} Those that `atOnce` is collecting. */
  #collected = null;
  #gestures = 0;

  /**
   * @param {Pick<Engine, "ask" | "askNow" | "spare" | "stop">} engine
   * @param {(outcome?: Outcome) => void} listener Called whenever anything public here may have changed.
   * @param {Clock} clock
   */
  constructor(engine, listener, clock = SCREEN_CLOCK) {
    this.#engine = engine;
    this.#listener = listener;
    this.clock = clock;
  }

  /** What is on show. */
  get reply() {
    return this.#state.reply;
  }

  /** @returns {Partial<Readouts>} What the view on show tells its controls. */
  get readouts() {
    return this.reply?.readouts ?? {};
  }

  get view() {
    return /** @type {ViewName} */ (this.values.view ?? "walk");
  }

  /** The state on show, or before there is any the wanted one. */
  get query() {
    return this.reply?.query ?? roughQuery(this.#state.figure, this.#state.edits);
  }

  get problems() {
    return problemsOf(this.#state);
  }

  get lack() {
    return lackOf(this.#state);
  }

  /** Whether a picture of other parameters is on its way. */
  get isBusy() {
    return this.lack === "parameters" && !this.halt;
  }

  get job() {
    return this.#state.job;
  }

  get halt() {
    return this.#state.halt;
  }

  get motion() {
    return this.#state.motion;
  }

  get hasDraft() {
    return this.#state.draft !== null;
  }

  /** What the views show that is not in the URL, and that outlasts a motion. */
  get transients() {
    return this.#state.looks.transients;
  }

  /** The gesture of the newest edit; `null` if the host page made it. */
  get gesture() {
    return this.#state.gesture;
  }

  /**
   * A name for one drag or spell of typing. Each has its own, and so one entry in the history.
   *
   * @param {string} kind
   */
  newGesture(kind) {
    return `${kind}:${++this.#gestures}`;
  }

  /**
   * A parameter's value once the changes on their way have arrived.
   *
   * @param {ParameterName} name
   */
  wanted(name) {
    const { edits, draft } = this.#state;
    const changes = changesOf(draft?.verdict === "open" ? editsOnScreen(this.#state) : edits);
    return name in changes ? (changes[name] ?? "") : this.values[name];
  }

  /** @param {string} field */
  typedText(field) {
    return typedText(this.#state, field);
  }

  /** @param {string} link */
  open(link) {
    this.#edit({ author: "host", gesture: "", link, changes: {}, commands: [] });
  }

  /** @param {Changes} changes What the host page has done to the element's attributes. */
  setAttributes(changes) {
    this.#edit({ author: "host", gesture: "", changes, commands: [] });
  }

  /**
   * @param {Changes} changes
   * @param {string} gesture
   * @param {Command[]} commands They follow the changes. A later change of the same gesture replaces them.
   */
  change(changes, gesture = "", commands = []) {
    this.#edit({ author: "visitor", gesture, changes: withoutRival(changes), commands });
  }

  /**
   * @param {Command} command
   * @param {string} gesture
   */
  command(command, gesture = "") {
    this.#edit({ author: "visitor", gesture, changes: {}, commands: [command], isRelative: true });
  }

  /**
   * @param {string} field
   * @param {Entry} entry
   */
  type(field, entry) {
    this.#tell({ is: "typed", field, entry, gesture: this.newGesture(`type:${field}`) });
  }

  leaveField() {
    this.#tell({ is: "fieldLeft" });
  }

  discardDraft() {
    this.#tell({ is: "draftDiscarded" });
  }

  /** @param {Pick<Motion, "player" | "author" | "endedBy">} motion It takes the place of any other. */
  beginMotion(motion) {
    this.#tell({ is: "motionBegun", motion: { ...motion, phase: {}, glide: null } });
  }

  /** @param {Partial<Pick<Motion, "phase" | "glide">>} frame */
  showFrame(frame) {
    this.#tell({ is: "moved", frame });
  }

  /**
   * The motion changes the figure.
   *
   * @param {Changes} changes
   * @param {Command[]} commands
   */
  advanceMotion(changes, commands = []) {
    const author = this.motion?.author ?? "visitor";
    const edit = { author, gesture: PLAY, changes, commands, isRelative: commands.length > 0 };
    this.#tell({ is: "moved", frame: { phase: {} }, edit });
  }

  endMotion() {
    if (this.motion) this.#tell({ is: "motionEnded" });
  }

  /** Ends any motion and any draft, so that the screen comes to show the figure. */
  settle() {
    this.#tell({ is: "motionEnded" }, { is: "draftClosed" });
  }

  /**
   * @template {ViewName} Name
   * @param {Name} view
   * @param {Partial<Transients[Name]>} state
   */
  setTransient(view, state) {
    const transients = { ...this.transients, [view]: { ...this.transients[view], ...state } };
    this.#tell({ is: "restyled", looks: { transients } });
  }

  clearTransients() {
    this.#tell({ is: "restyled", looks: { transients: {} } });
  }

  /** @param {Request["hover"]} changed */
  setHover(changed) {
    const given = entriesOf({ ...this.#state.looks.hover, ...changed }).filter(([, value]) => value !== null);
    this.#tell({ is: "restyled", looks: { hover: Object.fromEntries(given) } });
  }

  /** @param {Viewport | null} viewport `null` while the figure is out of sight. */
  setViewport(viewport) {
    this.#tell(
      { is: "sighted", isInSight: viewport !== null },
      { is: "restyled", looks: viewport ? { viewport } : {} },
    );
  }

  /** @param {boolean} isShown */
  showTable(isShown) {
    this.#tell({ is: "restyled", looks: { purpose: isShown ? "screenWithTable" : "screen" } });
  }

  /** Ends the work, and goes back to the picture on show if there is one. */
  cancel() {
    this.#tell({ is: "cancelled" });
  }

  /** Takes up work that was given up. */
  resume() {
    this.#tell({ is: "resumed" });
  }

  /** Frees the worker, and keeps the edits for when the figure is shown again. */
  suspend() {
    this.#tell({ is: "suspended" });
  }

  /** @param {() => void} act All that it does to the session counts as one event, with no picture in between. */
  atOnce(act) {
    if (this.#collected) return act();
    /** @type {Event[]} */
    const events = [];
    this.#collected = events;
    try {
      act();
    } finally {
      this.#collected = null;
    }
    this.#tell(...events);
  }

  /** @returns {Request} For the figure on show, without a motion's phase or the pointer. */
  snapshot() {
    const params = this.reply?.params ?? [];
    const still = requestOf({ ...this.#state, motion: null });
    return { ...still, ...editsRequest({ params, attributes: [] }, []), attributes: null, hover: {} };
  }

  /**
   * The figure itself, drawn for this size before this returns, in sight or not. The controls and captions follow.
   *
   * @param {Viewport} viewport
   * @returns {Reply | null} `null` if that is known to be slow.
   */
  drawNow(viewport) {
    const isSlow = this.job?.isOverdue && this.isBusy;
    this.settle();
    if (isSlow || this.halt?.hasPicture === false) return null;
    // Work that the visitor has cancelled is not done again.
    if (this.halt || isDrawnFor(this.#state, viewport)) return this.reply;
    const request = { ...requestOf(this.#state), viewport, hover: {} };
    const reply = this.#engine.askNow(request, PRINTING_MS);
    if (!reply) return null;
    // A finished picture of another size is better than an unfinished one.
    if (!this.isBusy && this.reply?.progress === null && reply.progress !== null) return this.reply;
    this.#tell({ is: "drawnNow", draw: { request, reply } });
    // The visitor's last edit may have been refused, which leaves the figure before it.
    return this.reply === reply ? reply : this.drawNow(viewport);
  }

  /** @param {Edit} edit */
  #edit(edit) {
    this.#tell({ is: "edited", edit });
  }

  /** @param {Event[]} events */
  #tell(...events) {
    if (this.#collected) {
      this.#collected.push(...events);
      return;
    }
    const before = this.#state;
    const { state, effects } = reduce(before, events);
    this.#state = state;
    if (state.reply && state.reply !== before.reply) {
      this.params = Object.fromEntries(state.reply.params);
      this.values = Object.fromEntries(state.reply.values);
    }
    effects.forEach((effect) => this.#carryOut(effect));
    this.#listener(state.outcome && state.outcome !== before.outcome ? state.outcome : undefined);
  }

  /** @param {Effect} effect */
  #carryOut(effect) {
    switch (effect.to) {
      case "ask":
        return this.#ask(effect.request);
      case "drawBlank":
        return this.#drawBlank(effect.request);
      case "stopWorker":
        return this.#engine.stop();
      case "spareWorker":
        return this.#engine.spare();
      case "setTimer":
        return this.#setTimer(effect);
    }
  }

  /** @param {Request} request */
  #ask(request) {
    this.#engine.ask(request).then(
      (reply) => this.#tell({ is: "replied", request, reply }),
      (error) => {
        if (request !== this.job?.request) return;
        // A cancelled worker has gone to a figure that is in sight.
        if (isCancellation(error)) this.#tell({ is: "workerLost", request });
        else this.#tell({ is: "failed", request, reason: error instanceof Error ? error.message : String(error) });
      },
    );
  }

  /** @param {Request} request */
  #drawBlank(request) {
    const reply = this.#engine.askNow(request);
    if (reply) this.#tell({ is: "drawnBlank", reply });
  }

  /** @param {Extract<Effect, { to: "setTimer" }>} timer */
  #setTimer({ name, event, milliseconds }) {
    clearTimeout(this.#timers.get(name));
    if (!event) return;
    const timer = setTimeout(() => this.#tell(event), milliseconds);
    this.#timers.set(name, timer);
  }
}
