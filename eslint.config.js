import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/", "packages/", "fuzz/target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "always", { null: "ignore" }], "prefer-const": "error", "no-var": "error" } },
  { files: ["www/**", "tests/browser/**", "benches/**"], languageOptions: { globals: globals.browser } },
  { ignores: ["www/**"], languageOptions: { globals: globals.node } },
];
