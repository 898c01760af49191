// The state of one figure: the last good scene, and the edits that are still on their way to it.
import { Backlog } from "./backlog.js";
import { entriesOf } from "./entries.js";
import { isCancellation } from "./cancellation.js";

/** @import { Command, ParameterName, Problem, Purpose, Readouts, Request } from "../protocol.js" */
/** @import { Transients, ViewName, Viewport } from "../protocol.js" */
/** @import { Changes, Params, Reply } from "../types.js" */
/** @import { Engine } from "./engine.js" */

/** New input ends a request that has run this long. A shorter one is worth its picture, and the worker's caches. */
const PATIENCE_MS = 250;
/** Slow work that a reply has left goes on once nothing has happened for this long. */
const PAUSE_MS = 150;

export class Session {
  /** @type {Params} The parameters of the picture on show that differ from their defaults. */
  params = {};
  /** @type {Params} All of them. */
  values = {};
  /** @type {Reply | null} */
  reply = null;
  /** @type {Problem[]} */
  problems = [];
  /** @type {Request["transients"]} What the views show that is not in the URL. */
  transients = {};
  /** @type {string | null} The gesture of the newest edit. */
  gesture = null;
  /** @type {Purpose} */
  purpose = "screen";

  #engine;
  /** @type {Viewport | null} `null` while the figure is out of sight. */
  #viewport = null;
  #queued = new Backlog();
  /** @type {{ backlog: Backlog, isOverdue: boolean } | null} */
  #running = null;
  /** Doubles with each request that is ended, so that steady input cannot keep a slow picture from ever arriving. */
  #patience = PATIENCE_MS;
  #isStale = false;
  /** @type {ReturnType<typeof setTimeout> | null} Set while slow work goes on between the visitor's actions. */
  #filling = null;
  #listener;

  /**
   * @param {Pick<Engine, "ask" | "askNow" | "stop">} engine
   * @param {(accepted: Backlog | null) => void} listener Called whenever anything public here has changed.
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

  get isBusy() {
    const hasEdits = !this.#queued.isEmpty || (this.#running !== null && !this.#running.backlog.isEmpty);
    return hasEdits || (!this.reply && this.problems.length === 0);
  }

  /** Whether a request is being computed, and not merely waiting for the figure to come into sight. */
  get isWorking() {
    return this.isBusy && this.#running !== null;
  }

  /** The share of its slow work that the picture on show has, while the rest is being done. */
  get progress() {
    return this.#filling === null ? null : (this.reply?.progress ?? null);
  }

