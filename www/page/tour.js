// The guided tour. Its stops are the gallery's own links, and the chosen one's text stands beside the picture.

/** @import { Subject } from "../protocol.js" */

/** @param {HTMLAnchorElement} link */
const opensFigure = (link) => link.hash.startsWith("#tour-") || link.closest(".highlights") !== null;

/**
 * @param {string} selector
 * @param {ParentNode} parent
 */
const find = (selector, parent = document) => /** @type {HTMLAnchorElement} */ (parent.querySelector(selector));

/** Shows the stop that the address names, if any, and returns what that asks of the figure. */
export function showStop() {
  const all = [...document.querySelectorAll(".gallery li")];
  const guide = find(".guide");
  const stop = all.find((stop) => find("h3 a", stop).hash === location.hash);
  guide.hidden = !stop;
  if (!stop) return null;
  // A short text leaves the picture more room.
  guide.classList.toggle("short", stop.matches("[data-short] > *"));

  // A hidden stop is a side path, which only a link leads to.
  const stops = all.filter((other) => other === stop || !other.hasAttribute("hidden"));
  const at = stops.indexOf(stop);
  const chapter = stops.filter(({ parentElement }) => parentElement === stop.parentElement);
  find("h2", guide).textContent = find("h3", stop).textContent;
  find(".place", guide).textContent = `${chapter.indexOf(stop) + 1} of ${chapter.length}`;
  Object.assign(find(".back", guide), { href: find("h3 a", stop).href, hidden: true });
  offerWayBack(Object.fromEntries(new URLSearchParams(location.search)));
  find(".text", guide).replaceChildren(...[...stop.querySelectorAll("p")].map((text) => text.cloneNode(true)));
  for (const [link, neighbour] of /** @type {const} */ ([
    [".previous", stops[at - 1]],
    [".next", stops[at + 1]],
  ])) {
    find(link, guide).hidden = !neighbour;
    if (neighbour) find(link, guide).href = find("h3 a", neighbour).href;
  }
  find(".next", guide).textContent = chapter.includes(stops[at + 1]) ? "Next ›" : "Next part ›";
  return { uses: stop.getAttribute("data-uses")?.split(" ") ?? [], plays: stop.hasAttribute("data-plays") };
}

/** What a stop's text speaks of, with the values that its link leaves out. */
const SUBJECT = {
  view: "walk",
  xi: "2sqrt2",
  m: "",
  gamma: "0",
  idea: "none",
  stage: "all",
  panel: "nesting",
  rule: "none",
};

/**
 * The card stays while the visitor looks around, and leads back once the figure shows something else.
 *
 * @param {import("../types.js").Params} params
 */
export function offerWayBack(params) {
  const back = find(".guide .back");
  const stop = new URLSearchParams(back.search);
  const shown = new URLSearchParams(params);
  const isSame = (/** @type {[string, string]} */ [name, usual]) =>
    (stop.get(name) ?? usual) === (shown.get(name) ?? usual);
  back.hidden = Object.entries(SUBJECT).every(isSame);
}

/** The part of the address that names the stop on show. */
export function stopHash() {
  return find(".guide").hidden ? "" : location.hash;
}

/** Takes the card away. Like `showStop`, it returns what is now asked of the figure. */
export function hideStop() {
  find(".guide").hidden = true;
  return null;
}

/** How the visitor has chosen to see the figure. */
const DISPLAY = /** @type {const} */ (["theme", "projector"]);

/**
 * Writes the visitor's choice of display into every link of the tour, so that it holds in a new tab too.
 *
 * @param {import("../types.js").Params} params
 */
export function keepDisplay(params) {
  const chosen = DISPLAY.flatMap((name) => (params[name] ? `${name}=${encodeURIComponent(params[name])}` : []));
  const isDisplay = (/** @type {string} */ pair) => DISPLAY.some((name) => pair.startsWith(`${name}=`));
  for (const link of document.querySelectorAll("a")) {
    if (!opensFigure(link)) continue;
    const pairs = link.search.slice(1).split("&");
    const query = [...pairs.filter((pair) => pair && !isDisplay(pair)), ...chosen].join("&");
    if (query !== link.search.slice(1)) link.search = query;
  }
}

/**
 * @param {object} page
 * @param {(url: string) => void} page.visitStop
 * @param {() => void} page.leaveTour
 * @param {(subject: Subject | null) => void} page.light Lights what a word on the card names.
 */
export function startTour({ visitStop, leaveTour, light }) {
  const guide = find(".guide");
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element && event.target.closest("a");
    if (!link || !opensFigure(link) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    visitStop(link.href);
    scrollTo(0, 0);
    if (!guide.contains(link) || link.hidden) find("div", guide).focus({ preventScroll: true });
  });
  find("button", guide).addEventListener("click", leaveTour);

  const lightNamed = (/** @type {Event} */ { target }) => {
    const subject = target instanceof Element ? target.closest("[data-lights]")?.getAttribute("data-lights") : null;
    light(/** @type {Subject | null} */ (subject ?? null));
  };
  guide.addEventListener("pointerover", lightNamed);
  // A finger leaves at once, so what it has lit stays lit until the next touch.
  guide.addEventListener("pointerout", ({ pointerType }) => pointerType === "touch" || light(null));
  document.addEventListener("pointerdown", (event) => event.pointerType === "touch" && lightNamed(event));
  addEventListener("popstate", () => light(null));
}
