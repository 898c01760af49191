// Copying a selection gives text that means what the screen shows. The browser alone would turn x² into x2.

/** @param {HTMLElement} figure */
export function copyFormulasAsText(figure) {
  figure.addEventListener("copy", (event) => {
    const selected = selectedNodes(figure);
    if (!selected?.querySelector("math, sub, sup")) return;
    for (const formula of selected.querySelectorAll("math")) formula.replaceWith(formula.getAttribute("alttext") ?? "");
    for (const script of selected.querySelectorAll("sub, sup")) {
      const text = script.textContent ?? "";
      script.replaceWith((script.localName === "sub" ? "_" : "^") + (/^(\d+|\w)$/.test(text) ? text : `(${text})`));
    }
    for (const cell of selected.querySelectorAll("td, th")) cell.append("\t");
    for (const line of selected.querySelectorAll("p, tr, h2, summary")) line.append("\n");
    event.clipboardData?.setData("text/plain", (selected.textContent ?? "").trim());
    event.preventDefault();
  });
}

/**
 * A copy of what is selected, with every formula whole.
 *
 * @param {HTMLElement} figure
 */
function selectedNodes(figure) {
  const root = /** @type {ShadowRoot} */ (figure.getRootNode());
  if (root.activeElement?.matches("input, textarea")) return null;
  // Browsers differ in how they tell of a selection inside a shadow root.
  const selection = Reflect.get(root, "getSelection")?.call(root) ?? figure.ownerDocument.getSelection();
  /** @type {Range | undefined} */
  const range = selection?.rangeCount ? selection.getRangeAt(0).cloneRange() : undefined;
  if (!range) return null;
  const formulaAt = (/** @type {Node} */ node) =>
    (node instanceof Element ? node : node.parentElement)?.closest("math");
  const first = formulaAt(range.startContainer);
  const last = formulaAt(range.endContainer);
  if (first) range.setStartBefore(first);
  if (last) range.setEndAfter(last);
  return range.cloneContents();
}
