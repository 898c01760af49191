import js from "@eslint/js";
import globals from "globals";

/** Each folder of www/ imports only from those after it. */
const FOLDERS = ["page", "element", "views", "widgets", "session"];

/** The build writes these into the scripts. */
const DEFINED = ["BUILD", "CATALOGUE", "MODULE_BYTES", "PACKED_WASM", "PROJECT", "QUERIES"];

const oneWay = FOLDERS.slice(1).map((folder, at) => ({
  files: [`www/${folder}/**`],
  rules: { "no-restricted-imports": ["error", { patterns: FOLDERS.slice(0, at + 1).map((above) => `**/${above}/*`) }] },
}));

export default [
  { ignores: ["dist/", "target/", "packages/", "fuzz/target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "always", { null: "ignore" }], "prefer-const": "error", "no-var": "error" } },
  {
    files: ["www/**", "tests/browser/**", "tests/recipes/**", "benches/**"],
    languageOptions: {
      globals: { ...globals.browser, ...Object.fromEntries(DEFINED.map((name) => [name, "readonly"])) },
    },
  },
  { ignores: ["www/**"], languageOptions: { globals: globals.node } },
  ...oneWay,
];
