// An anchor that the user drags on the canvas is kept there by Update, or else named.
import { describe, expect, it } from "vitest";
import type { Point } from "../../src/index.js";
import { middle, near } from "./support/checks.js";
import type { Changes } from "./support/panel.js";
import { artwork, box, eye, frame, NAMES, texts } from "./support/specs.js";
import { BOTH_WAYS, studio, type Studio } from "./support/studio.js";
import { update } from "./support/update.js";

const start = (s: Studio, name = "Lens") => s.layer(`Leader: ${name}`).points![0];
const plus = ([x, y]: Point, dx: number, dy: number): Point => [x + dx, y + dy];

/** Updates twice, since the second reads what the first has stored. Gives what the first said. */
async function expectKept(s: Studio, at: Point) {
  const told = await update(s);
  expect(start(s)).toEqual(near(at));
  expect([await update(s), start(s)]).toEqual(["Placed 5 labels.", near(at)]);
  return told;
}

describe.each(BOTH_WAYS)("with the unverified facts $way", ({ facts }) => {
  async function typed(style: Changes["style"] = {}, more = {}) {
    const s = studio({ facts });
    await s.label([s.user.add(frame([artwork(), ...texts()], more))], { style });
    return s;
  }

  async function controls(style: Changes["style"] = {}) {
    const s = studio({ facts });
    const { children } = s.user.add<FrameNode>(frame(NAMES.map((name, at) => box(name, 70 * at, 50 * at, 60, 40))));
    await s.label(children, { style, look: "columns" });
    return { s, control: children[1] };
  }

  describe("an anchor that is a point", () => {
    it("stays where its dot was dragged after the frame was nudged, and the others follow the frame", async () => {
      const s = await typed();
      const [was, other] = [start(s), start(s, "Retina")];
      s.user.drag(s.find("Eye"), 6, -4);
      s.user.drag(s.find("Dot: Lens"), 20, 60);
      expect(await expectKept(s, plus(was, 20, 60))).toContain("check the anchors that you dragged: “Lens”.");
      expect(start(s, "Retina")).toEqual(near(plus(other, 6, -4)));
    });

    it("goes along with a frame that is moved far away after the drag", async () => {
      const s = await typed();
      const was = start(s);
      s.user.drag(s.find("Dot: Lens"), 20, 60);
      s.user.drag(s.find("Eye"), 1000, 0);
      await expectKept(s, plus(was, 1020, 60));
    });

    it.each([
      ["dot", ["Dot: Lens", "Lens"]],
      ["dot", ["Dot: Lens", "Leader: Lens", "Lens"]],
      ["dot", ["Dot: Lens", "Leader: Lens"]],
      ["arrow", ["Arrow: Lens"]],
      ["none", ["Leader: Lens"]],
      ["none", ["Leader: Lens", "Lens"]],
    ] as const)("with the tip %s, follows a drag of %j", async (tip, layers) => {
      const s = await typed({ tip }, { clipsContent: false });
      const was = start(s);
      s.user.drag(s.find(...layers), -10, 60);
      const label = s.text("Lens").box;
      expect(await expectKept(s, plus(was, -10, 60))).toBe("Placed 5 labels.");
      if (layers.at(-1) === "Lens") expect(s.text("Lens").box).toEqual(near(label));
    });

    it.each(["dot", "none"] as const)("with the tip %s, stays when all the labels are moved", async (tip) => {
      const s = await typed({ tip });
      const was = start(s);
      s.user.drag(s.find("Eye labels"), 9, 9);
      expect(await expectKept(s, was)).toBe("Placed 5 labels.");
    });

    it("stays under its dot when the leader alone is dragged, which is named", async () => {
      const s = await typed();
      const was = start(s);
      s.user.drag(s.find("Leader: Lens"), 0, 40);
      expect(await expectKept(s, was)).toContain("go back to their places: “Leader: Lens”.");
    });
  });

  describe("the anchor of a control", () => {
    it.each([
      ["dot", "Dot: Lens"],
      ["none", "Leader: Lens"],
    ] as const)("with the tip %s, follows %s, and the control stays", async (tip, dragged) => {
      const { s, control } = await controls({ tip });
      const [was, place] = [start(s), control.absoluteBoundingBox];
      s.user.drag(s.find(dragged), 25, 70);
      await expectKept(s, plus(was, 25, 70));
      expect(control.absoluteBoundingBox).toEqual(place);
      await s.open(s.find("Eye"), "remove");
      expect(s.editor.layers().map(({ name }) => name)).toEqual(["Eye", ...NAMES]);
    });

    it("is still the control when the two are moved together", async () => {
      const { s, control } = await controls();
      s.user.drag([control, ...s.find("Dot: Lens", "Leader: Lens")], 0, 120);
      expect(await update(s)).toBe("Placed 5 labels.");
      expect((await s.open(s.find("Eye"))).pairs.Lens).toBe("Lens");
    });
  });

  it.each(["Dot: Lens", "Leader: Lens"])("a marker stays when %s is dragged off it, which is named", async (name) => {
    const s = studio({ facts });
    await s.label([s.user.add(eye())], { style: { tip: "dot" } });
    const marker = middle(s.layer("Ellipse 2").box);
    s.user.drag(s.find(name), 20, 60);
    expect(await expectKept(s, marker)).toContain(`go back to their places: “${name}”.`);
  });
});
