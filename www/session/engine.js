// Runs requests in a worker, which is ended to cancel them.
import { workerScript } from "#files";
import { _Responder } from "#wasm";
import { isLoaded, loadModule } from "./assets.js";
import { cancelled } from "./cancellation.js";

/** @typedef {import("../protocol.js").Request} Request */
/** @typedef {import("../types.js").Reply} Reply */
/** @typedef {{ answer: (request: Request) => Promise<Reply>, end: () => void }} Backend */

export class Engine {
  /** @type {Promise<Backend> | null} */
  #backend = null;

  /**
   * Rejects with an `AbortError` if the engine is stopped first.
   *
   * @param {Request} request
   * @returns {Promise<Reply>}
   */
  async ask(request) {
    const starting = (this.#backend ??= start());
    const backend = await starting;
    if (this.#backend !== starting) throw cancelled();
    return backend.answer(request);
  }

  /**
   * On this thread, for printing, which waits for nothing. `null` if the module has not arrived yet.
   *
   * @param {Request} request
   * @returns {Reply | null}
   */
  askNow(request) {
    if (!isLoaded) return null;
    const responder = new _Responder();
    try {
      return responder.answer(request);
    } finally {
      responder.free();
    }
  }

  /** Cancels what is running and frees all memory. The next request starts afresh. */
  stop() {
    this.#backend?.then((backend) => backend.end()).catch(() => {});
    this.#backend = null;
  }
}

async function start() {
  // The worker loads while the module compiles.
  const worker = spawn();
  try {
    const module = await loadModule();
    return await (worker?.connect(module) ?? Promise.reject()).catch(onThisThread);
  } catch (error) {
    worker?.end();
    throw error;
  }
}

function spawn() {
  const source = workerScript();
  const script = source instanceof Blob ? URL.createObjectURL(source) : source.href;
  try {
    return new WorkerBackend(new Worker(script));
  } catch {
    return null;
  } finally {
    URL.revokeObjectURL(script);
  }
}

class WorkerBackend {
  #worker;
  /** @type {{ resolve: (reply: Reply) => void, reject: (error: Error) => void }[]} */
  #waiting = [];
  /** @type {Error | null} */
  #failure = null;

  /** @param {Worker} worker */
  constructor(worker) {
    this.#worker = worker;
    worker.onmessage = ({ data }) => this.#waiting.shift()?.resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.end(new Error(event.message || "The worker could not be started."));
    };
  }

  /** @param {WebAssembly.Module} module */
  async connect(module) {
    await this.answer(module);
    return this;
  }

  /**
   * @param {Request | WebAssembly.Module} message
   * @returns {Promise<Reply>}
   */
  answer(message) {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw this.#failure;
      this.#waiting.push({ resolve, reject });
      this.#worker.postMessage(message);
    });
  }

  /** @param {Error} reason */
  end(reason = cancelled()) {
    this.#failure = reason;
    this.#worker.terminate();
    for (const { reject } of this.#waiting.splice(0)) reject(reason);
  }
}

/**
 * For a host page whose security policy allows no worker. Slow work then cannot be cancelled.
 *
 * @returns {Backend}
 */
function onThisThread() {
  const responder = new _Responder();
  return { answer: async (request) => responder.answer(request), end: () => responder.free() };
}
