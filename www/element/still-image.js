// The image inside an embed snippet, for where scripts do not run. It is drawn from the snippet's own parameters.
import { _paint } from "#wasm";
import { isCancellation } from "../session/cancellation.js";
import { Engine } from "../session/engine.js";
import { entriesOf } from "../session/entries.js";
import { INITIAL_STATE, requestOf } from "../session/state.js";
import { h } from "../widgets/dom.js";
import { tagText } from "../widgets/share.js";

const VIEWPORT = { width: 800, height: 400, ratio: 1 };

export class StillImage {
  /** @type {string | null} The <img> tag; `null` while it is being drawn, and empty if there is no picture. */
  tag = null;
  #engine = new Engine();
  /** The parameters that are drawn or being drawn, as JSON. */
  #drawn = "";
  #onDrawn;

  /** @param {() => void} onDrawn */
  constructor(onDrawn) {
    this.#onDrawn = onDrawn;
  }

  /** @param {import("../types.js").Params} params */
  follow(params) {
    // These two change nothing in the picture.
    const wanted = JSON.stringify({ ...params, show: undefined, play: undefined });
    if (wanted === this.#drawn) return;
    this.#drawn = wanted;
    if (this.tag === null) this.stop();
    this.tag = null;
    const finish = (/** @type {string} */ tag) => {
      if (wanted !== this.#drawn) return;
      this.tag = tag;
      this.#onDrawn();
    };
    // A figure that has no picture gets no image, and the preview says why.
    this.#draw(params).then(finish, (error) => isCancellation(error) || finish(""));
  }

  stop() {
    this.#engine.stop();
  }

  /** @param {import("../types.js").Params} params */
  async #draw(params) {
    const request = { ...requestOf(INITIAL_STATE), params: entriesOf(params), attributes: null, viewport: VIEWPORT };
    const reply = await this.#engine.finish(request);
    const canvas = h("canvas");
    _paint(canvas, reply.picture, params.theme === "dark");
    return tagText("img", { alt: reply.description, style: "max-width: 100%", src: canvas.toDataURL() });
  }
}
