import js from "@eslint/js";
import {defineConfig, globalIgnores} from "eslint/config";
import {builtinModules} from "node:module";
import ts from "typescript-eslint";

const NO_NODE = {regex: `^(node:|(${builtinModules.join("|")})$)`, message: "This code runs in the browser too."};
const NO_PACKAGES = {regex: "^(?!\\.|d3-(array|random)$)", message: "The core uses only d3-array and d3-random."};
const imports = (files, ...patterns) => ({files, rules: {"no-restricted-imports": ["error", {patterns}]}});

const ALONE = "ExpressionStatement, ArrowFunctionExpression, ForStatement";
const DENSE = [
  {selector: "SequenceExpression", message: "Write one statement for each step."},
  {selector: `:not(${ALONE}) > AssignmentExpression`, message: "Assign in a statement of its own."},
  {selector: "VariableDeclarator[id.type=ArrayPattern] > ArrayExpression", message: "Declare one name on each line."},
];

export default defineConfig(
  globalIgnores(["dist", "lib", ".cache", "**/.observablehq"]),
  js.configs.recommended,
  {
    // One statement does one thing.
    rules: {
      "no-cond-assign": ["error", "always"],
      "no-multi-assign": "error",
      "no-nested-ternary": "error",
      "no-restricted-syntax": ["error", ...DENSE],
    },
  },
  {
    files: ["**/*.ts"],
    ignores: ["test/**"],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: {parserOptions: {projectService: true, tsconfigRootDir: import.meta.dirname}},
    rules: {
      "@typescript-eslint/no-non-null-assertion": "off",
      "@typescript-eslint/no-confusing-void-expression": "off",
      "@typescript-eslint/no-unused-vars": ["error", {ignoreRestSiblings: true, argsIgnorePattern: "^_"}],
      "@typescript-eslint/restrict-template-expressions": [
        "error",
        {allowAny: false, allowBoolean: false, allowNullish: false, allowNumber: true, allowRegExp: false},
      ],
    },
  },
  {files: ["test/**/*.ts"], extends: [ts.configs.recommended]},

  // The order of the project's own folders is held by .dependency-cruiser.js.
  imports(["src/views/**", "src/components/**", "src/io/**"], NO_NODE),
  imports(["src/core/**"], NO_PACKAGES),
  // No globals are declared, so this leaves the core the language's own: no DOM and no Node.
  {files: ["src/core/**"], languageOptions: {parserOptions: {lib: ["es2023"]}}, rules: {"no-undef": "error"}},
);
