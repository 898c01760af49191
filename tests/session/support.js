// An engine that answers when it is told to.
import { setImmediate as turn } from "node:timers/promises";
import { cancelled } from "../../www/session/cancellation.js";

export class PuppetEngine {
  requests = [];
  stops = 0;
  #waiting = null;

  ask(request) {
    this.requests.push(structuredClone(request));
    return new Promise((resolve, reject) => (this.#waiting = { resolve, reject }));
  }

  spare() {}

  askNow() {
    return null;
  }

  async die() {
    this.#waiting.reject(new Error("It died."));
    await turn();
  }

  stop() {
    this.stops += 1;
    this.#waiting?.reject(cancelled());
  }

  /** The edits of the newest request, each as its changes and then its commands. */
  get edits() {
    return this.requests
      .at(-1)
      .edits.flatMap(({ changes, commands }) => [...changes.map((c) => c.join("=")), ...commands]);
  }

  async reply(params = {}, more = {}) {
    const pairs = Object.entries(params);
    const query = String(new URLSearchParams(params));
    const sound = { problems: [], rejected: false, progress: null };
    this.#waiting.resolve({ params: pairs, attributes: pairs, values: pairs, query, ...sound, ...more });
    await turn();
  }
}

export const fault = (field) => ({ field, text: null, message: "wrong", span: null });
