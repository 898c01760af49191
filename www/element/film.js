// A view's animation as a film. Each frame is computed by itself, however long that takes.

import { _paint } from "#wasm";
import { FilmClock } from "../session/clock.js";
import { Session } from "../session/session.js";
import { h } from "../widgets/dom.js";
import { ViewControls } from "./view-controls.js";

/**
 * @typedef {object} Script
 * @property {"play" | "drawSteps"} animation
 * @property {number} seconds It ends sooner if the animation does.
 * @property {number} rate Frames a second.
 * @property {import("../protocol.js").Viewport} viewport
 */

/**
 * Plays the figure in a session of its own. Every frame is on the same canvas.
 *
 * @param {import("../types.js").ExportJob} job
 * @param {Script} script
 */
export async function* frames(job, { animation, seconds, rate, viewport }) {
  const { engine, request, params, signal, onProgress } = job;
  const clock = new FilmClock();
  const canvas = h("canvas");
  /** @type {{ resolve: (value?: unknown) => void, reject: (error: unknown) => void } | undefined} */
  let waiting;
  /** @type {ViewControls | undefined} */
  let controls;

  /** @param {import("../protocol.js").Request} frame */
  const ask = (frame) =>
    engine.finish({ ...frame, purpose: "frame", untitled: request.untitled }).catch((error) => {
      // The session would try again.
      session.suspend();
      waiting?.reject(error);
      throw error;
    });
  const listener = () => {
    controls?.all.update();
    if (session.lack === "nothing") waiting?.resolve();
  };
  const session = new Session({ ask, askNow: () => null, spare() {}, stop() {} }, listener, clock);
  const settled = () =>
    new Promise((resolve, reject) => (session.lack === "nothing" ? resolve(null) : (waiting = { resolve, reject })));

  session.zoomsIn = job.zoomsIn;
  session.open(String(new URLSearchParams(request.params)).replaceAll("+", "%20"));
  session.setViewport(viewport);
  try {
    await settled();
    controls = new ViewControls(session, session.view);
    controls.panel[animation]?.();
    if (!session.motion) throw new Error("This picture has nothing to play.");
    for (let frame = 0; frame < seconds * rate; frame++) {
      await settled();
      signal.throwIfAborted();
      _paint(canvas, session.reply?.picture ?? new Uint8Array(), params.theme === "dark");
      yield canvas;
      onProgress((frame + 1) / (seconds * rate));
      if (!session.motion) return;
      clock.advance(1000 / rate);
    }
  } finally {
    session.suspend();
  }
}
