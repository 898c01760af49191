// The front page: one <det-walk>, tied to the address bar.
import { Address } from "./address.js";
import { showCardsWhenNear } from "./cards.js";
import { hideStop, keepDisplay, offerWayBack, showStop, startTour, stopHash } from "./tour.js";

/** @import { DetWalk } from "../element/element.js" */

/** @param {DetWalk} element */
function start(element) {
  const address = new Address();
  const isFramed = window.parent !== window;
  showCardsWhenNear();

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
    keepDisplay(Object.fromEntries(new URLSearchParams(location.search)));
  };
  /** @param {Event} event */
  const follow = (event) => {
    const { params, query, gesture } = /** @type {CustomEvent<import("../types.js").Change>} */ (event).detail;
    offerWayBack(params);
    keepDisplay(params);
    // An iframe shares its history with the host page, whose Back button must stay its own.
    if (!isFramed) address.record(query, event.type === "change" ? gesture : null, stopHash());
  };
  element.addEventListener("change", follow);
  element.addEventListener("_change", follow);
  const siteTitle = document.title;
  const showTitle = () => {
    if (element.dataset.state === "busy") return;
    // The live figure has taken over from the first picture.
    document.documentElement.classList.remove("has-no-query");
    document.title = element.query && element._figure?.title ? `${element._figure.title} · detwalk` : siteTitle;
  };
  new MutationObserver(showTitle).observe(element, { attributeFilter: ["data-state"] });
  element.addEventListener("_handover", openAddress);
  element.addEventListener("_rest", () => address.rest());
  addEventListener("popstate", () => {
    if (address.hasGoneNowhere) history.back();
    openAddress();
  });
  /** @param {string} url */
  const visitStop = (url) => {
    address.visit(url);
    element._figure?.beginTransition();
    openAddress();
  };
  const leaveTour = () => {
    address.record(element.query, null, "");
    element._figure?.setStop(hideStop());
  };
  startTour({ visitStop, leaveTour, light: (subject) => element._figure?.light(subject) });
  openAddress();

  if (!element._figure) return document.documentElement.classList.remove("has-no-query");
  if (location.search === "" && location.hash === "") element._figure.introduce();
}

if ("document" in globalThis) start(/** @type {DetWalk} */ (document.querySelector("det-walk")));
