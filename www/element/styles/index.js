// The one style sheet that all figures of a document share, and the font of their formulas.
import font from "../font/math.woff2";
import css from "./index.css";

/** There a height of 100% inside a block of no given height is that of the window. Inside a flex box it is not. */
const WITHOUT_DOCTYPE = ":host(:not([hidden])) { display: flex }";

/** @type {WeakMap<Document, CSSStyleSheet>} A sheet can be used only in the document that made it. */
const sheets = new WeakMap();

/** @param {Document} document */
export function styleSheet(document) {
  const { CSSStyleSheet, FontFace } = document.defaultView ?? window;
  let sheet = sheets.get(document);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(document.compatMode === "BackCompat" ? WITHOUT_DOCTYPE + css : css);
    // A shadow root cannot declare a font.
    document.fonts.add(new FontFace("detwalk math", font));
    sheets.set(document, sheet);
  }
  return sheet;
}
