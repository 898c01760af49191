// One figure: attributes in, `change` events out.
//
// The element of an older build may run this class. So its constructor, `query`, `ownsScrolling`, `connect` and
// `attributeChanged` keep their form from build to build.
import { Engine } from "../session/engine.js";
import { entriesOf } from "../session/entries.js";
import { PLAY } from "../session/motion.js";
import { Session } from "../session/session.js";
import { h, setText, windowOf } from "../widgets/dom.js";
import { HostKeys } from "./host-keys.js";
import { authorsDescription, warnIfLeftOpen } from "./host-markup.js";
import { Interface } from "./interface.js";
import { PageScheme } from "./page-scheme.js";
import { Stage } from "./stage.js";
import { RIVALS, Steps } from "./steps.js";
import { styleSheet } from "./styles/index.js";
import { titleOf } from "./title.js";
import { Transition } from "./transition.js";

/** @import { ParameterName } from "../protocol.js" */
/** @import { Outcome } from "../session/work.js" */

export class Figure {
  #host;
  #shadow;
  /** @type {Session} */
  #session = new Session(new Engine(), (outcome) => this.#update(outcome));
  #stage = new Stage((viewport) => {
    this.#interface.setInSight(viewport !== null);
    this.#session.setViewport(viewport);
  });
  /** @type {Transition} */
  #transition = new Transition(this.#session, this.#stage);
  #steps;
  /** @type {Interface} */
  #interface = new Interface(this.#session, this.#stage);
  #scheme = new PageScheme(() => this.#update());
  keys = new HostKeys(this.#interface.element);
  /** @type {AbortSignal | null} */
  #connection = null;
  #failure = h("p", { class: "failure", role: "alert" });
  #isReflecting = false;
  /** Whether the next link is to be opened gently. */
  #isTransitionDue = false;
  /** Whether a motion has changed the figure, and the front page has yet to hear of its end. */
  #hasMoved = false;
  /** @type {(() => void) | null} Starts an animation, once the picture has come. */
  #dueAnimation = null;

  /**
   * @param {HTMLElement} host
   * @param {ShadowRoot} shadow
   */
  constructor(host, shadow) {
    this.#host = host;
    this.#shadow = shadow;
    this.#steps = new Steps(host, (step) => this.#takeStep(step));
    this.#interface.addSteps(this.#steps);
    this.#stage.canvas.after(this.#transition.element);
    const room = h("div", { class: "room" }, this.#interface.element);
    shadow.replaceChildren(h("div", { class: "frame" }, this.#scheme.element, room));
  }

  get query() {
    return this.#session.query;
  }

  set query(query) {
    const open = () => this.#session.open(query);
    const isGentle = this.#isTransitionDue;
    this.#isTransitionDue = false;
    this.#dueAnimation = null;
    this.#steps.forgetAuthors();
    if (isGentle) this.#transition.accompany(open);
    else open();
  }

  get ownsScrolling() {
    return this.#interface.gestures.ownsScrolling;
  }

  set ownsScrolling(owns) {
    this.#interface.gestures.ownsScrolling = this.#stage.element.classList.toggle("owns-scrolling", owns);
  }

  /** For the front page: what the figure on show is called. */
  get title() {
    return titleOf(this.#session);
  }

  /** For the front page: goes on into the zoom, once the first picture has come. */
  introduce() {
    this.#dueAnimation = () => this.query === "" && this.#interface.introduce();
  }

  /** For the front page: the next link is opened gently. */
  beginTransition() {
    this.#isTransitionDue = true;
  }

  /**
   * For the front page.
   *
   * @param {{ uses: string[], plays: boolean } | null} stop What the stop of the tour that is on show asks for.
   */
  setStop(stop) {
    this.#interface.showOnly(stop?.uses ?? null);
    if (stop?.plays) this.#dueAnimation = () => this.#interface.play();
  }

  /** @param {import("../protocol.js").Subject | null} subject What a word that is pointed at names. */
  light(subject) {
    this.#session.setHover({ lit: subject });
  }

  /** @param {AbortSignal} signal Tells that the element has left its document. */
  connect(signal) {
    this.#connection = signal;
    this.#shadow.adoptedStyleSheets = [styleSheet(this.#host.ownerDocument)];
    [this.#stage, this.#interface, this.#scheme, this.#steps, this.keys].forEach((part) => part.watch(signal));
    windowOf(this.#host).addEventListener("beforeprint", () => this.#print(), { signal });
    // A page that is morphed into its new markup, as by Turbo, loses the attributes that the server did not write.
    const markup = new (windowOf(this.#host).MutationObserver)(() => this.#host.dataset.state || this.#update());
    markup.observe(this.#host, { attributeFilter: ["data-state"] });
    signal.addEventListener("abort", () => {
      markup.disconnect();
      this.#session.suspend();
      this.#interface.setInSight(false);
    });
    this.#update();
  }

  /**
   * @param {ParameterName | "step"} name
   * @param {string | null} value
   * @param {string | null} [old]
   */
  attributeChanged(name, value, old) {
    if (this.#isReflecting) return;
    // A framework that writes each change back to the element must not interrupt the visitor.
    if (value === old && (this.#session.motion || this.#session.hasDraft)) return;
    if (name === "step") return this.#connection ? this.#steps.follow() : undefined;
    // In markup the two stand side by side, as in a link. Later the newer one replaces the other.
    const rival = this.#connection && value && RIVALS[name];
    if (rival) this.#quietly(() => this.#host.removeAttribute(rival));
    this.#steps.noteAuthors(name, value);
    this.#session.setAttributes({ ...(rival && { [rival]: null }), [name]: value });
  }

  /** @param {import("./steps.js").Step | null} step */
  #takeStep(step) {
    if (!step) return this.#update();
    const { changes, isVisitors, plays } = step;
    this.#dueAnimation = null;
    this.#quietly(() => entriesOf(changes).forEach(([name, text]) => this.#write(name, text)));
    this.#transition.accompany(() => {
      this.#session.settle();
      if (isVisitors) this.#session.change(changes);
      else this.#session.setAttributes(changes);
    });
    if (plays) this.#interface.rearmAutoplay();
  }

  #print() {
    // An animation that waits for another to end would start now, and its first frame would be printed.
    this.#dueAnimation = null;
    this.#interface.forgoAutoplay();
    const reply = this.#session.drawNow(this.#stage.paperViewport());
    // A refused n must not stand beside the height of another.
    this.#session.discardDraft();
    if (!reply) return this.#stage.print(null, "This figure was still being computed when the page was printed.");
    const { progress } = reply;
    this.#stage.print(reply, progress ? `Unfinished: only ${Math.floor(100 * progress)}% was computed.` : "");
  }

  /** @param {Outcome} [outcome] */
  #update(outcome) {
    if (outcome) this.#reflect(outcome.attributes);
    if (!this.#connection || this.#connection.aborted) return;
    try {
      this.#draw();
      this.#setState(this.#state());
    } catch (error) {
      this.#showFailure(error);
    }
    if (outcome?.author) this.#announce(outcome);
    this.#announceRest(outcome);
  }

  #draw() {
    const session = this.#session;
    const theme = session.values.theme ?? session.wanted("theme");
    const isDark = theme === "dark" || (theme !== "light" && this.#scheme.isDark);
    this.#interface.update(isDark);
    this.#stage.describe(authorsDescription(this.#host));
    this.#transition.update();
    this.#failure.remove();
    warnIfLeftOpen(this.#host);
    if (session.isBusy || session.motion || session.hasDraft) return;
    const start = this.#dueAnimation;
    this.#dueAnimation = null;
    start?.();
  }

  /** @param {unknown} error The browser has refused something, as a host page's policy can make it do. */
  #showFailure(error) {
    setText(this.#failure, `The figure could not be shown. ${error instanceof Error ? error.message : error}`);
    this.#stage.element.append(this.#failure);
    this.#setState("error");
  }

  /** @param {"busy" | "error" | "ready"} state */
  #setState(state) {
    if (this.#host.dataset.state !== state) this.#host.dataset.state = state;
  }

  /** @returns {"busy" | "error" | "ready"} */
  #state() {
    if (this.#session.isBusy) return "busy";
    if (this.#host.dataset.state === "busy") {
      // Controls and captions come with a picture and take room from it. Until it fits again, a pointer misses.
      this.#stage.measure();
      if (this.#session.job && this.#session.lack === "size") return "busy";
    }
    return this.#session.problems.length > 0 || this.#steps.problem ? "error" : "ready";
  }

  /** @param {Outcome} outcome Only a visitor's is public. The others are for the front page's address. */
  #announce({ author, gesture }) {
    /** @type {import("../types.js").Change} */
    const detail = { params: { ...this.#session.params }, query: this.query, gesture };
    const isPublic = author === "visitor";
    this.#host.dispatchEvent(new CustomEvent(isPublic ? "change" : "_change", { bubbles: isPublic, detail }));
  }

  /**
   * Tells the front page when a motion that a visitor started has come to its last figure.
   *
   * @param {Outcome} [outcome]
   */
  #announceRest(outcome) {
    if (outcome) this.#hasMoved = outcome.author === "visitor" && outcome.gesture === PLAY;
    if (!this.#hasMoved || this.#session.motion || this.#session.isBusy) return;
    this.#hasMoved = false;
    this.#host.dispatchEvent(new Event("_rest"));
  }

  /** @param {import("../types.js").Params} attributes */
  #reflect(attributes) {
    this.#quietly(() => CATALOGUE.parameters.forEach((name) => this.#write(name, attributes[name] ?? null)));
  }

  /**
   * @param {ParameterName} name
   * @param {string | null} value
   */
  #write(name, value) {
    if (value === null) this.#host.removeAttribute(name);
    else if (this.#host.getAttribute(name) !== value) this.#host.setAttribute(name, value);
  }

  /** @param {() => void} change Changes attributes without asking for a new figure. */
  #quietly(change) {
    this.#isReflecting = true;
    change();
    this.#isReflecting = false;
  }
}
