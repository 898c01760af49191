// A user's program, which files.test.js compiles beside the published types.
import { Walk, automaton, isDetwalkError, walk } from "./detwalk";
import "./embed";

const heights: bigint[] = walk({ xi: "sqrt2", count: 3 });

const figure = document.createElement("det-walk");
figure.addEventListener("change", ({ detail }) => detail.query.startsWith(`n=${heights[0]}`));
figure.addEventListener("click", ({ clientX }) => clientX + 1);
// @ts-expect-error: the detail has no such member.
figure.addEventListener("change", ({ detail }) => detail.height);

const root = new Walk({ xi: "sqrt2" });
const floats: Float64Array = root.zeros({ count: Number(root.at(3)), array: "Float64Array" });
try {
  root.extremes({ to: floats[0] });
  // @ts-expect-error: the walk has its ξ.
  root.extremes({ xi: "pi", to: 3 });
  // @ts-expect-error: these two exclude each other.
  automaton({ xi: "sqrt2", set: "zeros", numeration: "xi", base: "sqrt8" });
} catch (error) {
  if (isDetwalkError(error)) error.reason.startsWith(error.kind);
}
