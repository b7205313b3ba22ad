import { expect, it } from "vitest";
import { near } from "./support/checks.js";
import { eye } from "./support/specs.js";
import { studio } from "./support/studio.js";
import { update } from "./support/update.js";
import { NO_EDITS } from "../../figure/model/edits.js";

it.each(["curved", "wavy"] as const)(
  "a %s leader is one cubic, which Update keeps as the user reshaped it",
  async (leader) => {
    const s = studio();
    const panel = await s.label([s.user.add(eye())], { arrangement: { leader }, style: { tip: "arrow" } });
    expect(panel.figure.handPins ?? []).toEqual([]);
    const edited = s.user.find<VectorNode>("Leader: Retina");
    expect(edited.vectorNetwork.segments).toHaveLength(1);
    if (leader === "wavy") expect(edited.vectorNetwork.segments[0].tangentStart!.y).not.toBe(0);
    const { vertices, segments } = edited.vectorNetwork;
    s.user.set(edited, { vectorNetwork: { vertices, segments: [{ ...segments[0], tangentStart: { x: 5, y: -40 } }] } });
    await s.settle();
    await update(s);
    await update(s);
    expect(edited.vectorNetwork.segments).toMatchObject([{ tangentStart: { x: 5, y: -40 } }]);
  },
);

it("a span is stored, and its label follows an end that is dragged on the canvas", async () => {
  const s = studio();
  const panel = await s.label([s.user.add(eye())]);
  await panel.apply({
    shown: [{ label: "wall", as: "span" }],
    edits: {
      ...NO_EDITS,
      added: [{ key: "wall", text: "Wall", point: [395, 10] }],
      moreAnchors: [{ key: "wall", points: [[395, 50]] }],
    },
  });
  const { box } = s.text("Wall");
  await update(s);
  expect(s.text("Wall").box).toEqual(near(box));

  const half = s.user.find<VectorNode>("Leader: Wall");
  const {
    vertices: [end, ...rest],
    segments,
  } = half.vectorNetwork;
  // This is the half from the lower end, which stops at the stem.
  expect(rest).toHaveLength(2);
  s.user.set(half, { vectorNetwork: { vertices: [{ ...end, y: end.y - 8 }, ...rest], segments } });
  await s.settle();
  await update(s);
  expect(s.text("Wall").box.y).toBeCloseTo(box.y - 4, 0);
});