  /**
   * A parameter's value once the changes on their way have arrived.
   *
   * @param {ParameterName} name
   */
  wanted(name) {
    const changes = { ...this.#running?.backlog.changes, ...this.#queued.changes };
    return name in changes ? (changes[name] ?? "") : this.values[name];
  }

  /** @param {string} link */
  open(link) {
    this.#queued = Object.assign(new Backlog(), { link });
    this.transients = {};
    this.change({}, null);
  }

  /**
   * @param {Changes} changes
   * @param {string | null} gesture
   * @param {Command[]} commands They follow the changes. A later change of the same gesture replaces them.
   */
  change(changes, gesture = "", commands = []) {
    // `m` stands for `xi`, so the newer of the two replaces the other.
    const replaced = { ...(changes.m && { xi: null }), ...(typeof changes.xi === "string" && { m: null }) };
    this.#add({ changes: { ...replaced, ...changes }, commands, gesture, isRelative: false });
  }

  /**
   * @param {Command} command
   * @param {string} gesture
   */
  command(command, gesture = "") {
    this.#add({ changes: {}, commands: [command], gesture, isRelative: true });
  }

  /**
   * @template {ViewName} Name
   * @param {Name} view
   * @param {Partial<Transients[Name]>} state
   */
  setTransient(view, state) {
    this.transients = { ...this.transients, [view]: { ...this.transients[view], ...state } };
    this.redraw();
  }

  /** @param {Viewport | null} viewport */
  setViewport(viewport) {
    this.#viewport = viewport;
    this.redraw();
  }

  redraw() {
    this.#isStale = true;
    this.#advance();
  }

  /** Drops all edits on their way, and ends the worker. */
  cancel() {
    this.#queued = new Backlog();
    this.#running = null;
    this.#stopFilling();
    this.#engine.stop();
    if (!this.reply) this.problems = [problem("The computation was cancelled.")];
    this.#listener(null);
  }

  /** Frees the worker, and keeps the edits for when the figure is shown again. */
  suspend() {
    this.#viewport = null;
    this.#stopFilling();
    this.#interrupt();
  }

  /**
   * The scene on show once more, for another purpose or size. Rejects if there is nothing to give.
   *
   * @param {Partial<Request>} overrides
   */
  async render(overrides, engine = this.#engine) {
    const reply = await engine.ask({ ...this.#request(new Backlog()), ...overrides });
    if (reply.problems.length > 0) throw new Error(reply.problems.map(({ message }) => message).join(" "));
    return reply;
  }

  /** Makes the edits that are on their way take effect before this returns, in sight or not. */
  settleNow() {
    if (!this.isBusy) return;
    this.#interrupt();
    const backlog = this.#queued;
    const reply = this.#engine.askNow(this.#request(backlog));
    if (reply) this.#queued = new Backlog();
    this.#listener(reply && this.#receive(reply, backlog));
    this.redraw();
  }

  /** @param {Viewport} viewport */
  pictureNow(viewport) {
    return this.#engine.askNow({ ...this.#request(new Backlog()), viewport })?.picture;
  }

  /** @param {import("./backlog.js").Entry} entry */
  #add(entry) {
    this.#queued.add(entry);
    this.#queued.isSalvaged = false;
    this.gesture = entry.gesture;
    this.#interruptIfOverdue();
    this.#advance();
  }

  #interruptIfOverdue() {
    // Attributes that arrive while the wasm is loading do not restart the worker.
    const isLoading = !this.reply && this.gesture === null;
    if (!this.#running?.isOverdue || this.#queued.isEmpty || isLoading) return;
    this.#patience *= 2;
    this.#interrupt();
    this.#advance();
  }

  #interrupt() {
    if (this.#running) this.#queued = this.#running.backlog.followedBy(this.#queued);
    this.#running = null;
    this.#engine.stop();
  }

  /**
   * @param {Backlog} backlog
   * @returns {Request}
   */
  #request({ link, edits }) {
    return {
      link: link ?? "",
      params: link === null ? entriesOf(this.params) : [],
      edits,
      viewport: this.#viewport ?? { width: 960, height: 480, ratio: 1 },
      transients: this.transients,
      purpose: this.purpose,
      idle: false,
    };
  }

  #stopFilling() {
    if (this.#filling !== null) clearTimeout(this.#filling);
    this.#filling = null;
  }

  /** @param {boolean} idle Whether only slow work is left to do. */
  async #advance(idle = false) {
    const hasWork = idle || !this.#queued.isEmpty || this.#isStale;
    if (this.#running || !this.#viewport || !hasWork) return this.#listener(null);
    if (!idle) this.#stopFilling();
    const running = { backlog: this.#queued, isOverdue: false };
    this.#running = running;
    this.#queued = new Backlog();
    this.#isStale = false;
    const timer = setTimeout(() => {
      running.isOverdue = true;
      this.#interruptIfOverdue();
    }, this.#patience);
    this.#listener(null);

    let accepted = null;
    try {
      const reply = await this.#engine.ask({ ...this.#request(running.backlog), idle });
      if (this.#running !== running) return;
      accepted = this.#receive(reply, running.backlog);
      const isUnfinished = typeof reply.progress === "number";
      this.#filling = isUnfinished ? setTimeout(() => this.#advance(true), idle ? 0 : PAUSE_MS) : null;
    } catch (error) {
      if (isCancellation(error) || this.#running !== running) return;
      this.#engine.stop();
      this.#stopFilling();
      this.problems = [problem(`The figure could not be computed. ${error instanceof Error ? error.message : error}`)];
    } finally {
      clearTimeout(timer);
    }
    this.#running = null;
    this.#patience = PATIENCE_MS;
    this.#listener(accepted);
    if (!this.#queued.isEmpty || this.#isStale) this.#advance();
  }

  /**
   * @param {Reply} reply
   * @param {Backlog} backlog
   * @returns {Backlog | null} The backlog, if it took effect.
   */
  #receive(reply, backlog) {
    const isEdit = !backlog.isEmpty && backlog.link === null;
    if (!this.reply || (!backlog.isEmpty && !backlog.isSalvaged)) {
      // A bad attribute stays bad until the host page sets it again. A visitor's next action clears all errors.
      const isByHost = isEdit && backlog.gesture === null;
      const standing = this.problems.filter(({ field }) => isByHost && field && !(field in backlog.changes));
      this.problems = [...standing, ...reply.problems];
    }
    if (reply.rejected && this.reply && isEdit) {
      this.#queued = backlog.without(reply.problems.map(({ field }) => field)).followedBy(this.#queued);
      return null;
    }
    const hasFailed = isEdit && reply.problems.length > 0 && reply.query === this.reply?.query;
    this.reply = reply;
    this.params = Object.fromEntries(reply.params);
    this.values = Object.fromEntries(reply.values);
    return backlog.isEmpty || hasFailed ? null : backlog;
  }
}

/**
 * @param {string} message
 * @returns {Problem}
 */
function problem(message) {
  return { field: null, text: null, message, span: null };
}
