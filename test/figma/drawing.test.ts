import { describe, expect, it } from "vitest";
import type { Point } from "../../src/index.js";
import { middle, near } from "./support/checks.js";
import type { Changes, Panel } from "./support/panel.js";
import { artwork, box, eye, frame, MARKS, NAMES, texts } from "./support/specs.js";
import { BOTH_WAYS, studio, type Studio } from "./support/studio.js";
import { isLeader } from "../../figure/model/drawing.js";

const STYLES: Record<string, Changes> = {
  plain: {},
  "dashed, with arrows and a halo": { style: { dash: "dashed", tip: "arrow", halo: true, weight: 2, cornerRadius: 9 } },
  "dotted and coloured by group": { style: { dash: "dotted", tip: "dot", colorByGroup: true, groupMarks: "headings" } },
  "bracketed, above and below": { style: { groupMarks: "brackets" }, arrangement: { sides: "top-bottom" } },
  numbered: { style: { numbered: true, color: "#aa3300" } },
  "straight and wrapped": { style: { wrapWidth: 45 }, arrangement: { leader: "straight" } },
};

function groupsOf(panel: Panel): Changes {
  const rule = { enabled: true, required: false };
  const front = { ...rule, id: "a", name: "Front", members: panel.keys("Cornea", "Lens") };
  return { groups: [front, { ...rule, id: "b", name: "Back", members: panel.keys("Retina", "Optic nerve") }] };
}

/** The document holds what the drawing says and nothing else, for a boundary at the origin. */
function expectDrawn(s: Studio, { drawing, figure }: Panel) {
  const textOf = (key: string) => figure.terms.find((term) => term.key === key)!.text;
  const line = (name: string, points: Point[], { color, weight }: { color: string; weight: number }) =>
    expect(s.layer(name)).toMatchObject({
      type: "VECTOR",
      points: near(points, 3),
      stroke: color,
      strokeWeight: weight,
    });
  let layers = drawing.labels.length + drawing.notes.length + drawing.brackets.length;
  for (const { key, points, haloPoints = points, stroke, tip } of drawing.leaders) {
    const name = textOf(key);
    line(`Leader: ${name}`, points, stroke);
    const { dash: dashPattern, cornerRadius } = stroke;
    expect(s.layer(`Leader: ${name}`)).toMatchObject(near({ dashPattern, cornerRadius, caps: ["ROUND", "ROUND"] }, 3));
    if (stroke.halo) line(`Halo: ${name}`, haloPoints, stroke.halo);
    if (tip?.kind === "dot") {
      const { box, fill } = s.layer(`Dot: ${name}`);
      expect([middle(box), box.width, fill]).toEqual(near([points[0], tip.size, stroke.color], 3));
    } else if (tip) {
      const [apex, left, right] = s.layer(`Arrow: ${name}`).points!;
      expect(apex).toEqual(near(points[0], 3));
      expect(Math.hypot((left[0] + right[0]) / 2 - apex[0], (left[1] + right[1]) / 2 - apex[1])).toBeCloseTo(tip.size);
    }
    layers += 1 + Number(stroke.halo !== null) + Number(tip !== null);
  }
  for (const { name, points, stroke } of drawing.brackets) line(`Bracket: ${name}`, points, stroke);
  const drawn = s.editor.layers().filter(({ ancestors, type }) => ancestors.includes("Eye labels") && type !== "GROUP");
  const lettered = [...drawing.labels.map((mark) => ({ ...mark, text: textOf(mark.key) })), ...drawing.notes];
  const edge = ({ x, width }: Rect, align: string) => x + width * ["left", "center", "right"].indexOf(align) * 0.5;
  for (const { text, box, align } of lettered) {
    const found = drawn.filter(({ characters }) => characters === text);
    const places = found.map((layer) => [edge(layer.box, align), middle(layer.box)[1], layer.textAlign]);
    expect(places).toContainEqual(near([edge(box, align), middle(box)[1], align.toUpperCase()], 2));
  }
  expect(drawn).toHaveLength(layers);
}

