// Names a build after its wasm module, so that a script can tell its own module from that of another build.
import { createHash } from "node:crypto";
import { appendFileSync, readFileSync } from "node:fs";

/**
 * Appends the name to the module, as the custom section `build`, and returns it.
 *
 * @param {string} file
 */
export function stamp(file) {
  const name = `detwalk-build-${createHash("sha256").update(readFileSync(file)).digest("hex").slice(0, 16)}`;
  // A length below 128 takes one byte.
  const sized = (/** @type {number[]} */ bytes) => [bytes.length, ...bytes];
  const CUSTOM_SECTION = 0;
  const content = [...sized([...Buffer.from("build")]), ...Buffer.from(name)];
  appendFileSync(file, Buffer.from([CUSTOM_SECTION, ...sized(content)]));
  return name;
}
