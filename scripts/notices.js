// The licences of all that the built files hold: our code, the crates in the module, the encoders and the font.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{ name: string, version: string, license: string, authors: string[], manifest_path: string }} Crate */

/** The npm packages that www/encoders.js holds, each with the file of its licence. */
const ENCODERS = { fflate: "LICENSE", gifenc: "LICENSE.md", mediabunny: "LICENSE" };
const WASM = "wasm32-unknown-unknown";
/** Where the terms of the MIT licence start and end. They are the same for all, and are given once. */
const MIT_TERMS = /Permission is hereby granted[^]*DEALINGS\s+IN\s+THE\s+SOFTWARE\./;

const read = (/** @type {string} */ file) => readFileSync(file, "utf8").replaceAll("\r", "").trim();
const cargo = (/** @type {string[]} */ ...options) =>
  execFileSync("cargo", [...options, "--locked"], { encoding: "utf8", maxBuffer: 1 << 26 });

/** @returns {Crate[]} Macros run in the compiler, and are not among them. */
function linkedCrates() {
  const tree = cargo("tree", "--workspace", "--target", WASM, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  /** @type {(Crate & { source: string | null })[]} */
  const crates = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", WASM)).packages;
  return crates.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`));
}

/** @param {Crate} crate */
function licenceTexts({ manifest_path }) {
  const folder = dirname(manifest_path);
  const names = readdirSync(folder).filter((name) => /^(licen[sc]e|copying)/i.test(name));
  return names.map((name) => read(join(folder, name)));
}

/** @param {Crate} crate */
const isMit = ({ license }) => license.split(/ OR | ?\/ ?/).includes("MIT");

/** @param {Crate} crate */
function mitNotice(crate) {
  const text = licenceTexts(crate).find((text) => MIT_TERMS.test(text)) ?? "";
  const stated = text.replace(MIT_TERMS, "").match(/^.*Copyright.*$/gim);
  const holders = crate.authors.map((author) => author.replace(/ <.*/, "")).join(", ") || `its authors`;
  return `${crate.name} ${crate.version}: ${stated?.map((line) => line.trim()).join("; ") ?? `Copyright ${holders}`}`;
}

/** @param {Crate} crate */
function wholeNotice(crate) {
  const texts = licenceTexts(crate);
  if (texts.length === 0) throw new Error(`The crate ${crate.name} has no licence file to pass on.`);
  return [`${crate.name} ${crate.version} (${crate.license})`, ...texts].join("\n\n");
}

/** @param {[string, string]} encoder */
function encoderNotice([name, licenceFile]) {
  const { version, license, repository } = JSON.parse(read(`node_modules/${name}/package.json`));
  const source = (repository.url ?? repository).replace(/^git\+|\.git$/g, "");
  return [
    `encoders.js holds ${name} ${version} (${license}), unchanged.`,
    `Its source is at ${source}, and in the npm package ${name}@${version}.\n`,
    read(`node_modules/${name}/${licenceFile}`),
  ].join("\n");
}

export function notices() {
  const crates = linkedCrates();
  const ours = read("LICENSE-MIT");
  const sections = [
    `detwalk is licensed under MIT or Apache-2.0, at your option.\n\n${ours}`,
    [
      "The wasm module holds the following, each under the terms of the MIT licence above.\n",
      "The Rust standard library: Copyright (c) The Rust Project Contributors",
      ...crates.filter(isMit).map(mitNotice),
    ].join("\n"),
    ...crates.filter((crate) => !isMit(crate)).map(wholeNotice),
    ...Object.entries(ENCODERS).map(encoderNotice),
    `The formulas' font is a subset of STIX Two Math.\n\n${read("www/element/font/LICENSE-OFL")}`,
  ];
  return `${sections.join(`\n\n${"-".repeat(72)}\n\n`)}\n`;
}
