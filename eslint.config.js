import { readFileSync } from "node:fs";

import js from "@eslint/js";
import globals from "globals";

// The first release's files stay as they are. Every other file is checked.
const list = new URL(".ci/unchecked-js.txt", import.meta.url);
const unchecked = readFileSync(list, "utf8").trim().split(/\s+/);

const typeChecked = {
  create: (context) => ({
    Program(node) {
      const { text } = context.sourceCode;
      if (!text.startsWith("// @ts-check") || text.includes("@ts-nocheck"))
        context.report({ node, message: 'Start the file with "// @ts-check", and leave it on.' });
    },
  }),
};

export default [
  { ignores: [...unchecked, ".*/", "dist/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  {
    files: ["pvcviz/**/*.{js,mjs,cjs}"],
    languageOptions: { globals: globals.browser },
    plugins: { pvcviz: { rules: { "type-checked": typeChecked } } },
    rules: { "pvcviz/type-checked": "error" },
  },
  { files: ["tests/**/*.js", "*.js"], languageOptions: { globals: globals.node } },
];
