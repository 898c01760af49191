import { walk } from "./walk.js";

/** @type {Record<string, import("../types.js").View>} By the value of the `view` parameter, in the order of the tabs. */
export const VIEWS = { walk };
