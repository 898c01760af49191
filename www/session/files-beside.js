// The files that belong with embed.js, for when they lie beside it. The build links this or files-inside.js as "#files".

/** @typedef {"embed.js" | "worker.js" | "detwalk_bg.wasm"} FileName */

// Bundlers such as Vite find these files by this very form of expression, and copy them along.
const BESIDE = {
  "embed.js": () => import.meta.url,
  "worker.js": () => new URL("./worker.js", import.meta.url),
  "detwalk_bg.wasm": () => new URL("./detwalk_bg.wasm", import.meta.url),
};

/**
 * An exported page carries its files with it, as data URLs.
 *
 * @param {FileName} name
 */
function urlOf(name) {
  return new URL(document.querySelector(`meta[name="detwalk:${name}"]`)?.getAttribute("content") ?? BESIDE[name]());
}

/** @param {FileName} name */
export async function fetchFile(name) {
  const response = await fetch(urlOf(name));
  if (!response.ok) throw new Error(`${name} could not be loaded (HTTP ${response.status}).`);
  return response;
}

/**
 * A worker's script must come from the page's origin, so one from elsewhere is imported by a blob.
 *
 * @returns {URL | Blob}
 */
export function workerScript() {
  const url = urlOf("worker.js");
  if (url.origin === location.origin && url.origin !== "null") return url;
  return new Blob([`importScripts(${JSON.stringify(url)})`], { type: "text/javascript" });
}

/** @returns {URL | null} The full site, if this script can tell where that is. */
export function siteBeside() {
  const script = urlOf("embed.js");
  return script.protocol.startsWith("http") ? new URL(".", script) : null;
}
