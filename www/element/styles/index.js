// The one style sheet that all figures share, and the font of their formulas.
import font from "../font/math.woff2";
import css from "./index.css";

/** @type {CSSStyleSheet | undefined} */
let sheet;

export function styleSheet() {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    // A shadow root cannot declare a font.
    document.fonts.add(new FontFace("detwalk math", font));
  }
  return sheet;
}
