// The files that belong with embed.js, for when they lie beside it. The build links this or files-inside.js as "#files".
import { worker } from "#worker";
import { fetchBuilt, forBuild, refresh } from "./build.js";

/** @typedef {"embed.js" | "detwalk_bg.wasm" | "encoders.js"} FileName */

// Bundlers such as Vite find these files by this very form of expression, and copy them along.
const BESIDE = {
  "embed.js": () => import.meta.url,
  "encoders.js": () => new URL("./encoders.js", import.meta.url),
  "worker.js": () => new URL("./worker.js", import.meta.url),
  "detwalk_bg.wasm": () => new URL("./detwalk_bg.wasm", import.meta.url),
};

/**
 * An exported page carries its files with it, as data URLs.
 *
 * @param {keyof BESIDE} name
 */
function urlOf(name) {
  return new URL(document.querySelector(`meta[name="detwalk:${name}"]`)?.getAttribute("content") ?? BESIDE[name]());
}

/**
 * @param {FileName} name
 * @param {string} [build] Passes by all caches, in the hope of this build.
 */
export function fetchFile(name, build) {
  return fetchBuilt(urlOf(name), build);
}

/**
 * The worker's script, in the order to try. A strict policy allows only the file, which must be on the page's origin
 * and may be of another build by now.
 *
 * @returns {(URL | Blob)[]}
 */
export function workerScripts() {
  const copy = new Blob([worker], { type: "text/javascript" });
  return siteBeside()?.origin === origin ? [forBuild(urlOf("worker.js"), BUILD), copy] : [copy];
}

/** @returns {Promise<typeof import("../encoders.js")>} */
export function importEncoders() {
  return import(/* @vite-ignore */ /* webpackIgnore: true */ forBuild(urlOf("encoders.js"), BUILD).href);
}

/** @returns {URL | null} The full site, if this script can tell where that is. */
export function siteBeside() {
  const script = urlOf("embed.js");
  return script.protocol.startsWith("http") ? new URL(".", script) : null;
}

/**
 * Loads the embed.js of another build, unless this script was itself loaded so.
 *
 * @param {string} build
 * @returns {Promise<typeof import("../embed.js") | null>}
 */
export async function importSuccessor(build) {
  const script = urlOf("embed.js");
  if (script.searchParams.has("build")) return null;
  refresh(script);
  return import(/* @vite-ignore */ /* webpackIgnore: true */ forBuild(script, build).href).catch(() => null);
}
