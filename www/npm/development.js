// The npm package's entry for a bundler's development server. Vite's moves this script away from the wasm file, so
// here the module is inside it.
import { unpack } from "../session/unpack.js";
import start from "./detwalk.js";

export * from "./detwalk.js";

/** @type {typeof start} */
const init = (source) => start(source ?? { module_or_path: unpack(PACKED_WASM).arrayBuffer() });
export default init;
