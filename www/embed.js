// Defines <det-walk>. On a server, which has no elements, it does nothing.
import { defineElement } from "./element/element.js";

/** For the script of an older build, whose elements it takes over. */
export { Figure as _Figure } from "./element/figure.js";

if ("customElements" in globalThis && !customElements.get("det-walk")) defineElement();
