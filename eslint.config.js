import js from "@eslint/js";
import globals from "globals";

const NODE = ["site/sitebuild/node/**"];

export default [
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "no-var": "error", "prefer-const": "error" } },
  { ignores: NODE, languageOptions: { globals: globals.browser } },
  { files: NODE, languageOptions: { globals: globals.node } },
];
