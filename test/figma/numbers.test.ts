import { expect, it } from "vitest";
import type { Panel } from "./support/panel.js";
import { eye } from "./support/specs.js";
import { restore } from "./support/stored.js";
import { studio, type Studio } from "./support/studio.js";

const numbersOf = ({ figure }: Panel) => Object.fromEntries(figure.terms.map(({ text, number }) => [text, number]));
const layers = (s: Studio) => s.user.find<GroupNode>("Numbers").children as TextNode[];
const shown = (s: Studio) =>
  layers(s)
    .map(({ characters }) => characters)
    .sort();
const added = (text: string) => [{ key: text, text, point: [200, 20] as [number, number] }];

async function numbered() {
  const s = studio();
  const panel = await s.label([s.user.add(eye())], { style: { numbered: true } });
  return { s, panel, before: numbersOf(panel) };
}

it("keeps the numbers through another layout, and while names are shown", async () => {
  const { panel, before } = await numbered();
  expect(Object.values(before).sort()).toEqual(["1", "2", "3", "4", "5"]);
  await panel.apply({ style: { numbered: false } });
  await panel.apply({ style: { numbered: true }, arrangement: { sides: "top" }, edits: { added: added("Lid") } });
  expect(numbersOf(panel)).toEqual({ ...before, Lid: "6" });
});

it.each([true, false])("never gives a deleted number again (in one Apply: %s)", async (atOnce) => {
  const { s, panel } = await numbered();
  const deleted = [panel.figure.terms.find(({ number }) => number === "5")!.key];
  if (!atOnce) await panel.apply({ edits: { deleted } });
  await panel.apply({ edits: { added: added("Lid"), deleted: atOnce ? deleted : [] } });
  expect(shown(s)).toEqual(["1", "2", "3", "4", "6"]);
});

it("takes a number that is typed on the canvas, which the panel can then change", async () => {
  const { s } = await numbered();
  s.user.type(
    layers(s).find(({ characters }) => characters === "2")!,
    "12a",
  );
  const panel = await s.open(s.find("Eye"));
  const { key, text } = panel.figure.terms.find(({ number }) => number === "12a")!;
  expect(panel.figure.handPins).toEqual([]);
  await panel.apply();
  expect(s.editor.layers().filter(({ characters }) => characters === "12a")).toHaveLength(2);
  expect(await panel.apply({ edits: { renamed: [{ key, text, number: "3" }] } })).toContain("Number 3 is given to");
  expect(shown(s)).toEqual(["1", "3", "3", "4", "5"]);
});

it.each(["version-1/numbered", "version-2/balloons"])("keeps the numbers that %s shows", async (fixture) => {
  const s = studio();
  restore(s, fixture, false);
  const byLayer = () =>
    layers(s)
      .map(({ id, characters }) => `${id} ${characters}`)
      .sort();
  const before = byLayer();
  await s.label(s.find("Eye"), { arrangement: { sides: "left" }, orders: [], pins: [] });
  expect(byLayer()).toEqual(before);
});
