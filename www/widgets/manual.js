// Links into the site's manual. A page that does not say where the site is gets the words alone.
import { homeUrl } from "../session/assets.js";
import { h } from "./dom.js";

/**
 * @param {string} words
 * @param {string} place Such as `embedding.html#recipes`.
 */
export function manualLink(words, place) {
  const home = homeUrl();
  return home ? h("a", { href: `${home}manual/${place}`, target: "_blank", rel: "noopener" }, words) : words;
}

/** @type {Partial<Record<import("../protocol.js").ViewName, string>>} */
const ARGUMENTS = {
  growth: "laws.html#growth-constants",
  atlas: "laws.html#growth-constants",
  offsets: "laws.html#the-positive-offset",
};

/**
 * Wherever a text says that an argument is not refereed, those words lead to the argument.
 *
 * @param {HTMLElement} element
 * @param {import("../protocol.js").ViewName} view
 */
export function linkArguments(element, view) {
  const UNREFEREED = /not (been )?refereed/;
  for (const paragraph of [element, ...element.querySelectorAll("p")]) {
    for (const text of paragraph.childNodes) {
      const found = text instanceof Text && text.data.match(UNREFEREED);
      const link = found && manualLink(found[0], ARGUMENTS[view] ?? "automata.html#the-argument");
      if (!found || !(link instanceof Element)) continue;
      const words = text.splitText(found.index ?? 0);
      words.splitText(found[0].length);
      words.replaceWith(link);
    }
  }
}
