// The way from one figure to the next, in a talk or on the tour: the window and n glide, and all else fades.

import { Player, eased } from "../views/shared/player.js";
import { h } from "../widgets/dom.js";

const GLIDE_SECONDS = 0.9;
const FADE_MS = 350;

export class Transition {
  /** Holds the earlier picture until the new one has come. */
  element = h("div", { class: "earlier", "aria-hidden": "true" });
  #session;
  #stage;
  #player;
  /** The query of the figure that is being left. */
  #earlier = "";

  /**
   * @param {import("../session/session.js").Session} session
   * @param {import("./stage.js").Stage} stage
   */
  constructor(session, stage) {
    this.#session = session;
    this.#stage = stage;
    this.#player = new Player(session, {
      endedBy: "any",
      // It sets out when the new figure has come.
      speed: () => (session.isBusy ? 0 : 1 / GLIDE_SECONDS),
      advance: () => false,
      frame: (share) => ({ glide: { earlier: this.#earlier, share: eased(share) } }),
    });
  }

  /** @param {() => void} replace Replaces the figure. */
  accompany(replace) {
    const session = this.#session;
    const { canvas, isInSight } = this.#stage;
    if (!session.reply || !isInSight || session.clock.isStill() || canvas.width === 0) return replace();
    const copy = h("canvas", { width: String(canvas.width), height: String(canvas.height) });
    copy.getContext("2d")?.drawImage(canvas, 0, 0);
    this.element.replaceChildren(copy);
    this.#earlier = session.query;
    session.atOnce(() => {
      replace();
      this.#player.autoplay();
    });
  }

  update() {
    const copy = this.element.firstElementChild;
    if (!copy) return;
    if (!this.#player.isPlaying) copy.remove();
    else if (!this.#session.isBusy && copy.getAnimations().length === 0)
      copy.animate({ opacity: [1, 0] }, FADE_MS).addEventListener("finish", () => copy.remove());
  }
}
