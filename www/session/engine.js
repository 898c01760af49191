// Runs requests in a worker, which is ended to cancel them.
import { importSuccessor, workerScripts } from "#files";
import { _Responder } from "#wasm";
import { isLoaded, loadModule } from "./assets.js";
import { OtherBuild } from "./build.js";
import { cancelled, isCancellation } from "./cancellation.js";
import { trusted } from "./trust.js";
import { WorkerPool } from "./worker-pool.js";

/** @typedef {import("../protocol.js").Request} Request */
/** @typedef {import("../types.js").Reply} Reply */
/** @typedef {{ answer: (request: Request) => Promise<Reply>, end: () => void }} Backend */

const pool = new WorkerPool();

export class Engine {
  /** @type {{ backend: Promise<Backend>, life: AbortController } | null} */
  #running = null;

  /**
   * Rejects with an `AbortError` if the engine is stopped first.
   *
   * @param {Request} request
   * @returns {Promise<Reply>}
   */
  async ask(request) {
    pool.keep(this);
    if (!this.#running) {
      const life = new AbortController();
      this.#running = { life, backend: start(pool.join(this), life.signal) };
    }
    const { life, backend } = this.#running;
    const started = await backend;
    if (life.signal.aborted) throw cancelled();
    return started.answer(request);
  }

  /**
   * Asks until no slow work is left. Rejects if there is nothing to give.
   *
   * @param {Request} request
   * @param {(share: number) => void} [onProgress]
   */
  async finish(request, onProgress) {
    for (;;) {
      const reply = await this.ask({ ...request, idle: true });
      if (reply.problems.length > 0) throw new Error(reply.problems.map(({ message }) => message).join(" "));
      if (reply.progress === null) return reply;
      onProgress?.(reply.progress);
    }
  }

  /**
   * On this thread, for what cannot wait. `null` if the module has not arrived yet, or fails.
   *
   * @param {Request} request
   * @param {number} milliseconds How long slow work may go on.
   * @returns {Reply | null}
   */
  askNow(request, milliseconds = 0) {
    if (!isLoaded) return null;
    const deadline = performance.now() + milliseconds;
    try {
      const responder = new _Responder();
      let reply = responder.answer(request);
      while (reply.progress !== null && performance.now() < deadline)
        reply = responder.answer({ ...request, idle: true });
      responder.free();
      return reply;
    } catch {
      return null;
    }
  }

  /** Until the next request, the worker may be ended for the sake of another figure. */
  spare() {
    pool.spare(this);
  }

  /** Cancels what is running and frees all memory. The next request starts afresh. */
  stop() {
    this.#running?.life.abort();
    this.#running = null;
    pool.leave(this);
  }
}

/**
 * @param {Promise<boolean>} admission
 * @param {AbortSignal} signal Ends the backend.
 * @returns {Promise<Backend>}
 */
async function start(admission, signal) {
  if (!(await admission)) throw cancelled();
  for (const script of workerScripts()) {
    if (signal.aborted) throw cancelled();
    // The worker loads while the module compiles.
    const worker = spawn(script);
    signal.addEventListener("abort", () => worker?.end());
    const module = await loadModule().catch(afterHandOver);
    try {
      if (worker) return await worker.connect(module);
    } catch (error) {
      if (isCancellation(error)) throw error;
    }
  }
  const backend = onThisThread();
  signal.addEventListener("abort", backend.end);
  return backend;
}

/**
 * The script of the other build may be about to take the figure over, which must show no error meanwhile.
 *
 * @param {unknown} error
 * @returns {Promise<never>}
 */
async function afterHandOver(error) {
  if (error instanceof OtherBuild) await importSuccessor(error.build);
  throw error;
}

/** @param {URL | Blob} source */
function spawn(source) {
  const script = source instanceof Blob ? URL.createObjectURL(source) : source.href;
  try {
    return new WorkerBackend(new Worker(trusted().createScriptURL(script)));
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

  /** @param {WebAssembly.Module} module The worker answers with the name of its own build. */
  async connect(module) {
    const build = /** @type {unknown} */ (await this.answer(module));
    if (build === BUILD) return this;
    this.end(new Error("The worker's script is from another build."));
    throw this.#failure;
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
  // Each request waits for a task of its own, or a run of them would keep the page from painting.
  const answer = async (/** @type {Request} */ request) => {
    await new Promise((resolve) => setTimeout(resolve));
    if (isEnded) throw cancelled();
    return responder.answer(request);
  };
  let isEnded = false;
  const end = () => {
    isEnded = true;
    responder.free();
  };
  return { answer, end };
}
