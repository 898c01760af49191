// The built module, started as Node users start it.
import { readFileSync } from "node:fs";
import { initSync } from "../../dist/detwalk.js";

initSync({ module: readFileSync(new URL("../../dist/detwalk_bg.wasm", import.meta.url)) });

export * from "../../dist/detwalk.js";
