// The front page: one <det-walk>, tied to the address bar.
import { Address } from "./address.js";
import { showThumbnails } from "./thumbnails.js";
import { offerWayBack, showStop, startTour, stopHash } from "./tour.js";

/** @import { DetWalk } from "../element/element.js" */

/** @param {DetWalk} element */
function start(element) {
  const address = new Address();
  const isFramed = window.parent !== window;

  const openAddress = () => {
    const isEmbedded = /[?&;]embed(=(1|true|yes|on)?)?(&|$)/i.test(location.search);
    document.body.classList.toggle("embedded", isEmbedded);
    element.ownsScrolling = !isEmbedded;
    element.query = location.search;
    // A browser that is too old has an element without a figure.
    if (element._figure) element._figure.keys.owner = !isEmbedded ? "figure" : isFramed ? "frame" : "page";
    address.reset();
    const stop = showStop();
    element._figure?.setStop(stop);
  };
  /** @param {Event} event */
  const follow = (event) => {
    const { params, query, gesture } = /** @type {CustomEvent<import("../types.js").Change>} */ (event).detail;
    offerWayBack(params);
    // An iframe shares its history with the host page, whose Back button must stay its own.
    if (!isFramed) address.record(query, event.type === "change" ? gesture : null, stopHash());
  };
  element.addEventListener("change", follow);
  element.addEventListener("_change", follow);
  element.addEventListener("_handover", openAddress);
  addEventListener("popstate", openAddress);
  startTour(openAddress, () => element._figure);
  openAddress();

  if (!element._figure) return;
  if (location.search === "" && location.hash === "") element._figure.introduce();
  showThumbnails((canvas, link) => element._figure.paintThumbnail(canvas, link));
}

if ("document" in globalThis) start(/** @type {DetWalk} */ (document.querySelector("det-walk")));
