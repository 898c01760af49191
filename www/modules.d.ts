declare module "*.css" {
  const text: string;
  export default text;
}

/** The build asks the wasm module for these names, and writes them into the scripts. */
declare const CATALOGUE: import("./protocol.js").Catalogue;

/** The methods of `Walk` that the wasm module answers by name. */
declare const QUERIES: string[];

/** The size of the wasm module. A server reports only that of its compressed form. */
declare const MODULE_BYTES: number;
/** An address that the build was not given is empty. */
declare const PROJECT: { version: string; site: string; repository: string };

/** The name of this build, which its wasm module carries too. */
declare const BUILD: string;

declare module "*.woff2" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

/** Made by scripts/bundle.js. The packed files are gzipped, in base 64. */
declare module "#packed" {
  export const packed: Record<"embed.js" | "detwalk_bg.wasm" | "encoders.js", string>;
}

/** The built worker.js. */
declare module "#worker" {
  export const worker: string;
}

interface HTMLElementTagNameMap {
  "det-walk": HTMLElement;
}

/** The package has no types of its own. These are the parts that are used. */
declare module "gifenc" {
  type Palette = number[][];
  export function quantize(pixels: Uint8ClampedArray, colours: number): Palette;
  export function applyPalette(pixels: Uint8ClampedArray, palette: Palette): Uint8Array;
  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: { palette: Palette; delay: number }): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}
