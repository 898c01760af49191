// The one style sheet that all figures of a document share, and the font of their formulas.
import font from "../font/math.woff2";
import css from "./index.css";

/** @type {WeakMap<Document, CSSStyleSheet>} A sheet can be used only in the document that made it. */
const sheets = new WeakMap();

/** @param {Document} document */
export function styleSheet(document) {
  const { CSSStyleSheet, FontFace } = document.defaultView ?? window;
  let sheet = sheets.get(document);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    // A shadow root cannot declare a font.
    document.fonts.add(new FontFace("detwalk math", font));
    sheets.set(document, sheet);
  }
  return sheet;
}
