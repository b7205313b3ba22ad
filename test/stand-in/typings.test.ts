import { createRequire } from "node:module";
import ts from "typescript";
import { expect, test } from "vitest";
import { memberOf, MODELLED_NAMES } from "../../playground/stand-in/api/members.js";
import { createEditor } from "../../playground/stand-in/index.js";
import { ALL } from "../../playground/stand-in/model/layer.js";

const path = createRequire(import.meta.url).resolve("@figma/plugin-typings/plugin-api.d.ts");
const program = ts.createProgram([path], { lib: ["lib.es2020.d.ts"], types: [] });
const checker = program.getTypeChecker();

function declared(name) {
  const symbol = checker.resolveName(name, program.getSourceFile(path), ts.SymbolFlags.Type, false);
  return new Map(checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)).map((p) => [p.name, p]));
}

const interfaceOf = (type) => `${type.toLowerCase().replace(/(?:^|_)(.)/g, (_, first) => first.toUpperCase())}Node`;
const isReadOnly = (symbol) => ts.getCombinedModifierFlags(symbol.declarations[0]) & ts.ModifierFlags.Readonly;

test.each(ALL)("a %s has a modelled member exactly when the typings give it one", (type) => {
  const members = declared(interfaceOf(type));
  const names = [...MODELLED_NAMES];
  expect(names.filter((name) => memberOf(type, name))).toEqual(names.filter((name) => members.has(name)));
  expect(names.filter((name) => memberOf(type, name)?.set && isReadOnly(members.get(name)))).toEqual([]);
});

test("the global object invents nothing", () => {
  const { figma } = createEditor();
  const parts = {
    PluginAPI: figma,
    UIAPI: figma.ui,
    VariablesAPI: figma.variables,
    AnnotationsAPI: figma.annotations,
    ViewportAPI: figma.viewport,
    ClientStorageAPI: figma.clientStorage,
  };
  for (const [name, part] of Object.entries(parts)) {
    expect([...declared(name).keys()]).toEqual(expect.arrayContaining(Object.keys(part)));
  }
});
