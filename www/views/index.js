// Every view, under the value of its `view` parameter. The order of the tabs is that of page/src/views/mod.rs.
export { atlas } from "./atlas.js";
export { automaton } from "./automaton.js";
export { discrepancy } from "./discrepancy.js";
export { growth } from "./growth.js";
export { offsets } from "./offsets.js";
export { rotation } from "./rotation.js";
export { sequences } from "./sequences.js";
export { substitution } from "./substitution.js";
export { walk } from "./walk.js";
