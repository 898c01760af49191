// The front page: one <det-walk>, tied to the address bar.
import { Address } from "./address.js";
import { showThumbnails } from "./thumbnails.js";
import { offerWayBack, showStop, startTour, stopHash } from "./tour.js";

const figure = /** @type {import("../element/element.js").DetWalk} */ (document.querySelector("det-walk"));
const address = new Address();

function openAddress() {
  const isEmbedded = /[?&;]embed(=(1|true|yes|on)?)?(&|$)/i.test(location.search);
  document.body.classList.toggle("embedded", isEmbedded);
  figure.ownsScrolling = !isEmbedded;
  figure.query = location.search;
  address.reset();
  showStop();
}

figure.addEventListener("change", (event) => {
  const { params, query, gesture } = /** @type {CustomEvent<import("../types.js").Change>} */ (event).detail;
  offerWayBack(params);
  // An iframe shares its history with the host page, whose Back button must stay its own.
  if (window.parent === window) address.record(query, gesture, stopHash());
});
addEventListener("popstate", openAddress);
startTour(openAddress);
openAddress();

// A browser that is too old has an element without these.
if ("_introduce" in figure) {
  if (location.search === "" && location.hash === "") figure._introduce();
  showThumbnails(/** @type {typeof import("../element/element.js").DetWalk} */ (figure.constructor)._paintThumbnail);
}
