// The same as files-beside.js, for standalone.js, which holds the files itself.
import { packed, worker } from "#packed";
import { unpack } from "./unpack.js";

/** @type {typeof import("./files-beside.js").fetchFile} */
export const fetchFile = async (name) => (name === "worker.js" ? new Response(worker) : unpack(packed[name]));

/** @type {typeof import("./files-beside.js").workerScript} */
export const workerScript = () => new Blob([worker], { type: "text/javascript" });

/** @type {typeof import("./files-beside.js").siteBeside} This script may have been copied anywhere. */
export const siteBeside = () => null;
