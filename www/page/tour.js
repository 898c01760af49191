// The guided tour. Its stops are the gallery's own links, and the chosen one's text stands under the picture.

const PREFIX = "#tour-";

/**
 * @param {string} selector
 * @param {ParentNode} parent
 */
const find = (selector, parent = document) => /** @type {HTMLAnchorElement} */ (parent.querySelector(selector));

const stops = [...document.querySelectorAll(".gallery li")];
const guide = find(".guide");

/** Shows the stop that the address names, if any. */
export function showStop() {
  const at = stops.findIndex((stop) => find("h3 a", stop).hash === location.hash);
  guide.hidden = at < 0;
  if (at < 0) return;
  find("h2", guide).textContent = find("h3", stops[at]).textContent;
  find(".place", guide).textContent = `${at + 1} of ${stops.length}`;
  Object.assign(find(".back", guide), { href: find("h3 a", stops[at]).href, hidden: true });
  find(".text", guide).replaceChildren(...[...stops[at].querySelectorAll("p")].map((text) => text.cloneNode(true)));
  for (const [link, neighbour] of /** @type {const} */ ([
    [".previous", stops[at - 1]],
    [".next", stops[at + 1]],
  ])) {
    find(link, guide).hidden = !neighbour;
    if (neighbour) find(link, guide).href = find("h3 a", neighbour).href;
  }
}

/** What a stop's text speaks of, with the values that its link leaves out. */
const SUBJECT = { view: "walk", xi: "2sqrt2", m: "", gamma: "0" };

/**
 * The card stays while the visitor looks around, and leads back once the figure shows something else.
 *
 * @param {import("../types.js").Params} params
 */
export function offerWayBack(params) {
  const back = find(".back", guide);
  const [stop, shown] = [new URLSearchParams(back.search), new URLSearchParams(params)];
  const isSame = (/** @type {[string, string]} */ [name, usual]) =>
    (stop.get(name) ?? usual) === (shown.get(name) ?? usual);
  back.hidden = Object.entries(SUBJECT).every(isSame);
}

/** The part of the address that names the stop on show. */
export function stopHash() {
  return guide.hidden ? "" : location.hash;
}

/** @param {() => void} openAddress Loads the figure from the address. */
export function startTour(openAddress) {
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element && event.target.closest("a");
    if (!link || !link.hash.startsWith(PREFIX) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.pushState(null, "", link.href);
    openAddress();
    scrollTo(0, 0);
    if (!guide.contains(link) || link.hidden) find("div", guide).focus({ preventScroll: true });
  });
  find("button", guide).addEventListener("click", () => {
    history.replaceState(null, "", location.pathname + location.search);
    showStop();
  });
}
