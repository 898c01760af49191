// Where the full site is, and the one wasm module that all figures share.
import { fetchFile, siteBeside } from "#files";
import init from "#wasm";
import { OtherBuild, compileOwnModule } from "./build.js";

/** The address that links and snippets point to, if it is known. A host page can name it. */
export function homeUrl() {
  const named = document.querySelector('meta[name="detwalk:home"]')?.getAttribute("content");
  if (!named) return siteBeside() ?? (PROJECT.site ? new URL(PROJECT.site) : null);
  try {
    // Whether or not it ends in a slash or in index.html, it names a folder.
    const { origin, pathname } = new URL(named, document.baseURI);
    return new URL(pathname.replace(/\/?(index\.html)?$/, "/"), origin);
  } catch {
    return null;
  }
}

/** @type {Promise<WebAssembly.Module> | undefined} */
let loading;

/** Whether this thread can call the module. */
export let isLoaded = false;

/** Downloads and compiles the module once, and makes this thread ready to paint. */
export function loadModule() {
  loading ??= compile().catch((error) => {
    if (!(error instanceof OtherBuild)) loading = undefined;
    throw error;
  });
  return loading;
}

/** Has a `progress` event whenever more of the module has arrived. */
export const download = Object.assign(new EventTarget(), { share: 0 });

/** @param {Response} response Its copy is read, so that the browser can still compile and cache the original. */
async function count(response) {
  const reader = response.clone().body?.getReader();
  let bytes = 0;
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    bytes += part.value.length;
    download.share = Math.min(1, bytes / MODULE_BYTES);
    download.dispatchEvent(new Event("progress"));
  }
}

/** @param {string} [build] */
async function fetchModule(build) {
  const response = await fetchFile("detwalk_bg.wasm", build);
  // A broken download is reported by the compiler.
  count(response).catch(() => {});
  return response;
}

async function compile() {
  const module = await compileOwnModule(fetchModule);
  await init({ module_or_path: module });
  isLoaded = true;
  return module;
}
