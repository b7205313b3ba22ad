// Guards against what Figma is reported to do, and its documentation does not say.
import { describe, expect, it } from "vitest";
import { expectLabeled } from "./support/checks.js";
import { artwork, box, dot, dots, eye, frame, MISSING_FONT, text, texts } from "./support/specs.js";
import { studio } from "./support/studio.js";

describe.each([true, false])("with the fact being %s", (holds) => {
  it("selectionIsUndoStep: the panel's Undo takes back Apply after clicks, and nothing before it", async () => {
    const s = studio({ facts: { selectionIsUndoStep: holds, undoIsImmediate: false } });
    const figure = s.user.add(eye());
    s.user.add(box("The user's last step", 5000, 0, 9, 9));
    const before = s.editor.snapshot();
    const panel = await s.label([figure]);
    await panel.send("select", panel.keys("Lens"));
    s.user.select([figure]);
    await s.settle();
    await panel.send("undo", null);
    expect([panel.last("outcome").state, s.editor.snapshot()]).toEqual(["done", before]);
  });

  it("figJamHasVariables: a board is labeled, and its labels removed", async () => {
    const s = studio({ editorType: "figjam", facts: { figJamHasVariables: holds } });
    const figure = s.user.add(eye());
    await s.label([figure]);
    expectLabeled(s, "Eye", 5);
    await s.open([figure], "remove");
    expect(s.leaders()).toEqual([]);
  });

  it("missingFontsThrow: Apply ends though a font never loads", async () => {
    const s = studio({ facts: { missingFontsThrow: holds } });
    await s.label([s.user.add(frame([artwork(), ...dots(), ...texts({ fontName: MISSING_FONT })]))]);
    expect(s.leaders()).toHaveLength(5);
  });

  it("faultyVariantsThrow: labels copy a variant whose set has an error", async () => {
    const s = studio({ facts: { faultyVariantsThrow: holds } });
    const caption = text("Label", 0, 0, { componentPropertyReferences: { characters: "Words#1:0" } });
    const variant = frame([caption], { type: "COMPONENT", name: "Size=Small", width: 90, height: 15 });
    const set = s.user.add<ComponentSetNode>(
      frame([variant, variant], { type: "COMPONENT_SET", name: "Tag", y: 3000 }),
    );
    const panel = await s.open([s.user.add(frame([artwork(), dot("Lens", 130, 152), dot("Retina", 310, 120)]))]);
    const style = { labelLike: set.children[0].id };
    await panel.send("settings", panel.request({ style }).settings);
    await panel.apply({ style });
    expect(s.text("Retina").ancestors).toContain("Size=Small");
  });
});

describe("a variable font", () => {
  async function remade(interHasAxes: boolean) {
    const s = studio();
    const fontName = { family: "Inter", style: "Regular", variationSettings: { wght: 650 } };
    const note = text("Cornea\nBends the light", 68, 125, { name: "Note", ranges: [{ start: 0, end: 6, fontName }] });
    const figure = s.user.add(frame([artwork(), ...dots(), note, ...texts().slice(1)]));
    await s.label([figure]);
    s.user.delete(s.find("Eye labels"));
    s.editor.host.options.facts.interHasAxes = interHasAxes;
    await s.open([figure], "remove");
    const runs = s.user.find<TextNode>("Note").getStyledTextSegments(["fontName"]);
    return runs.map((run) => [run.end, run.fontName.variationSettings?.wght]);
  }

  it("keeps its axes in text that has to be made again", async () => {
    expect(await remade(true)).toEqual([
      [6, 650],
      [22, 400],
    ]);
  });

  it("comes back without them on a computer where the font is static", async () => {
    expect(await remade(false)).toEqual([[22, undefined]]);
  });
});
