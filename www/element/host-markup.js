// What the host page's author has written on the element and inside it, beside parameters and steps.

/** Words and an image may stand inside the element for where no script runs. These are parts of the page. */
const MISPLACED = "det-walk, h1, h2, h3, h4, section, footer";

/**
 * The author's own description of the picture, or "".
 *
 * @param {HTMLElement} host
 */
export function authorsDescription(host) {
  const image = host.querySelector(":scope > img, :scope > picture > img, :scope > a > img");
  return (host.getAttribute("aria-label") || image?.getAttribute("alt") || "").trim();
}

/** @type {WeakSet<HTMLElement>} */
const warned = new WeakSet();

/**
 * HTML reads `<det-walk />` as a start tag, so what follows it becomes its content, and is hidden with the still image.
 *
 * @param {HTMLElement} host
 */
export function warnIfLeftOpen(host) {
  const content = [...host.children].filter((child) => !child.slot && !child.matches("det-step, noscript"));
  const hasImage = content.some((child) => child.matches("img, :has(img)"));
  const isLeftOpen = content.some(
    (child) => child.matches(MISPLACED) || (!hasImage && child.matches("p, div, ul, ol")),
  );
  if (!isLeftOpen || warned.has(host)) return;
  warned.add(host);
  console.warn(
    "<det-walk> hides what is inside it. If that is the rest of the page, it was written as <det-walk />, " +
      "which HTML does not close. Write <det-walk></det-walk>.",
    host,
  );
}
