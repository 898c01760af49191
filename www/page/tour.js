// The guided tour. Its stops are the gallery's own links, and the chosen one's text stands beside the picture.

const PREFIX = "#tour-";

/**
 * @param {string} selector
 * @param {ParentNode} parent
 */
const find = (selector, parent = document) => /** @type {HTMLAnchorElement} */ (parent.querySelector(selector));

/** Shows the stop that the address names, if any, and returns what that asks of the figure. */
export function showStop() {
  const [stops, guide] = [[...document.querySelectorAll(".gallery li")], find(".guide")];
  const at = stops.findIndex((stop) => find("h3 a", stop).hash === location.hash);
  guide.hidden = at < 0;
  if (at < 0) return null;

  const stop = stops[at];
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
  find(".next", guide).textContent = chapter.includes(stops[at + 1]) ? "Next ›" : "The paper ›";
  return { uses: stop.getAttribute("data-uses")?.split(" ") ?? [], plays: stop.hasAttribute("data-plays") };
}

/** What a stop's text speaks of, with the values that its link leaves out. */
const SUBJECT = { view: "walk", xi: "2sqrt2", m: "", gamma: "0", idea: "none", panel: "nesting", rule: "none" };

/**
 * The card stays while the visitor looks around, and leads back once the figure shows something else.
 *
 * @param {import("../types.js").Params} params
 */
export function offerWayBack(params) {
  const back = find(".guide .back");
  const [stop, shown] = [new URLSearchParams(back.search), new URLSearchParams(params)];
  const isSame = (/** @type {[string, string]} */ [name, usual]) =>
    (stop.get(name) ?? usual) === (shown.get(name) ?? usual);
  back.hidden = Object.entries(SUBJECT).every(isSame);
}

/** The part of the address that names the stop on show. */
export function stopHash() {
  return find(".guide").hidden ? "" : location.hash;
}

/**
 * @param {() => void} openAddress Loads the figure from the address.
 * @param {() => import("../element/figure.js").Figure | undefined} figure A browser that is too old has none.
 */
export function startTour(openAddress, figure) {
  const guide = find(".guide");
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element && event.target.closest("a");
    if (!link || !link.hash.startsWith(PREFIX) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.pushState(null, "", link.href);
    figure()?.beginTransition();
    openAddress();
    scrollTo(0, 0);
    if (!guide.contains(link) || link.hidden) find("div", guide).focus({ preventScroll: true });
  });
  find("button", guide).addEventListener("click", () => {
    history.replaceState(null, "", location.pathname + location.search);
    figure()?.setStop(showStop());
  });

  /** @param {EventTarget | null} target */
  const light = (target) => {
    const subject = target instanceof Element ? target.closest("[data-lights]")?.getAttribute("data-lights") : null;
    figure()?.light(/** @type {import("../protocol.js").Subject | null} */ (subject ?? null));
  };
  guide.addEventListener("pointerover", ({ target }) => light(target));
  guide.addEventListener("pointerout", () => light(null));
}
