import js from "@eslint/js";
import figma from "@figma/eslint-plugin-figma-plugins";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const FOLDERS = ["src", "figure", "plugin", "ui", "cli", "playground", "bench", "scripts", "test"];

/** Lets a folder import from itself, from the folders it names, and from the packages it names. */
function importsOnly(folder, { folders, packages }) {
  const others = FOLDERS.filter((name) => name !== folder && !folders.includes(name));
  const patterns = [
    { regex: `^(\\.\\./)+(${others.join("|")})/`, message: `${folder}/ must not depend on that folder.` },
    { regex: `^(?!\\.|(${packages.join("|")})$)`, message: `${folder}/ runs anywhere: no Figma, DOM or Node.` },
  ];
  return { files: [`${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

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
  importsOnly("src", { folders: [], packages: ["valibot"] }),
  importsOnly("figure", { folders: ["src"], packages: ["papaparse", "valibot", "d3-contour", "simplify-js"] }),
);
