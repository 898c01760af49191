import { automaton } from "./automaton.js";
import { discrepancy } from "./discrepancy.js";
import { offsets } from "./offsets.js";
import { rotation } from "./rotation.js";
import { sequences } from "./sequences.js";
import { substitution } from "./substitution.js";
import { walk } from "./walk.js";

/** @type {Record<string, import("../types.js").View>} By the value of the `view` parameter, in the order of the tabs. */
export const VIEWS = { walk, rotation, substitution, automaton, sequences, discrepancy, offsets };
