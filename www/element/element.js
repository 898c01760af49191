// <det-walk>: its public members, around a `Figure` that does the work.
import { importSuccessor } from "#files";
import { loadModule } from "../session/assets.js";
import { OtherBuild } from "../session/build.js";
import { Figure } from "./figure.js";
import { isSupported, showTooOld } from "./support.js";

/** @typedef {InstanceType<ReturnType<typeof elementClass>>} DetWalk */

export function defineElement() {
  class TooOld extends HTMLElement {
    connectedCallback() {
      showTooOld(this);
    }
  }
  customElements.define("det-walk", isSupported() ? elementClass() : TooOld);
}

/** The `Figure` of this build, or of the server's if a cache has supplied this script and the module is gone. */
async function currentFigure() {
  try {
    await loadModule();
  } catch (error) {
    // Any other failure is reported when the figure is first seen.
    if (error instanceof OtherBuild) return (await importSuccessor(error.build))?._Figure ?? Figure;
  }
  return Figure;
}

/** A function, since a server has no `HTMLElement` to extend. */
function elementClass() {
  return class extends HTMLElement {
    static observedAttributes = [...CATALOGUE.parameters, "step"];

    #figure = new Figure(this, this.attachShadow({ mode: "open" }));
    /** @type {AbortController | null} */
    #connection = null;

    /** The whole state, as the query of a URL. */
    get query() {
      return this.#figure.query;
    }

    set query(query) {
      this.#figure.query = String(query);
    }

    /** Whether the plain wheel and one finger zoom and pan, as on a page that has nothing else. */
    get ownsScrolling() {
      return this.#figure.ownsScrolling;
    }

    set ownsScrolling(owns) {
      this.#figure.ownsScrolling = Boolean(owns);
    }

    /** For the front page, which may rely on more than the public members. */
    get _figure() {
      return this.#figure;
    }

    connectedCallback() {
      this.#takeEarlyProperties();
      this.#connect();
      // A figure that is never scrolled to must still print, so this loads the module at once.
      currentFigure().then((Current) => this.#figure instanceof Current || this.#handOver(Current));
    }

    disconnectedCallback() {
      this.#connection?.abort();
    }

    /**
     * @param {import("../protocol.js").ParameterName | "step"} name
     * @param {string | null} old
     * @param {string | null} value
     */
    attributeChangedCallback(name, old, value) {
      this.#figure.attributeChanged(name, value, old);
    }

    /** A property that was set before the element was defined would hide its accessor. */
    #takeEarlyProperties() {
      for (const name of ["query", "ownsScrolling"].filter((name) => Object.hasOwn(this, name))) {
        const value = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
    }

    #connect() {
      this.#connection?.abort();
      this.#connection = new AbortController();
      if (this.isConnected) this.#figure.connect(this.#connection.signal);
    }

    /** @param {typeof Figure} Successor */
    #handOver(Successor) {
      const { query, ownsScrolling } = this;
      this.#figure = new Successor(this, /** @type {ShadowRoot} */ (this.shadowRoot));
      Object.assign(this.#figure, { query, ownsScrolling });
      this.#connect();
      this.dispatchEvent(new Event("_handover"));
    }
  };
}
