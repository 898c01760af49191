declare module "*.css" {
  const text: string;
  export default text;
}

/** The build asks the wasm module for these names, and writes them into the scripts. */
declare const CATALOGUE: import("./protocol.js").Catalogue;
