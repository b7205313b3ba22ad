// The legend's table on the canvas.
import { describe, expect, it } from "vitest";
import type { Legend } from "../../figure/model/settings.js";
import { near } from "./support/checks.js";
import { eye, NAMES } from "./support/specs.js";
import { BOTH_WAYS, studio } from "./support/studio.js";
import { update } from "./support/update.js";

describe.each(BOTH_WAYS)("with the unverified facts $way", ({ facts }) => {
  async function listed(legend: Legend) {
    const s = studio({ facts });
    return { s, panel: await s.label([s.user.add(eye())], { style: { numbered: true, legend } }) };
  }

  it("hides the user's texts while there is no list, and shows them again", async () => {
    const { s, panel } = await listed({ place: "none" });
    const shown = () => NAMES.filter((name) => s.text(name).visible);
    await panel.apply();
    expect([shown(), panel.figure.terms.length, panel.figure.notices]).toEqual([[], NAMES.length, []]);
    await panel.apply({ style: { legend: { place: "below" } } });
    expect(shown()).toEqual(NAMES);
    await panel.apply({ style: { legend: { place: "none" } } });
    await panel.send("remove", null);
    expect(shown()).toEqual(NAMES);
  });

  it("stays where it was dragged", async () => {
    const { s, panel } = await listed({ place: "below" });
    s.user.drag([s.user.find("Legend")], 500, -120);
    await s.settle();
    const { box } = s.text("Lens");
    expect(panel.figure.notices).toEqual([]);
    for (const round of [1, 2]) {
      await update(s);
      expect(s.text("Lens").box, `update ${round}`).toEqual(near(box));
    }
  });

  it("lists the rows of other figures among its own, and a shared part once", async () => {
    const { s, panel } = await listed({ place: "right" });
    const [key] = panel.keys("Lens");
    const lens = { text: "Lens", number: "10" };
    await panel.apply({ edits: { renamed: [{ key, ...lens }] }, moreRows: [{ text: "Eyelid", number: "0" }, lens] });
    const rows = s.user.find<GroupNode>("Legend").children as TextNode[];
    const names = [...rows].sort((a, b) => a.y - b.y).flatMap(({ characters }) => characters.match(/^\D+$/) ?? []);
    expect([names[0], names.length]).toEqual(["Eyelid", NAMES.length + 1]);
  });
});
