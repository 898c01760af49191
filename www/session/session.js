// The state of one figure: the last good scene, and the edits that are still on their way to it.
import { Engine, isCancellation } from "./engine.js";
import { Region } from "./region.js";

/** @import { Changes, Command, Params, Pose, Problem, Purpose, Reply, Request, Viewport } from "../types.js" */

/**
 * @typedef {object} Edit
 * @property {string | null} link A URL's query that replaces the whole scene.
 * @property {Changes} changes
 * @property {Command[]} commands
 * @property {string | null} gesture `null` if the host page made the edit, and not the visitor.
 * @property {boolean} [isSalvaged] What is left of a rejected edit. Its success does not clear the error.
 */

/** New input ends a request that has run this long. A shorter one is worth its picture, and the worker's caches. */
const PATIENCE_MS = 250;

export class Session {
  /** @type {Params} The parameters of the picture on show that differ from their defaults. */
  params = {};
  /** @type {Params} All of them, and whatever else the view's controls show. */
  values = {};
  /** @type {Reply | null} */
  reply = null;
  /** @type {Problem[]} */
  problems = [];
  /** @type {Pose} */
  pose = {};
  /** @type {string | null} The gesture of the newest edit. */
  gesture = null;
  /** @type {Purpose} */
  purpose = "screen";

  #engine = new Engine();
  /** @type {Viewport | null} `null` while the figure is out of sight. */
  #viewport = null;
  /** @type {Edit | null} */
  #queued = null;
  /** @type {{ edit: Edit | null, started: number } | null} */
  #running = null;
  #isStale = false;
  #listener;

  /** @param {(accepted: Edit | null) => void} listener Called whenever anything public here has changed. */
  constructor(listener) {
    this.#listener = listener;
  }

  get isBusy() {
    return Boolean(this.#queued ?? this.#running?.edit) || (!this.reply && this.problems.length === 0);
  }

  /** Whether a request is being computed, and not merely waiting for the figure to come into sight. */
  get isWorking() {
    return this.isBusy && this.#running !== null;
  }

  /**
   * A parameter's value once the edits on their way have arrived.
   *
   * @param {string} name
   */
  wanted(name) {
    return this.#queued?.changes[name] ?? this.#running?.edit?.changes[name] ?? this.values[name];
  }

  /** @param {string} link */
  open(link) {
    this.#queued = { link, changes: {}, commands: [], gesture: null };
    this.pose = {};
    this.change({}, null);
  }

  /**
   * @param {Changes} changes
   * @param {string | null} gesture
   * @param {Command[]} commands
   */
  change(changes, gesture = "", commands = []) {
    const edit = this.#edit(gesture);
    // `m` stands for `xi`, so the newer of the two replaces the other.
    Object.assign(edit.changes, changes.m && { xi: null }, typeof changes.xi === "string" && { m: null }, changes);
    edit.commands = commands;
    this.#interruptLater();
    this.#advance();
  }

  /**
   * @param {Command} command
   * @param {string} gesture
   */
  command(command, gesture = "") {
    this.#edit(gesture).commands.push(command);
    this.#advance();
  }

  /** @param {Pose} pose */
  setPose(pose) {
    Object.assign(this.pose, pose);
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
    this.#queued = this.#running = null;
    this.#engine.stop();
    if (!this.reply) this.problems = [problem("The computation was cancelled.")];
    this.#listener(null);
  }

  /** Frees the worker, and keeps the edits for when the figure is shown again. */
  suspend() {
    this.#viewport = null;
    this.#interrupt();
  }

  /**
   * The scene on show once more, for another purpose or size. Rejects if there is nothing to give.
   *
   * @param {Partial<Request>} overrides
   */
  async render(overrides, engine = this.#engine) {
    const reply = await engine.ask({ ...this.#request(null), ...overrides });
    if (reply.problems.length > 0) throw new Error(reply.problems.map(({ message }) => message).join(" "));
    return reply;
  }

  /**
   * @param {string} name
   * @returns {Region | null}
   */
  region(name) {
    const rect = this.reply?.regions.find(([key]) => key === name)?.[1];
    return rect ? new Region(rect) : null;
  }

  /** @param {string | null} gesture */
  #edit(gesture) {
    this.#queued ??= { link: null, changes: {}, commands: [], gesture };
    this.gesture = this.#queued.gesture = gesture;
    return this.#queued;
  }

  #interruptLater() {
    const running = this.#running;
    // Attributes that arrive while the wasm is loading do not restart the worker.
    if (!running || (!this.reply && this.gesture === null)) return;
    const interrupt = () => {
      if (this.#running !== running) return;
      this.#interrupt();
      this.#advance();
    };
    setTimeout(interrupt, running.started + PATIENCE_MS - performance.now());
  }

  #interrupt() {
    if (this.#running?.edit) this.#requeue(this.#running.edit);
    this.#running = null;
    this.#engine.stop();
  }

  /**
   * Puts an edit's changes back into the queue, under any newer ones.
   *
   * @param {Edit} old
   */
  #requeue(old) {
    const next = this.#queued;
    if (next?.link == null)
      this.#queued = { ...(next ?? old), link: old.link, changes: { ...old.changes, ...next?.changes } };
  }

  /**
   * @param {Edit | null} edit
   * @returns {Request}
   */
  #request(edit) {
    const params = { ...(edit?.link == null ? this.params : {}), ...edit?.changes };
    return {
      link: edit?.link ?? "",
      params: Object.entries(params).flatMap(([name, text]) => (text === null ? [] : [[name, text]])),
      commands: edit?.commands ?? [],
      viewport: this.#viewport ?? { width: 960, height: 480, ratio: 1 },
      pose: this.pose,
      purpose: this.purpose,
    };
  }