describe.each(BOTH_WAYS)("Apply, with the unverified facts $way", ({ facts }) => {
  it("draws each style exactly, leaving nothing of the one before", async () => {
    const s = studio({ facts });
    s.user.add(eye());
    const panel = await s.open(s.find(...MARKS));
    const { settings } = panel.request();
    for (const changes of [...Object.values(STYLES), {}]) {
      const style = { ...settings.style, ...changes.style };
      await panel.apply({
        ...groupsOf(panel),
        style,
        arrangement: { ...settings.arrangement, ...changes.arrangement },
      });
      expectDrawn(s, panel);
    }
  });

  const STARTS = {
    "dots and text": eye({ x: 10.3, y: 20.7, clipsContent: false }),
    "text alone": frame([artwork(), ...texts()], { x: 10.3, y: 20.7, rotation: 12 }),
    "layers alone": frame(NAMES.map((name, at) => box(name, 20 + at * 70, 20 + at * 50, 60, 40))),
  };
  describe.each(Object.keys(STARTS) as (keyof typeof STARTS)[])("from %s", (start) => {
    it.each(Object.keys(STYLES))("changes nothing the second time: %s", async (style) => {
      const s = studio({ facts });
      const figure = s.user.add(STARTS[start]);
      const first = await s.open([figure]);
      await first.apply({ ...groupsOf(first), ...STYLES[style] });
      const once = s.editor.snapshot();
      const second = await s.open([figure]);
      await second.apply();
      expect(second.drawing).toEqual(first.drawing);
      expect(s.editor.snapshot()).toEqual(once);
    });
  });
});

describe("the layers", () => {
  it("come out in one named group, sorted by kind, with the halos beneath every leader", async () => {
    const s = studio();
    s.user.add(eye());
    const panel = await s.open(s.find(...MARKS));
    await panel.apply({ ...groupsOf(panel), style: { halo: true, tip: "dot", groupMarks: "brackets" } });
    const names = (parent: string) => s.user.find<GroupNode>(parent).children.map(({ name }) => name);
    expect(s.editor.figma.currentPage.children.map(({ name }) => name)).toEqual(["Eye", "Eye labels"]);
    expect(names("Eye labels")).toEqual(["Halos", "Leaders", "Tips", "Brackets", "Headings", "Labels"]);
    expect(names("Leaders")).toEqual(names("Labels").map((name) => `Leader: ${name}`));
  });

  it("go inside a frame that shows them, so that they move with it", async () => {
    const s = studio();
    await s.label([s.user.add(eye({ clipsContent: false }))]);
    expect(s.layer("Eye labels").ancestors).toEqual(["Eye"]);
  });

  it("leave a frame that the user has since set to clip", async () => {
    const s = studio();
    const figure = s.user.add(eye({ clipsContent: false }));
    await s.label([figure]);
    s.user.set(figure, { clipsContent: true });
    await s.label([figure]);
    expect(s.layer("Eye labels")).toMatchObject({ ancestors: [], clipped: false });
  });

  it("keep their numbers on update, with a gap for one that is gone", async () => {
    const s = studio();
    const figure = s.user.add(eye());
    const numbered = { style: { numbered: true }, arrangement: { sides: "right" } } as const;
    const numbers = () =>
      s.editor
        .layers()
        .filter(({ ancestors }) => ancestors.at(-1) === "Numbers")
        .sort((a, b) => a.box.y - b.box.y)
        .map(({ characters }) => characters);
    await s.label([figure], numbered);
    expect(numbers()).toEqual(["1", "2", "3", "4", "5"]);
    const gone = (await s.open([figure])).figure.terms.find(({ anchor }) => anchor.layer?.name === "Ellipse 3")!.number;
    s.user.delete(s.find("Ellipse 3"));
    await s.label([figure]);
    expect(numbers()).toEqual(["1", "2", "3", "4", "5"].filter((number) => number !== gone));
  });
});

