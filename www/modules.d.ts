declare module "*.css" {
  const text: string;
  export default text;
}

/** The build asks the wasm module for these names, and writes them into the scripts. */
declare const CATALOGUE: import("./protocol.js").Catalogue;

declare module "*.woff2" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

/** Made by scripts/bundle.js. The packed files are gzipped, in base 64. */
declare module "#packed" {
  export const packed: Record<"embed.js" | "detwalk_bg.wasm", string>;
  export const worker: string;
}

interface HTMLElementTagNameMap {
  "det-walk": HTMLElement;
}
