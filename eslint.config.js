import js from "@eslint/js";
import figma from "@figma/eslint-plugin-figma-plugins";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["dist", "build", "release"]),
  js.configs.recommended,
  { rules: { eqeqeq: "error" } },
  { files: ["**/*.js"], languageOptions: { globals: globals.nodeBuiltin } },
  { files: ["test/**/*.{ts,tsx}", "*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["*/**/*.{ts,tsx}"],
    ignores: ["test/**"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }] },
  },
  { files: ["plugin/**/*.ts"], extends: [figma.flatConfigs.recommended] },
);
