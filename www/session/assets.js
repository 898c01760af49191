// Where the full site is, and the one wasm module that all figures share.
import { fetchFile, siteBeside } from "#files";
import init from "#wasm";

/** The address that links and snippets point to, if it is known. A host page can name it. */
export function homeUrl() {
  const named = document.querySelector('meta[name="detwalk:home"]')?.getAttribute("content");
  if (!named) return siteBeside();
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
    loading = undefined;
    throw error;
  });
  return loading;
}

async function compile() {
  const response = await fetchFile("detwalk_bg.wasm");
  // Streaming needs the right media type, which not every server sends.
  const canStream = response.headers.get("content-type") === "application/wasm";
  const module = await (canStream
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer()));
  await init({ module_or_path: module });
  isLoaded = true;
  return module;
}
