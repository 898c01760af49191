// What a figure shows while the wasm module is on its way.
import { download, isLoaded } from "../session/assets.js";
import { h } from "../widgets/dom.js";

const ABOUT = "A walk steps up or down as the whole parts of ξ, 2ξ, 3ξ, … are even or odd. It looks random and is not.";

export class LoadingSign {
  #bar = h("progress", { "aria-label": "Loading the figure" });
  #share = h("span");
  element = h("div", { class: "loading" }, h("p", {}, ABOUT), this.#bar, this.#share);

  /** @param {AbortSignal} signal */
  watch(signal) {
    download.addEventListener("progress", () => this.#showShare(), { signal });
    this.#showShare();
  }

  /** @param {boolean} isBusy False once the download has failed. */
  update(isBusy) {
    this.element.hidden = isLoaded || !isBusy;
  }

  #showShare() {
    this.#bar.value = download.share;
    this.#share.textContent = `Loading… ${Math.floor(100 * download.share)}%`;
  }
}
