// The state of one figure: what is wanted, what is on show, and the work that leads from one to the other.
import { isCancellation } from "./cancellation.js";
import { SCREEN_CLOCK } from "./clock.js";
import { entriesOf } from "./entries.js";
import { Wish, changesOf, isHosts } from "./wish.js";

/** @import { Command, ParameterName, Problem, Purpose, Readouts, Request } from "../protocol.js" */
/** @import { Transients, ViewName, Viewport } from "../protocol.js" */
/** @import { Changes, Params, Reply } from "../types.js" */
/** @import { Engine } from "./engine.js" */
/** @import { Author, Edit } from "./wish.js" */

/** @typedef {ReturnType<typeof setTimeout>} Timer */
/** @typedef {{ name: "computing", timer: Timer, isSlice: boolean, isOverdue: boolean, isRetry: boolean }} Computing */

/**
 * - `resting`: the picture is the wanted one, or the figure is out of sight.
 * - `computing`: the worker has a request, for a new picture or for a slice of the slow work that the last one left.
 * - `pausing`: between two slices.
 * - `stopped`: after Cancel or a failure. The picture stays as it is until anything new is asked.
 * - `blank`: the same, but no picture of what is wanted exists. Only an edit or `resume` starts work again.
 *
 * @typedef {{ name: "resting" }
 *   | Computing
 *   | { name: "pausing", timer: Timer }
 *   | { name: "stopped", failure?: string }
 *   | { name: "blank", failure: string }} State
 */

/**
 * Edits that have taken effect.
 *
 * @typedef {object} Outcome
 * @property {Params} attributes What the element's attributes must now be.
 * @property {Author | null} author Who changed the figure; `null` for a link alone, and where nothing came of it.
 * @property {string} gesture
 */

/** The gesture of every animation. */
export const PLAY = "play";

/** New input ends a request that has run this long. A shorter one is worth its picture, and the worker's caches. */
const PATIENCE_MS = 250;
/** Slow work that a reply has left goes on once nothing has happened for this long. */
const PAUSE_MS = 150;
/** Printing holds the page's thread, so a figure that fills in gets only this long. */
const PRINTING_MS = 3000;

export class Session {
  /** @type {Params} The parameters on show that differ from their defaults. */
  params = {};
  /** @type {Params} All of them. */
  values = {};
  /** @type {Reply | null} What is on show. */
  reply = null;
  /** @type {Request["transients"]} What the views are to show that is not in the URL. */
  transients = {};
  /** @type {string | null} The gesture of the newest edit; `null` if the host page made it. */
  gesture = null;
  /** Whether an animation runs that no visitor has started. */
  isAutoplaying = false;
  /** What its animations keep time by. */
  clock = SCREEN_CLOCK;

  #engine;
  #listener;
  /** @type {State} */
  #state = { name: "resting" };
  #wish = new Wish();
  /** @type {Viewport} */
  #viewport = { width: 960, height: 480, ratio: 1 };
  /** @type {Purpose} */
  #purpose = "screen";
  /** @type {Request["attention"]} */
  #attention = {};
  #isInSight = false;
  /** @type {Request | null} What `reply` was drawn for; `null` if it has only the parameters. */
  #drawnFor = null;
  /** @type {Problem[]} What is wrong with the newest input. */
  #faults = [];
  /** Doubles with each request that is ended, so that steady input cannot keep a slow picture from ever arriving. */
  #patience = PATIENCE_MS;

  /**
   * @param {Pick<Engine, "ask" | "askNow" | "spare" | "stop">} engine
   * @param {(outcome?: Outcome) => void} listener Called whenever anything public here has changed.
   */
  constructor(engine, listener) {
    this.#engine = engine;
    this.#listener = listener;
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
    return this.reply?.query ?? this.#wish.query;
  }

