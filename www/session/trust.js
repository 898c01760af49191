// For host pages that require Trusted Types. What passes here is the wasm module's own markup, in which visitors' text
// is escaped, and the address of the figure's own worker.

/** @typedef {{ createHTML: (html: string) => string, createScriptURL: (url: string) => string }} Policy */

/** @type {Policy} */
const AS_IT_IS = { createHTML: (html) => html, createScriptURL: (url) => url };

/** @type {Policy | undefined} */
let policy;

/** @returns {Policy} Its results stand for strings wherever the browser asks for a trusted one. */
export function trusted() {
  try {
    policy ??= Reflect.get(globalThis, "trustedTypes")?.createPolicy("detwalk", AS_IT_IS);
  } catch {
    // The page allows no policy of that name. Plain strings may still do, or else the figure reports the refusal.
  }
  policy ??= AS_IT_IS;
  return policy;
}
