// Slow work for a file or a text: in a worker of its own, with its progress, Cancel and what came of it.
import { isCancellation } from "../session/cancellation.js";
import { Engine } from "../session/engine.js";
import { button } from "./controls.js";
import { openDialog } from "./dialog.js";
import { h } from "./dom.js";

/**
 * Resolves with what to tell the visitor.
 *
 * @typedef {(engine: Engine, onProgress: (share: number) => void, signal: AbortSignal) => Promise<(Node | string)[]>} Work
 */

export class Task {
  #engine = new Engine();
  #life = new AbortController();
  #bar = h("progress", { "aria-label": "Exporting" });
  #running = h("div", { class: "group", hidden: "" }, this.#bar, button("Cancel", () => this.cancel()).element);
  #status = h("p", { role: "status" });
  alert = h("p", { role: "alert" });
  element = h("div", { class: "task" }, this.#running, this.#status, this.alert);
  #controls;

  /** @param {HTMLElement} [controls] What starts the work. It does nothing meanwhile. */
  constructor(controls) {
    this.#controls = controls;
  }

  /**
   * Shows this under the `content` of a dialog. Work outlives the dialog, and is then shown on the figure.
   *
   * @param {Element} opener
   * @param {string} title
   * @param {Node[]} content
   */
  open(opener, title, ...content) {
    const toasts = opener.closest(".figure")?.querySelector(".toasts");
    const dialog = openDialog(opener, title, ...content, this.element);
    dialog.addEventListener("close", () => {
      if (!this.#isRunning) return;
      const dismiss = () => {
        this.cancel();
        toast.remove();
      };
      const toast = h("div", { class: "toast" }, title, this.element, button("✕", dismiss, "Dismiss").element);
      toasts?.append(toast);
    });
    return dialog;
  }

  /** @param {Work} work */
  async run(work) {
    if (this.#isRunning) return;
    this.clear();
    this.#bar.removeAttribute("value");
    this.#life = new AbortController();
    this.#setRunning(true);
    try {
      this.#status.append(...(await work(this.#engine, (share) => (this.#bar.value = share), this.#life.signal)));
    } catch (error) {
      if (isCancellation(error)) this.#status.textContent = "Cancelled.";
      else this.alert.textContent = error instanceof Error ? error.message : String(error);
    } finally {
      this.#engine.stop();
      this.#setRunning(false);
    }
  }

  /** Takes away what it has said of its last work. */
  clear() {
    this.#status.textContent = this.alert.textContent = "";
  }

  cancel() {
    this.#life.abort();
    this.#engine.stop();
  }

  /** @param {boolean} isRunning */
  #setRunning(isRunning) {
    this.#running.hidden = !isRunning;
    // Disabling them would take the focus away.
    this.#controls?.classList.toggle("waiting", isRunning);
  }

  get #isRunning() {
    return !this.#running.hidden;
  }
}
