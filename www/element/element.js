// <det-walk>: attributes in, `change` events out.
import { loadModule } from "../session/assets.js";
import { Engine } from "../session/engine.js";
import { Session } from "../session/session.js";
import { Interface } from "./interface.js";
import { Stage } from "./stage.js";
import { styleSheet } from "./styles/index.js";
import { paintThumbnail } from "./thumbnail.js";

export class DetWalk extends HTMLElement {
  static observedAttributes = CATALOGUE.parameters;

  /** For the front page, like every name that starts with `_`. */
  static _paintThumbnail = paintThumbnail;

  /** @type {Session} */
  #session = new Session(new Engine(), (accepted) => this.#update(accepted));
  #stage = new Stage((viewport) => {
    this.#interface.setInSight(viewport !== null);
    this.#session.setViewport(viewport);
  });
  /** @type {Interface} */
  #interface = new Interface(this.#session, this.#stage);
  /** @type {AbortController | null} */
  #connection = null;
  #isReflecting = false;
  #isIntroductionDue = false;

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [styleSheet()];
    shadow.append(this.#interface.element);
  }

  /** The whole state, as the query of a URL. */
  get query() {
    return this.#session.reply?.query ?? "";
  }

  set query(query) {
    this.#session.open(query);
  }

  /** Whether the plain wheel and one finger zoom and pan, as on a page that has nothing else. */
  get ownsScrolling() {
    return this.#interface.gestures.ownsScrolling;
  }

  set ownsScrolling(owns) {
    this.#interface.gestures.ownsScrolling = this.#stage.element.classList.toggle("owns-scrolling", owns);
  }

  /** Lets the walk draw itself, once its first picture has come. */
  _introduce() {
    this.#isIntroductionDue = true;
  }

  connectedCallback() {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    this.#stage.watch(signal);
    this.#interface.watch(signal);
    // A figure that is never scrolled to must still print. A failure is reported when the figure is first seen.
    loadModule().catch(() => {});
    addEventListener("beforeprint", () => this.#print(), { signal });
    this.#update(null);
  }

  disconnectedCallback() {
    this.#connection?.abort();
    this.#interface.setInSight(false);
    this.#session.suspend();
  }

  /**
   * @param {import("../protocol.js").ParameterName} name
   * @param {string | null} _old
   * @param {string | null} value
   */
  attributeChangedCallback(name, _old, value) {
    if (!this.#isReflecting) this.#session.change({ [name]: value }, null);
  }

  #print() {
    this.#session.settleNow();
    this.#stage.print((viewport) => this.#session.pictureNow(viewport));
  }

  /** @param {import("../session/backlog.js").Backlog | null} accepted */
  #update(accepted) {
    if (!this.isConnected) return;
    const { params, problems, isBusy } = this.#session;
    this.#interface.update();
    if (this.#isIntroductionDue && !isBusy) {
      this.#isIntroductionDue = false;
      if (this.query === "") this.#interface.introduce();
    }
    if (accepted && (accepted.gesture !== null || accepted.link !== null)) this.#reflect(params);
    const state = isBusy ? "busy" : problems.length > 0 ? "error" : "ready";
    if (this.dataset.state !== state) this.dataset.state = state;
    if (accepted && accepted.gesture !== null) {
      /** @type {import("../types.js").Change} */
      const detail = { params: { ...params }, query: this.query, gesture: accepted.gesture };
      this.dispatchEvent(new CustomEvent("change", { bubbles: true, detail }));
    }
  }

  /** @param {import("../types.js").Params} params */
  #reflect(params) {
    this.#isReflecting = true;
    for (const name of CATALOGUE.parameters) {
      const value = params[name];
      if (value === undefined) this.removeAttribute(name);
      else if (this.getAttribute(name) !== value) this.setAttribute(name, value);
    }
    this.#isReflecting = false;
  }
}
