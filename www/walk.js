// The class `Walk`. Its tower lives in the wasm module, which `page/src/wasm/kept.rs` explains.
import { _ask, _at, _keep, substitution } from "#wasm";

/** @import { Int, Spec } from "#wasm" */

let walksMade = 0;

export class Walk {
  #id = walksMade++;
  #spec;

  /** @param {Spec} spec */
  constructor(spec) {
    _keep(this.#id, spec);
    this.#spec = { xi: spec.xi, gamma: spec.gamma };
  }

  /** @param {Int} n */
  at(n) {
    return _at(this.#id, this.#spec, n);
  }

  substitution() {
    return substitution(this.#spec);
  }

  static {
    for (const name of QUERIES) {
      /** @this {Walk} */
      const value = function (options = {}) {
        return _ask(this.#id, this.#spec, name, options);
      };
      Object.defineProperty(this.prototype, name, { value, writable: true, configurable: true });
    }
  }
}
