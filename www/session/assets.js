// Where the files that belong with embed.js are, and the one wasm module that all figures share.
import init from "#wasm";

// Bundlers such as Vite find these files by this very form of expression, and copy them along.
const BESIDE = {
  "embed.js": () => import.meta.url,
  "worker.js": () => new URL("./worker.js", import.meta.url),
  "detwalk_bg.wasm": () => new URL("./detwalk_bg.wasm", import.meta.url),
};

/**
 * An exported page carries its files with it, as data URLs.
 *
 * @param {keyof typeof BESIDE} name
 */
export function assetUrl(name) {
  return new URL(carried(name) ?? BESIDE[name]());
}

/** The address of the full page, which links and snippets point to. */
export function homeUrl() {
  return new URL(carried("home") ?? new URL(".", assetUrl("embed.js")));
}

/** @param {string} name */
function carried(name) {
  return document.querySelector(`meta[name="detwalk:${name}"]`)?.getAttribute("content");
}

/** @type {Promise<WebAssembly.Module> | undefined} */
let loading;

/** Downloads and compiles the module once, and makes this thread ready to paint. */
export function loadModule() {
  loading ??= compile().catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

async function compile() {
  const response = await fetch(assetUrl("detwalk_bg.wasm"));
  if (!response.ok) throw new Error(`detwalk_bg.wasm could not be loaded (HTTP ${response.status}).`);
  // Streaming needs the right media type, which not every server sends.
  const canStream = response.headers.get("content-type") === "application/wasm";
  const module = await (canStream
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer()));
  await init({ module_or_path: module });
  return module;
}
