// What a browser must have, and what one that lacks it gets.

export function isSupported() {
  return (
    typeof WebAssembly === "object" &&
    typeof HTMLDialogElement === "function" &&
    "adoptedStyleSheets" in Document.prototype &&
    "ariaPressed" in Element.prototype &&
    CSS.supports("container-type: inline-size") &&
    CSS.supports("selector(:has(a))")
  );
}

/** @param {HTMLElement} element */
export function showTooOld(element) {
  // A still image stays.
  element.replaceChildren(
    ...element.querySelectorAll("img"),
    "This figure needs WebAssembly, and Chrome or Edge 111, Firefox 121, Safari 16.4 or later.",
  );
  element.setAttribute("role", "alert");
  element.dataset.state = "error";
}
