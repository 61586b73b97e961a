import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    files: ["src/**/*.js"],
    // Chrome 109 lacks what came after 2022, and `tsconfig.json` keeps its methods out.
    languageOptions: { globals: globals.browser, ecmaVersion: 2022 },
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "Identifier[name=/^(aria[A-Z]|role$)/]",
          message: "Firefox ESR 115 does not reflect ARIA properties: use setAttribute.",
        },
      ],
    },
  },
  { files: ["tests/**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