describe("FigJam", () => {
  const board = () => {
    const s = studio({ editorType: "figjam" });
    for (const spec of eye().children!) s.user.add(spec);
    return s;
  };
  const types = (s: Studio) => s.leaders().map(({ type }) => type);

  it("gets vectors, or by choice connectors that follow their anchor and label", async () => {
    const s = board();
    const panel = await s.label(s.find(...MARKS));
    expect(panel.last("start").editor).toBe("figjam");
    expect(types(s)).toEqual(Array(5).fill("VECTOR"));

    await panel.apply({ style: { connectors: true }, arrangement: { sides: "right" } });
    expect(types(s)).toEqual(Array(5).fill("CONNECTOR"));
    const { connectorStart, connectorEnd, connectorEndStrokeCap } = s.user.find<ConnectorNode>("Leader: Lens");
    expect({ connectorStart, connectorEnd, connectorEndStrokeCap }).toMatchObject({
      connectorStart: { endpointNodeId: s.layer("Ellipse 2").id },
      connectorEnd: { endpointNodeId: s.text("Lens").id, magnet: "LEFT" },
      connectorEndStrokeCap: "NONE",
    });
    s.user.drag(s.find("Lens"), 50, 0);
    expect(s.layer("Leader: Lens").points!.at(-1)![0]).toBeCloseTo(s.text("Lens").box.x);
    await s.settle();

    await panel.apply({ arrangement: { leader: "straight" } });
    await panel.apply({ style: { connectors: false } });
    expect(types(s)).toEqual(Array(5).fill("VECTOR"));
  });

  it("attaches a connector to the dot that stands for typed text, and removes both", async () => {
    const s = board();
    const before = s.editor.snapshot();
    await s.label(s.find(...NAMES), { style: { connectors: true } });
    expect(s.user.find<ConnectorNode>("Leader: Lens").connectorStart).toMatchObject({
      endpointNodeId: s.layer("Dot: Lens").id,
    });
    await s.open(s.find("Drawing"), "remove");
    expect(s.editor.snapshot()).toEqual(before);
  });

  it("takes stickies as labels", async () => {
    const s = board();
    const sticky = s.user.add({ type: "STICKY", characters: "Check this", x: 500, y: 0 });
    const panel = await s.label([s.user.find("Ellipse 4"), sticky]);
    expect(panel.pairs).toEqual({ "Check this": "Ellipse 4" });
    expect(sticky.parent?.name).toBe("Labels");
  });

  it("draws vectors in Figma Design, whatever style was last used", async () => {
    const s = studio();
    await s.label([s.user.add(eye())], { style: { connectors: true } });
    expect(types(s)).toEqual(Array(5).fill("VECTOR"));
  });
});

it("writes a curved leader as one vector, and a shape of any outline with its fill", async () => {
  const s = studio();
  s.user.add(eye());
  const panel = await s.open(s.find(...MARKS));
  const request = panel.request();
  const leader = request.drawing.find(isLeader)!;
  const points: Point[] = [
    [100, 100],
    [160, 100],
  ];
  const curved = {
    ...leader,
    points,
    curves: [
      [
        [100, 60],
        [160, 60],
      ] as [Point, Point],
    ],
  };
  const corners: Point[] = [
    [0, 0],
    [20, 0],
    [10, 30],
  ];
  const shape = {
    ...leader,
    id: "balloon:x",
    role: "balloon" as const,
    name: "x",
    points: corners,
    closed: true,
    fill: "#ff0000",
  };
  const drawing = [...request.drawing.map((mark) => (mark === leader ? curved : mark)), shape];
  await panel.send("apply", { ...request, drawing, measured: true });
  expect(s.layer(`Leader: ${leader.name}`).box).toEqual(near({ x: 100, y: 70, width: 60, height: 30 }, 1));
  expect(s.layer("Balloon: x")).toMatchObject({
    type: "VECTOR",
    fill: "#ff0000",
    box: near({ width: 20, height: 30 }),
  });
});