  /** @returns {Problem[]} */
  get problems() {
    const message = "failure" in this.#state && this.#state.failure;
    return message ? [...this.#faults, { field: null, text: null, message, span: null }] : this.#faults;
  }

  /** Whether a picture of other parameters is on its way. */
  get isBusy() {
    return this.#state.name !== "blank" && (this.#wish.edits.length > 0 || this.#drawnFor === null);
  }

  /** Whether the picture on show is all that is wanted, down to the phase of an animation. */
  get isSettled() {
    return !this.isBusy && this.#drawnFor !== null && looksOf(this.#drawnFor) === looksOf(this.#request());
  }

  /** Whether the picture on show is of another size than the stage, and one that fits is on its way. */
  get isRefitting() {
    return (
      this.#state.name === "computing" && JSON.stringify(this.#drawnFor?.viewport) !== JSON.stringify(this.#viewport)
    );
  }

  /** Whether the visitor waits for a picture that is being computed. */
  get isWorking() {
    const state = this.#state;
    return state.name === "computing" && (this.isBusy || (state.isOverdue && !state.isSlice));
  }

  /** The share of its slow work that the picture on show has, unless that is all. */
  get progress() {
    return this.reply?.progress ?? null;
  }

  /** Whether work was given up that `resume` would take up again. */
  get isUnfinished() {
    return this.#state.name === "blank" || (this.#state.name === "stopped" && this.progress !== null);
  }

  /**
   * A parameter's value once the changes on their way have arrived.
   *
   * @param {ParameterName} name
   */
  wanted(name) {
    const { changes } = this.#wish;
    return name in changes ? (changes[name] ?? "") : this.values[name];
  }

  /** @param {string} link */
  open(link) {
    this.transients = {};
    this.#add({ author: "host", gesture: "", link, changes: {}, commands: [] });
  }

  /** @param {Changes} changes What the host page has done to the element's attributes. */
  setAttributes(changes) {
    this.#add({ author: "host", gesture: "", changes, commands: [] });
  }

  /**
   * @param {Changes} changes
   * @param {string} gesture
   * @param {Command[]} commands They follow the changes. A later change of the same gesture replaces them.
   */
  change(changes, gesture = "", commands = []) {
    // `m` stands for `xi`, so the newer of the two replaces the other.
    const replaced = { ...(changes.m && { xi: null }), ...(typeof changes.xi === "string" && { m: null }) };
    this.#add({ author: this.#authorOf(gesture), gesture, changes: { ...replaced, ...changes }, commands });
  }

  /**
   * @param {Command} command
   * @param {string} gesture
   */
  command(command, gesture = "") {
    this.#add({ author: this.#authorOf(gesture), gesture, changes: {}, commands: [command], isRelative: true });
  }

  /**
   * @template {ViewName} Name
   * @param {Name} view
   * @param {Partial<Transients[Name]>} state
   */
  setTransient(view, state) {
    this.#restyle(() => (this.transients = { ...this.transients, [view]: { ...this.transients[view], ...state } }));
  }

  /**
   * Unlike other changes of looks, this does not take up work that was cancelled.
   *
   * @param {Request["attention"]} attention
   */
  attend(attention) {
    const changed = entriesOf({ ...this.#attention, ...attention }).filter(([, value]) => value !== null);
    this.#attention = Object.fromEntries(changed);
    this.#advance();
  }

  /** @param {Viewport | null} viewport `null` while the figure is out of sight. */
  setViewport(viewport) {
    this.#isInSight = viewport !== null;
    this.#restyle(() => (this.#viewport = viewport ?? this.#viewport));
  }

  /** @param {boolean} isShown */
  showTable(isShown) {
    this.#restyle(() => (this.#purpose = isShown ? "screenWithTable" : "screen"));
  }

  /** Ends the work, and goes back to the picture on show if there is one. */
  cancel() {
    const undoesHost = this.#wish.edits.some(isHosts);
    this.#interrupt();
    this.gesture = null;
    if (this.#drawnFor === null) return this.#giveUp("The computation was cancelled.");
    this.#wish.waiting = [];
    this.#enter({ name: "stopped" });
    // To the host page this is a visitor's change, from what it had set.
    this.#listener(undoesHost ? this.#outcome("visitor", "") : undefined);
  }

  /** Takes up work that was given up. */
  resume() {
    if (this.#state.name === "blank" || this.#state.name === "stopped") this.#enter({ name: "resting" });
    this.#advance();
  }

  /** Frees the worker, and keeps the edits for when the figure is shown again. */
  suspend() {
    this.#isInSight = false;
    this.#interrupt();
  }

  /** @returns {Request} The request for what is on show. */
  snapshot() {
    return {
      ...this.#request(),
      link: "",
      params: this.reply?.params ?? [],
      attributes: null,
      edits: [],
      attention: {},
    };
  }

  /**
   * Brings the wanted picture on show before this returns, in sight or not, unless that is known to be slow.
   *
   * @param {Viewport} viewport
   */
  settleNow(viewport) {
    const isDue = this.isBusy || (this.#state.name === "computing" && !this.isSettled && this.progress === null);
    if (!isDue || (this.#state.name === "computing" && this.#state.isOverdue)) return;
    this.#interrupt();
    const request = { ...this.#request(), viewport };
    const reply = this.#engine.askNow(request, PRINTING_MS);
    if (reply) {
      this.#wish.send();
      this.#listener(this.#receive(reply, request));
    }
    this.#advance();
  }

  /**
   * @param {string} gesture
   * @returns {Author}
   */
  #authorOf(gesture) {
    return this.isAutoplaying && gesture === PLAY ? "autoplay" : "visitor";
  }

  /** @param {Edit} edit */
  #add(edit) {
    this.#wish.add(edit);
    this.gesture = isHosts(edit) ? null : edit.gesture;
    this.resume();
  }

  /** @param {() => void} change Changes how the same parameters are to look. */
  #restyle(change) {
    const before = looksOf(this.#request());
    change();
    if (this.#state.name === "stopped" && looksOf(this.#request()) !== before) this.resume();
    else this.#advance();
  }

  /** @returns {Request} */
  #request() {
    const looks = {
      viewport: this.#viewport,
      transients: this.transients,
      attention: this.#attention,
      purpose: this.#purpose,
    };
    return { ...this.#wish.request, ...looks, untitled: false, idle: false };
  }

  /** @param {State} state */
  #enter(state) {
    if ("timer" in this.#state) clearTimeout(this.#state.timer);
    this.#state = state;
  }

  /** Ends the worker. What it was working for stays wanted. */
  #interrupt() {
    this.#wish.recall();
    this.#engine.stop();
    if ("timer" in this.#state) this.#enter({ name: "resting" });
  }

  /** Starts whatever work is due, and tells the listener. */
  #advance(pause = PAUSE_MS) {
    if (this.#state.name === "computing" && this.#state.isOverdue && this.#wish.waiting.length > 0) {
      this.#patience *= 2;
      this.#interrupt();
    }
    const { name } = this.#state;
    if (name === "resting" || name === "pausing") {
      if (!this.#isInSight) this.#enter({ name: "resting" });
      else if (!this.isSettled) this.#compute({ isSlice: false });
      else if (this.progress !== null && name === "resting")
        this.#enter({ name: "pausing", timer: setTimeout(() => this.#compute({ isSlice: true }), pause) });
    }
    if (!this.#isInSight || !("timer" in this.#state)) this.#engine.spare();
    this.#listener();
  }

  /** @param {{ isSlice: boolean, isRetry?: boolean }} kind */
  async #compute({ isSlice, isRetry = false }) {
    const timer = setTimeout(() => {
      job.isOverdue = true;
      this.#advance();
    }, this.#patience);
    /** @type {Computing} */
    const job = { name: "computing", timer, isSlice, isRetry, isOverdue: false };
    this.#enter(job);
    this.#wish.send();
    const request = { ...this.#request(), idle: isSlice };
    let reply;
    try {
      reply = await this.#engine.ask(request);
    } catch (error) {
      if (this.#state === job) this.#recover(job, error);
      return;
    }
    if (this.#state !== job) return;
    this.#enter({ name: "resting" });
    this.#patience = PATIENCE_MS;
    this.#listener(this.#receive(reply, request));
    this.#advance(isSlice ? 0 : PAUSE_MS);
  }

  /**
   * The worker has died, or has gone to a figure that is in sight. A new one gets one more try.
   *
   * @param {Computing} job
   * @param {unknown} error
   */
  #recover({ isRetry }, error) {
    this.#interrupt();
    if (isCancellation(error)) return this.#advance();
    if (!isRetry) return this.#compute({ isSlice: false, isRetry: true });
    const failure = `The figure could not be computed. ${error instanceof Error ? error.message : error}`;
    if (this.#drawnFor === null || this.#wish.edits.some(isHosts)) return this.#giveUp(failure);
    this.#wish.waiting = [];
    this.#enter({ name: "stopped", failure });
    this.#listener();
  }

  /**
   * Shows the controls of what the host page wants, and no picture.
   *
   * @param {string} failure
   */
  #giveUp(failure) {
    this.#wish.send();
    this.#wish.recall(isHosts);
    this.#enter({ name: "blank", failure });
    const reply = this.#engine.askNow({ ...this.#request(), purpose: "blank" });
    if (!reply) return this.#listener();
    this.#faults = reply.problems;
    this.#show(reply, null);
    this.#listener(this.#outcome(this.#wish.edits.some(({ link }) => link === undefined) ? "host" : null, ""));
  }

  /**
   * @param {Reply} reply
   * @param {Request} request It holds the edits that are marked as sent.
   * @returns {Outcome | undefined}
   */
  #receive(reply, request) {
    const { sent } = this.#wish;
    const own = sent.filter((edit) => !isHosts(edit));
    const hasPicture = this.#drawnFor !== null && !this.reply?.rejected;
    if (sent.length > 0 || this.#drawnFor === null) this.#faults = reply.problems;
    if (reply.rejected && hasPicture && own.length > 0) {
      // A visitor's bad input leaves the picture alone.
      this.#wish.recall(isHosts);
      return undefined;
    }
    const hasFailed = reply.problems.length > 0 && reply.query === this.reply?.query;
    this.#wish.settle(reply);
    this.#show(reply, request);
    // A link that waits is about to replace all of this.
    if (sent.length === 0 || this.#wish.waiting.some(({ link }) => link !== undefined)) return undefined;
    const last = own.findLast(({ author }) => author === "visitor") ?? sent.findLast(({ link }) => link === undefined);
    return this.#outcome(hasFailed || !last ? null : last.author, last?.gesture ?? "");
  }

  /**
   * @param {Reply} reply
   * @param {Request | null} request
   */
  #show(reply, request) {
    [this.reply, this.#drawnFor] = [reply, request];
    this.params = Object.fromEntries(reply.params);
    this.values = Object.fromEntries(reply.values);
  }

  /**
   * @param {Author | null} author
   * @param {string} gesture
   * @returns {Outcome}
   */
  #outcome(author, gesture) {
    const all = { ...Object.fromEntries(this.reply?.attributes ?? []), ...changesOf(this.#wish.edits.filter(isHosts)) };
    return { attributes: Object.fromEntries(Object.entries(all).filter(([, text]) => text !== null)), author, gesture };
  }
}

/**
 * All that decides a picture beside its parameters.
 *
 * @param {Request} request
 */
function looksOf({ viewport, transients, attention, purpose }) {
  return JSON.stringify([viewport, transients, attention, purpose]);
}
