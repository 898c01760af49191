// detwalk.js: the functions of the wasm module, with a start that accepts only the module of this build.
import start from "#wasm";
import { OtherBuild, compileOwnModule, fetchBuilt, refresh } from "./session/build.js";

const KINDS = ["syntax", "domain", "limit", "unsupported"];

export * from "#wasm";
export { Walk } from "./walk.js";

/** @param {unknown} error */
export function isDetwalkError(error) {
  return error instanceof Error && "reason" in error && "kind" in error && KINDS.includes(String(error.kind));
}

/** @type {ReturnType<typeof start> | undefined} */
let started;

/** @type {typeof start} */
export default function init(source) {
  started ??= (source === undefined ? startWithOwnModule() : start(source)).catch((error) => {
    started = undefined;
    throw error;
  });
  return started;
}

async function startWithOwnModule() {
  const url = new URL("./detwalk_bg.wasm", import.meta.url);
  try {
    return await start({ module_or_path: await compileOwnModule((build) => fetchBuilt(url, build)) });
  } catch (error) {
    if (error instanceof OtherBuild) await refresh(import.meta.url);
    throw error;
  }
}
