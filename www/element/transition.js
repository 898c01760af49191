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
  #isDue = false;

  /**
   * @param {import("../session/session.js").Session} session
   * @param {import("./stage.js").Stage} stage
   */
  constructor(session, stage) {
    this.#session = session;
    this.#stage = stage;
    this.#player = new Player(session, {
      speed: () => 1 / GLIDE_SECONDS,
      advance: () => false,
      glide: (phase) =>
        session.attend({ glide: this.#player.isPlaying ? { earlier: this.#earlier, share: eased(phase) } : null }),
    });
  }

  get isUnderWay() {
    return this.#isDue || this.#player.isPlaying;
  }

  /** Call this just before the figure is changed. */
  begin() {
    const [session, { canvas, isInSight }] = [this.#session, this.#stage];
    this.#player.stop();
    if (!session.reply || !isInSight || session.clock.isStill() || canvas.width === 0) return;
    const copy = h("canvas", { width: String(canvas.width), height: String(canvas.height) });
    copy.getContext("2d")?.drawImage(canvas, 0, 0);
    this.element.replaceChildren(copy);
    this.#earlier = session.query;
    session.attend({ glide: { earlier: this.#earlier, share: 0 } });
    this.#isDue = true;
  }

  update() {
    if (!this.#isDue || this.#session.isBusy) return;
    this.#isDue = false;
    const copy = this.element.firstElementChild;
    copy?.animate({ opacity: [1, 0] }, FADE_MS).addEventListener("finish", () => copy.remove());
    this.#player.play();
  }

  /** Goes straight to the end. */
  finish() {
    if (!this.isUnderWay) return;
    this.#isDue = false;
    this.#player.stop();
    this.element.replaceChildren();
    this.#session.attend({ glide: null });
  }
}
