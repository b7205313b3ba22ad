// What the user did on the canvas is not overruled.
import { describe, expect, it } from "vitest";
import type { Point } from "../../src/index.js";
import { expectLabeled, near, overlap, placedLabels } from "./support/checks.js";
import type { Changes } from "./support/panel.js";
import { artwork, eye, frame, NAMES, texts } from "./support/specs.js";
import { BOTH_WAYS, studio, type Studio } from "./support/studio.js";
import { update } from "./support/update.js";

async function labeled(changes: Changes = {}, options = {}, spec = eye()) {
  const s = studio(options);
  const figure = s.user.add(spec);
  return { s, figure, panel: await s.label([figure], changes) };
}

/** Adds a vertex in the middle of the last segment, as Figma's pen does, and pulls it aside with a curve. */
function bend(s: Studio, name: string) {
  const leader = s.user.find<VectorNode>(name);
  const { vertices, segments } = leader.vectorNetwork;
  const { start, end } = segments.at(-1)!;
  const added = { x: (vertices[start].x + vertices[end].x) / 2, y: vertices[end].y - 25 };
  const halves = [
    { start, end: vertices.length, tangentEnd: { x: -8, y: 0 } },
    { start: vertices.length, end },
  ];
  s.user.set(leader, {
    vectorNetwork: { vertices: [...vertices, added], segments: [...segments.slice(0, -1), ...halves] },
  });
  return leader;
}

const shifted = (points: Point[], dx: number, dy: number) => points.map(([x, y]) => [x + dx, y + dy]);

describe.each(BOTH_WAYS)("with the unverified facts $way", ({ facts }) => {
  it.each([
    ["along its side, onto another label", (s: Studio) => [17.5, s.text("Optic nerve").box.y - s.text("Retina").box.y]],
    ["to the other side", () => [-520, -100]],
    ["above the figure", (s: Studio) => [290 - s.text("Retina").box.x, -160]],
  ])("a label dragged %s stays at that very spot, and the others flow round it", async (_, by) => {
    const { s, panel } = await labeled({}, { facts });
    s.user.drag(s.find("Retina"), ...(by(s) as Point));
    await s.settle();
    const { box } = s.text("Retina");
    expect(panel.figure.handPins).toMatchObject([{ label: panel.term("Retina").key }]);
    for (const round of [1, 2]) {
      await update(s);
      expect(s.text("Retina").box, `update ${round}`).toEqual(near(box));
      expectLabeled(s, "Eye", 5);
    }
  });

  it("a leader bent by hand is kept while its ends stand, and follows its frame", async () => {
    const { s, figure, panel } = await labeled({}, { facts });
    const leader = bend(s, "Leader: Retina");
    const [{ points }, { segments }] = [s.layer("Leader: Retina"), leader.vectorNetwork];
    await s.settle();
    expect(panel.figure.handPins).toMatchObject([{ route: expect.arrayContaining([near([310, 120])]) }]);
    s.user.drag([figure], 50, 30);
    for (const round of [1, 2]) {
      await update(s);
      expect([s.layer("Leader: Retina").points, leader.vectorNetwork.segments], `update ${round}`).toEqual([
        near(shifted(points!, 50, 30)),
        segments,
      ]);
    }
    s.user.drag(s.find("Ellipse 4"), -20, 40);
    await update(s);
    expect(s.layer("Leader: Retina").points![0]).toEqual(near([340, 190]));
    expect(leader.vectorNetwork.segments.filter(({ tangentEnd }) => tangentEnd?.x)).toEqual([]);
  });
});

