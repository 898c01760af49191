// The same as files-beside.js, for standalone.js, which holds the files itself.
import { packed } from "#packed";
import { worker } from "#worker";
import { unpack } from "./unpack.js";

/** @type {typeof import("./files-beside.js").fetchFile} */
export const fetchFile = async (name) => unpack(packed[name]);

/** @type {typeof import("./files-beside.js").workerScripts} */
export const workerScripts = () => [new Blob([worker], { type: "text/javascript" })];

/** @type {typeof import("./files-beside.js").siteBeside} This script may have been copied anywhere. */
export const siteBeside = () => null;

/** @type {typeof import("./files-beside.js").importSuccessor} Its files are always of one build. */
export const importSuccessor = async () => null;

/** @type {typeof import("./files-beside.js").importEncoders} They are bundled, since a policy may forbid a blob. */
export const importEncoders = () => import("../encoders.js");
