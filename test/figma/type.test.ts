// The font, size and colour of the settings, on labels that exist already.
import { describe, expect, it } from "vitest";
import { colorOf } from "../../plugin/canvas/paint.js";
import { eye } from "./support/specs.js";
import { studio } from "./support/studio.js";

const type = { family: "Helvetica", size: 8, color: "#003366" };

function drawing() {
  const s = studio({ missingFonts: ["Missing"] });
  const figure = s.user.add(eye());
  const nerve = s.user.find("Optic nerve") as TextNode;
  s.user.edit(() => nerve.setRangeFontName(0, 3, { family: "Inter", style: "Bold Italic" }));
  const runs = () =>
    s.user
      .edit(() => nerve.getStyledTextSegments(["fontName", "fontSize", "fills"]))
      .map(({ fontName, fontSize, fills }) => [fontName.family, fontName.style, fontSize, colorOf(fills)].join());
  return { s, figure, nerve, runs };
}

describe("the type in Style", () => {
  it("sets the user's texts as previewed, with their emphasis, until Remove labels", async () => {
    const { s, figure, runs } = drawing();
    const before = s.editor.snapshot();
    const panel = await s.label([figure], { style: { type } });
    expect(runs()).toEqual(["Helvetica,Bold Oblique,8,#003366", "Helvetica,Regular,8,#003366"]);
    expect(panel.drawing.labels.map(({ typography }) => typography)).toMatchObject(Array(5).fill(type));
    await panel.apply({ style: { type: { ...type, size: 20 } } });
    await panel.send("remove", null);
    expect(s.editor.snapshot()).toEqual(before);
  });

  it("gives way to their own when it is withdrawn, and to a later change by hand", async () => {
    const { s, figure, nerve, runs } = drawing();
    const own = runs();
    const panel = await s.label([figure], { style: { type } });
    await panel.apply({ style: { type: undefined } });
    expect(runs()).toEqual(own);
    await panel.apply({ style: { type } });
    s.user.edit(() => (nerve.fontSize = 15));
    await s.settle();
    await panel.apply();
    await panel.send("remove", null);
    expect(runs()).toEqual(own.map((run) => run.replace(",12,", ",15,")));
  });

  it("is that of the name, though its detail is longer", async () => {
    const { s, figure, runs } = drawing();
    const panel = await s.open([figure]);
    const [key] = panel.keys("Optic nerve");
    await panel.apply({
      edits: { renamed: [{ key, text: "Optic nerve", detail: [{ text: "Nervus opticus, the second" }] }] },
    });
    const own = runs();
    await panel.apply({ style: { type: { ...type, size: 24 } } });
    expect(runs()[1]).toBe("Helvetica,Regular,24,#003366");
    expect(runs().at(-1)).toMatch(/^Helvetica,Regular,2[0-3]/);
    await panel.send("remove", null);
    expect(runs()).toEqual(own);
  });

  it("is refused in a missing font, with nothing changed", async () => {
    const { s, figure } = drawing();
    const before = s.editor.snapshot();
    const outcome = await (await s.open([figure])).tryApply({ style: { type: { family: "Missing" } } });
    expect(outcome).toMatchObject({ state: "failed", message: expect.stringContaining("“Missing” is not available") });
    expect(s.editor.snapshot()).toEqual(before);
  });

  it("leaves one label and its leader a colour of their own", async () => {
    const { s, figure, runs } = drawing();
    const panel = await s.open([figure]);
    const [label] = panel.keys("Optic nerve");
    await panel.apply({ colors: [{ label, color: "#cc0000" }] });
    const red = panel.drawing.leaders.filter(({ stroke }) => stroke.color === "#cc0000");
    expect([red.map(({ owner }) => owner), runs()[1]]).toEqual([[label], "Inter,Regular,12,#cc0000"]);
    await panel.apply({ colors: [] });
    expect(runs()[1]).toBe("Inter,Regular,12,#000000");
  });
});