  async #advance() {
    if (this.#running || !this.#viewport || !(this.#queued || this.#isStale)) return this.#listener(null);
    const running = { edit: this.#queued, started: performance.now() };
    [this.#running, this.#queued, this.#isStale] = [running, null, false];
    this.#listener(null);
    let accepted = null;
    try {
      const reply = await this.#engine.ask(this.#request(running.edit));
      if (this.#running !== running) return;
      accepted = this.#receive(reply, running.edit);
    } catch (error) {
      if (isCancellation(error) || this.#running !== running) return;
      this.#engine.stop();
      this.problems = [problem(`The figure could not be computed. ${error instanceof Error ? error.message : error}`)];
    }
    this.#running = null;
    this.#listener(accepted);
    if (this.#queued || this.#isStale) this.#advance();
  }

  /**
   * @param {Reply} reply
   * @param {Edit | null} edit
   * @returns {Edit | null} The edit, if it took effect.
   */
  #receive(reply, edit) {
    // A bad attribute stays bad until the host page sets it again. A visitor's next action clears all errors.
    const standing =
      edit?.gesture === null && edit.link === null
        ? this.problems.filter(({ field }) => field && !(field in edit.changes))
        : [];
    if (edit ? !edit.isSalvaged : !this.reply) this.problems = [...standing, ...reply.problems];
    if (reply.rejected && this.reply && edit && edit.link === null) {
      this.#salvage(edit, reply.problems);
      return null;
    }
    this.reply = reply;
    this.params = Object.fromEntries(reply.params);
    this.values = Object.fromEntries(reply.values);
    return edit;
  }

  /**
   * Queues what was sound in a rejected edit.
   *
   * @param {Edit} edit
   * @param {Problem[]} problems
   */
  #salvage(edit, problems) {
    const isFaulty = (/** @type {string} */ name) => problems.some(({ field }) => field === name);
    if (isFaulty("to") && "from" in edit.changes && !("to" in edit.changes)) {
      // A start beyond the old end takes the window with it.
      this.problems = [];
      this.#requeue({ ...edit, changes: { ...edit.changes, to: null } });
      return;
    }
    const sound = Object.entries(edit.changes).filter(([name, text]) => !isFaulty(name) && text !== null);
    if (sound.length > 0 && Object.keys(edit.changes).some(isFaulty)) {
      this.#requeue({ ...edit, changes: Object.fromEntries(sound), commands: [], isSalvaged: true });
    }
  }
}

/**
 * @param {string} message
 * @returns {Problem}
 */
function problem(message) {
  return { field: null, text: null, message, span: null };
}
