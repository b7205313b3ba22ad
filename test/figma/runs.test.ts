// Emphasis and details on the canvas: written, read back, edited by hand and made again.
import { describe, expect, it } from "vitest";
import type { Wording } from "../../figure/model/wording.js";
import { expectLabeled } from "./support/checks.js";
import { artwork, dot, eye, frame, PARTS, text } from "./support/specs.js";
import { studio, type Studio } from "./support/studio.js";
import { update } from "./support/update.js";

const LATIN = [{ text: "Lens crystallina", italic: true }];
const GAS = [{ text: "CO" }, { text: "2", script: "sub" as const }, { text: " in", bold: true }];

const node = (s: Studio, characters: string) =>
  s.editor.figma.currentPage.findAllWithCriteria({ types: ["TEXT"] }).find((each) => each.characters === characters)!;
const ranges = (s: Studio, characters: string) =>
  node(s, characters)
    .getStyledTextSegments(["fontName", "fontSize"])
    .map((range) => [range.characters, range.fontName.style, range.fontSize]);

async function worded(wording: Wording, spec = eye(), style = {}) {
  const s = studio();
  const panel = await s.open([s.user.add(spec)]);
  const { key, label } = panel.term("Lens");
  const message = await panel.apply({ style, edits: { renamed: [{ key, ...wording }] } });
  return { s, panel, key, message, size: label.typography.size };
}

describe("a term with more than a name", () => {
  it("is set in ranges, and opens as it was given", async () => {
    const wording: Wording = { text: "CO2 in", runs: GAS, detail: LATIN, fields: [["Qty", "2"]] };
    const { s } = await worded(wording, eye(), { detail: { size: 9 } });
    expect(ranges(s, "CO₂ in\nLens crystallina")).toEqual([
      ["CO₂", "Regular", 12],
      [" in", "Bold", 12],
      ["\n", expect.any(String), 12],
      ["Lens crystallina", "Italic", 9],
    ]);
    const before = s.editor.layers();
    await update(s);
    expect(s.editor.layers()).toEqual(before);
    const term = (await s.open(s.find("Eye"))).term("CO2 in");
    expect(term).toMatchObject({
      ...wording,
      label: { typography: { style: "Regular", size: 12 }, detail: { own: {} } },
    });
    expectLabeled(s, "Eye", 5);
  });

  it("names the letters that Unicode cannot lower, and remembers that they are subscripts", async () => {
    const runs = [{ text: "V" }, { text: "d", script: "sub" as const }];
    const { s, message } = await worded({ text: "Vd", runs });
    expect(message).toContain("“d” in “Vd”");
    expect((await s.open(s.find("Eye"))).term("Vd").runs).toEqual(runs);
  });

  it("keeps what was typed and resized on the canvas, until the style sets another size", async () => {
    const { s } = await worded({ text: "Lens", detail: LATIN });
    s.user.edit(() => {
      const label = node(s, "Lens\nLens crystallina");
      label.insertCharacters(21, " oculi");
      label.setRangeFontSize(5, 27, 7);
    });
    await update(s);
    expect(ranges(s, "Lens\nLens crystallina oculi").at(-1)).toEqual(["Lens crystallina oculi", "Italic", 7]);
    const panel = await s.open(s.find("Eye"));
    expect(panel.term("Lens").detail).toEqual([{ text: "Lens crystallina oculi", italic: true }]);
    await panel.apply({ style: { detail: { size: 11 } } });
    expect(ranges(s, "Lens\nLens crystallina oculi").at(-1)).toEqual(["Lens crystallina oculi", "Italic", 11]);
  });

  it("keeps its detail through translation and being made again, and loses it when asked", async () => {
    const { s, panel, key } = await worded({ text: "Lens", runs: [{ text: "Lens", bold: true }], detail: LATIN });
    await panel.apply({ edits: { renamed: [{ key, text: "Linse" }] } });
    const set = ranges(s, "Linse\nLens crystallina");
    expect([set[0][1], set.at(-1)![1]]).toEqual(["Bold", "Italic"]);
    s.user.edit(() => node(s, "Linse\nLens crystallina").parent!.parent!.remove());
    await update(s);
    expect(ranges(s, "Linse\nLens crystallina")).toEqual(set);
    const again = await s.open(s.find("Eye"));
    await again.apply({ edits: { renamed: [{ key, text: "Linse", runs: [{ text: "Linse" }], detail: [] }] } });
    expect(ranges(s, "Linse")).toEqual([["Linse", "Regular", 12]]);
  });

  it("takes the size of the style for its name, and the detail follows", async () => {
    const { s, panel } = await worded({ text: "Lens", detail: LATIN });
    await panel.apply({ style: { type: { size: 8 } } });
    const set = ranges(s, "Lens\nLens crystallina");
    expect([set[0][2], set.at(-1)]).toEqual([8, ["Lens crystallina", "Italic", 6.8]]);
  });

  it("puts its detail in the second text of a component", async () => {
    const s = studio();
    const texts = [text("1", 0, 0), text("Title", 12, 0), text("Body", 12, 16, { fontSize: 8 })];
    const tag = s.user.add(frame(texts, { type: "COMPONENT", name: "Tag", y: 3000, width: 110, height: 30 }));
    const panel = await s.open([s.user.add(frame([artwork(), ...PARTS.map((part) => dot(...part))]))]);
    await panel.tryApply({ style: { labelLike: tag.id } });
    await panel.apply({ style: { labelLike: tag.id } });
    await update(s);
    const next = await s.open(s.find("Eye"));
    await next.apply({ edits: { renamed: [{ key: next.term("Lens").key, text: "Lens", detail: LATIN }] } });
    await update(s);
    expect(ranges(s, "Lens crystallina")).toEqual([["Lens crystallina", "Italic", 8]]);
    expect((await s.open(s.find("Eye"))).term("Lens").detail).toEqual(LATIN);
    const last = await s.open(s.find("Eye"));
    await last.apply({
      edits: { renamed: [{ key: last.term("Lens").key, text: "Lens", detail: [{ text: "4711" }] }] },
    });
    expect((await s.open(s.find("Eye"))).term("Lens").detail).toEqual([{ text: "4711" }]);
  });
});
