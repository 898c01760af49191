/** scripts/npm.js writes it in: the wasm module, gzipped, in base 64. */
declare const PACKED_WASM: string;
