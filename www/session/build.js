// The scripts and the wasm module keep their names from build to build, so a cache can mix two builds. Each file
// carries the name of its own, which scripts/bundle.js derives from the module.

export class OtherBuild extends Error {
  /** @param {string} build That of the module which the server has. */
  constructor(build) {
    super("The script and the module of detwalk are from different builds. Please reload the page.");
    this.build = build;
  }
}

/**
 * Compiles the module that belongs to this script. Rejects with `OtherBuild` if the server has none.
 *
 * @param {(build?: string) => Promise<Response>} fetchModule Given a build, it passes by all caches.
 */
export async function compileOwnModule(fetchModule) {
  let module = await compile(await fetchModule());
  if (buildOf(module) !== BUILD) module = await compile(await fetchModule(BUILD));
  if (buildOf(module) !== BUILD) throw new OtherBuild(buildOf(module));
  return module;
}

/**
 * @param {URL} url
 * @param {string} [build] The build that is hoped for. No cache can hold another under the address that this makes.
 */
export async function fetchBuilt(url, build) {
  const response = await (build ? fetch(forBuild(url, build), { cache: "no-cache" }) : fetch(url));
  if (!response.ok) throw new Error(`${url.pathname.split("/").pop()} could not be loaded (HTTP ${response.status}).`);
  return response;
}

/**
 * @param {URL} url
 * @param {string} build
 */
export function forBuild(url, build) {
  const marked = new URL(url);
  if (url.protocol.startsWith("http")) marked.searchParams.set("build", build);
  return marked;
}

/**
 * Puts the server's file in the place of a cached one, for the next visit.
 *
 * @param {URL | string} url
 */
export function refresh(url) {
  return fetch(url, { cache: "reload" })
    .then((response) => response.blob())
    .catch(() => {});
}

/** @param {Response} response */
async function compile(response) {
  // Streaming needs the right media type, which not every server sends.
  const canStream = response.headers.get("content-type") === "application/wasm";
  return canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/** @param {WebAssembly.Module} module */
function buildOf(module) {
  return new TextDecoder().decode(WebAssembly.Module.customSections(module, "build")[0]);
}
