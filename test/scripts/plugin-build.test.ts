import { expect, test } from "vitest";
import manifest from "../../manifest.json";
import { checkPlugin } from "../../scripts/bundle/check-plugin.js";

test("the manifest asks for no network and loads pages on demand", () => {
  expect(manifest).toMatchObject({ documentAccess: "dynamic-page", networkAccess: { allowedDomains: ["none"] } });
  expect(manifest.editorType).toEqual(["figma", "figjam"]);
});

test("the manifest keeps the commands that labeled documents carry on their buttons", () => {
  expect(manifest.relaunchButtons.map(({ command }) => command)).toEqual(["update", "remove"]);
});

test.each(['import("x")', 'say("cannot import (yet)")', "import /* why */ (x)"])("the build refuses %s", (main) => {
  expect(() => checkPlugin(main, "")).toThrow("dynamic import");
});

test.each([String.raw`/\p{Emoji}/u`, String.raw`new RegExp("\\P{L}", "u")`])("the build refuses %s in main", (code) => {
  expect(() => checkPlugin(code, "")).toThrow("Unicode property");
  expect(() => checkPlugin("", code)).not.toThrow();
});

test("the build refuses a panel that would end its own script", () => {
  expect(() => checkPlugin("", '"</SCRIPT>"')).toThrow("</script");
});

test("the build takes a name that only ends in import", () => {
  expect(() => checkPlugin("reimport(1)", "")).not.toThrow();
});
