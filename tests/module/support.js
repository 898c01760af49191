// The built module, started as Node users start it.
// @ts-nocheck: the benchmarks import this file, and tests carry no types.
import { readFileSync } from "node:fs";
import { _catalogue, initSync } from "../../dist/detwalk.js";

initSync({ module: readFileSync(new URL("../../dist/detwalk_bg.wasm", import.meta.url)) });

export * from "../../dist/detwalk.js";

/** The names of the views and of the parameters, from the lists in Rust. */
export const { views: VIEWS, parameters: PARAMETERS } = _catalogue();