describe("a hand edit", () => {
  it("is released by dropping its pin", async () => {
    const { s, panel } = await labeled();
    const before = [s.text("Lens").box, s.layer("Leader: Retina").points];
    s.user.drag(s.find("Lens"), -30, 90);
    bend(s, "Leader: Retina");
    await s.settle();
    await panel.apply();
    expect([panel.figure.settings!.pins.length, panel.figure.handPins]).toEqual([2, []]);
    await panel.apply({ pins: [] });
    expect([s.text("Lens").box, s.layer("Leader: Retina").points]).toEqual(near(before));
  });

  const INNOCENT: Record<string, (s: Studio) => unknown> = {
    "typing in the labels": (s) => NAMES.forEach((name) => s.user.type(s.text(name), `${name} and\nmore`)),
    "a larger font": (s) => s.user.set(s.text("Cornea"), { fontSize: 20 }),
    "moving the frame": (s) => s.user.drag(s.find("Eye"), 300, -70),
    "moving the group of labels": (s) => s.user.drag(s.find("Eye labels"), 9, 9),
    "turning the frame": (s) => s.user.set(s.user.find("Eye"), { rotation: 30 }),
    "resizing the frame": (s) => s.user.set(s.user.find("Eye"), { x: -50, width: 520 }),
    "moving an anchor": (s) => s.user.drag(s.find("Ellipse 2"), 9, 40),
  };
  it.each(Object.keys(INNOCENT))("is not read into %s", async (edit) => {
    for (const clipsContent of [true, false]) {
      const { s, panel } = await labeled({}, {}, eye({ clipsContent }));
      INNOCENT[edit](s);
      await s.settle();
      expect([panel.figure.handPins, panel.figure.notices]).toEqual([[], []]);
    }
  });

  it("is found among labels that their frame has left behind", async () => {
    const { s, figure } = await labeled();
    s.user.drag(s.find("Lens"), -30, 90);
    const { box } = s.text("Lens");
    s.user.drag([figure], 1000, 0);
    await update(s);
    expect(s.text("Lens").box).toEqual(near({ ...box, x: box.x + 1000 }));
  });

  /** Drags the end of a leader that is on the picture. */
  function redirect(s: Studio, name: string) {
    const leader = s.user.find<VectorNode>(name);
    const [first, ...rest] = leader.vectorNetwork.vertices;
    const vertices = [{ ...first, x: first.x - 30, y: first.y + 25 }, ...rest];
    s.user.set(leader, { vectorNetwork: { ...leader.vectorNetwork, vertices } });
    return s.layer(name).points;
  }

  it.each(["none", "dot"] as const)(
    "moves an anchor that is a point along with its leader's end (tip: %s)",
    async (tip) => {
      const { s } = await labeled({ style: { tip } }, {}, frame([artwork(), ...texts()]));
      const points = redirect(s, "Leader: Retina");
      for (const round of [1, 2]) {
        await update(s);
        expect(s.layer("Leader: Retina").points, `update ${round}`).toEqual(near(points));
      }
    },
  );

  it("that cannot be kept is named: a leader that was pulled off its marker, and a label that was turned", async () => {
    const { s } = await labeled();
    redirect(s, "Leader: Retina");
    s.user.set(s.text("Lens"), { rotation: 20 });
    expect(await update(s)).toMatch(/go back to their places: “Leader: Retina”.*turned back: “Lens”/);
  });

  it("is kept in a turned figure, and in a copy", async () => {
    const { s } = await labeled({}, {}, eye({ rotation: 25, clipsContent: false }));
    s.editor.close();
    const [copy] = s.user.duplicate(s.find("Eye"), 2000, 0);
    const label = s.user.findAll("Lens")[1];
    s.user.drag([label], -30, 90);
    const box = label.absoluteBoundingBox;
    await s.label([copy]);
    expect(label.absoluteBoundingBox).toEqual(near(box));
  });

  it("pins a number, and says that a line of the legend goes back", async () => {
    const { s, panel } = await labeled({ style: { numbered: true } });
    const [number] = s.user.find<GroupNode>("Numbers").children;
    s.user.drag([number, s.text("Lens")], 0, 33);
    const box = number.absoluteBoundingBox;
    await s.settle();
    expect(panel.figure.notices).toEqual([expect.stringMatching(/go back to their places: “Lens”/)]);
    await panel.apply();
    expect(number.absoluteBoundingBox).toEqual(near(box));
    expect(placedLabels(s).filter((label) => overlap(label.box, box!))).toEqual([]);
  });
});
