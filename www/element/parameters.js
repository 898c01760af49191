/** The parameters of src/scene/mod.rs. A custom element must name its attributes before the wasm has loaded. */
export const PARAMETERS = [
  ...["view", "xi", "m", "gamma", "xi2", "gamma2", "xi3", "gamma3", "xi4", "gamma4", "from", "to", "n"],
  ...["axis", "grid", "records", "zeros", "rule", "level", "shape", "speed", "panel", "depth", "iterate"],
  ...["set", "numeration", "sequence", "first", "k", "length"],
  ...["theme", "projector", "embed"],
];
