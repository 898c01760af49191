// One figure: attributes in, `change` events out.
//
// The element of an older build may run this class. So its constructor, `query`, `ownsScrolling`, `connect` and
// `attributeChanged` keep their form from build to build.
import { Engine } from "../session/engine.js";
import { entriesOf } from "../session/entries.js";
import { Session } from "../session/session.js";
import { h, windowOf } from "../widgets/dom.js";
import { HostKeys } from "./host-keys.js";
import { Interface } from "./interface.js";
import { PageScheme } from "./page-scheme.js";
import { Stage } from "./stage.js";
import { RIVALS, Steps } from "./steps.js";
import { styleSheet } from "./styles/index.js";
import { paintThumbnail } from "./thumbnail.js";
import { Transition } from "./transition.js";

/** @import { ParameterName } from "../protocol.js" */
/** @import { Outcome } from "../session/session.js" */

export class Figure {
  paintThumbnail = paintThumbnail;

  #host;
  #shadow;
  /** @type {Session} */
  #session = new Session(new Engine(), (outcome) => this.#update(outcome));
  #stage = new Stage((viewport) => {
    if (viewport === null) this.#transition.finish();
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
  #isReflecting = false;
  /** @type {(() => void) | null} Starts an animation, once the picture has come. */
  #dueAnimation = null;

  /**
   * @param {HTMLElement} host
   * @param {ShadowRoot} shadow
   */
  constructor(host, shadow) {
    this.#host = host;
    this.#shadow = shadow;
    this.#steps = new Steps(host, (changes, isVisitors) => this.#takeStep(changes, isVisitors));
    this.#interface.addSteps(this.#steps);
    this.#stage.canvas.after(this.#transition.element);
    const room = h("div", { class: "room" }, this.#interface.element);
    shadow.replaceChildren(h("div", { class: "frame" }, this.#scheme.element, room));
  }

  get query() {
    return this.#session.query;
  }

  set query(query) {
    this.#dueAnimation = null;
    this.#session.open(query);
  }

  get ownsScrolling() {
    return this.#interface.gestures.ownsScrolling;
  }

  set ownsScrolling(owns) {
    this.#interface.gestures.ownsScrolling = this.#stage.element.classList.toggle("owns-scrolling", owns);
  }

  /** Lets the walk draw itself, once its first picture has come. */
  introduce() {
    this.#dueAnimation = () => this.query === "" && this.#interface.introduce();
  }

  /** For the front page: the next change of the figure is made gently. */
  beginTransition() {
    this.#interface.stop();
    this.#transition.begin();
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
    this.#session.attend({ lit: subject });
  }

  /** @param {AbortSignal} signal Tells that the element has left its document. */
  connect(signal) {
    this.#connection = signal;
    this.#shadow.adoptedStyleSheets = [styleSheet(this.#host.ownerDocument)];
    [this.#stage, this.#interface, this.#scheme, this.#steps].forEach((part) => part.watch(signal));
    windowOf(this.#host).addEventListener("beforeprint", () => this.#print(), { signal });
    signal.addEventListener("abort", () => {
      this.#session.suspend();
      this.#interface.setInSight(false);
    });
    this.#update();
  }

  /**
   * @param {ParameterName | "step"} name
   * @param {string | null} value
   */
  attributeChanged(name, value) {
    if (this.#isReflecting) return;
    if (name === "step") return this.#connection ? this.#steps.follow() : undefined;
    // In markup the two stand side by side, as in a link. Later the newer one replaces the other.
    const rival = this.#connection && value && RIVALS[name];
    if (rival) this.#quietly(() => this.#host.removeAttribute(rival));
    this.#session.setAttributes({ ...(rival && { [rival]: null }), [name]: value });
  }

  /**
   * @param {import("../types.js").Changes | null} changes
   * @param {boolean} isVisitors
   */
  #takeStep(changes, isVisitors) {
    if (!changes) return this.#update();
    this.beginTransition();
    this.#quietly(() => entriesOf(changes).forEach(([name, text]) => this.#write(name, text)));
    if (isVisitors) this.#session.change(changes);
    else this.#session.setAttributes(changes);
  }

  #print() {
    this.#transition.finish();
    this.#session.settleNow(this.#stage.paperViewport());
    const { reply, isBusy, progress } = this.#session;
    if (isBusy) this.#stage.print(null, "This figure was still being computed when the page was printed.");
    else this.#stage.print(reply, progress ? `Unfinished: only ${Math.floor(100 * progress)}% was computed.` : "");
  }

  /** @param {Outcome} [outcome] */
  #update(outcome) {
    if (outcome) this.#reflect(outcome.attributes);
    if (!this.#connection || this.#connection.aborted) return;
    const { isBusy } = this.#session;
    const theme = this.#session.values.theme ?? this.#session.wanted("theme");
    const isDark = theme === "dark" || (theme !== "light" && this.#scheme.isDark);
    this.#interface.update(isDark);
    this.#transition.update();
    if (!isBusy && !this.#transition.isUnderWay) {
      const start = this.#dueAnimation;
      this.#dueAnimation = null;
      start?.();
    }

    const state = this.#state();
    if (this.#host.dataset.state !== state) this.#host.dataset.state = state;
    if (outcome?.author) this.#announce(outcome);
  }

  /** @returns {"busy" | "error" | "ready"} */
  #state() {
    if (this.#session.isBusy) return "busy";
    if (this.#host.dataset.state === "busy") {
      // Controls and captions come with a picture and take room from it. Until it fits again, a pointer misses.
      this.#stage.measure();
      if (this.#session.isRefitting) return "busy";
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
