// The npm package's entry for Node, whose `fetch` cannot read the wasm file from disk.
import { readFile } from "node:fs/promises";
import start from "./detwalk.js";

export * from "./detwalk.js";

/** @type {typeof start} */
const init = (source) => start(source ?? { module_or_path: readFile(new URL("detwalk_bg.wasm", import.meta.url)) });
export default init;
