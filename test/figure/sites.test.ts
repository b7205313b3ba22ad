import { describe, expect, it } from "vitest";
import { layOut } from "../../figure/plan/lay-out.js";
import { pinAt } from "../../figure/plan/pin-at.js";
import { LOOKS } from "../../figure/plan/looks.js";
import { byKey, control, figure, group, inLook, term, label, point } from "./fixtures.js";
import { collisions, contains } from "./geometry.js";

const looks = LOOKS.map(({ id }) => id);
const three = figure([term("Alpha", 60, 60), term("Beta", 330, 140), term("Gamma", 190, 270)]);
const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
const near = (values) => values.map((value) => expect.closeTo(value));
/** What stands at the end of the label's leader. */
const calloutOf = (drawing, key) => (byKey(drawing.balloons, key) ?? byKey(drawing.labels, key)).box;

describe("where a leader starts", () => {
  it("is a dot that touches the edge of a control, beside the text that would be in its way", () => {
    const box = { x: 200, y: 100, width: 100, height: 60 };
    const text = { x: 320, y: 120, width: 60, height: 20 };
    const { drawing } = inLook({ ...figure([control("Button", box)]), obstacles: [box, text] }, "columns");
    const [[x, y], end] = drawing.leaders[0].points;
    const { tip, stroke } = drawing.leaders[0];
    expect([x - tip.size / 2 - stroke.weight, end[1]]).toEqual([300, y]);
    expect([contains(box, [300, y]), contains(text, [350, y])]).toEqual([true, false]);
  });

  it("is the point inside a shape that is nearest to the label, and not the middle of its box", () => {
    const anchor = {
      kind: "layer",
      box: { x: 100, y: 50, width: 280, height: 200 },
      inside: [
        [200, 70],
        [360.4, 200.3],
      ],
    };
    const { drawing } = inLook(figure([term("Organ", 0, 0, { anchor })]), "columns");
    expect(drawing.leaders[0].points[0]).toEqual([360.4, 200.3]);
  });

  it("is at each of a label's anchors, with one end for all", () => {
    const kidneys = { ...point("Kidneys", 300, 100), moreAnchors: [[320, 160]] };
    const { leaders, labels } = inLook(figure([kidneys]), "outline").drawing;
    expect(leaders.map(({ branch, points }) => [branch, points[0]])).toEqual([
      [undefined, [300, 100]],
      [0, [320, 160]],
    ]);
    expect([labels.length, leaders[0].points.at(-1)]).toEqual([1, leaders[1].points.at(-1)]);
  });
});

describe("where a leader ends", () => {
  it("is level with a title, above its description", () => {
    const titled = term("a", 350, 100, { text: "Title\nof two\nmore lines", label: { titleHeight: 15 } });
    const { leaders, labels } = inLook(figure([titled]), "all-round").drawing;
    expect(leaders[0].points.at(-1)[1] - labels[0].box.y).toBeCloseTo(7.5);
  });

  it("is on a balloon's circle, and aimed at its centre", () => {
    const fan = figure([0, 1, 2].map((at) => point(`p${at}`, 330 + 7 * at, 140 + 9 * at)));
    const { leaders, balloons, notes } = inLook(fan, "numbered").drawing;
    const slanted = leaders.filter(({ points: [from, to] }) => from[0] !== to[0] && from[1] !== to[1]);
    expect(slanted.length).toBeGreaterThan(0);
    for (const { key, points } of leaders) {
      const { box } = byKey(balloons, key);
      const [from, to] = points.map(([x, y]) => Math.hypot(x - middleOf(box)[0], y - middleOf(box)[1]));
      expect([box.height, to]).toEqual(near([box.width, box.width / 2]));
      expect(Math.hypot(points[0][0] - points[1][0], points[0][1] - points[1][1])).toBeCloseTo(from - to, 1);
      expect(middleOf(byKey(notes, key).box)).toEqual(near(middleOf(box)));
    }
  });

  it("is where a turned label begins on top, and where it ends below", () => {
    const { labels } = inLook(figure([point("Top pin", 200, 10), point("Low pin", 200, 290)]), "pinout").drawing;
    expect(labels.map(({ align, rotated, box }) => [align, rotated, box.width, box.height])).toEqual([
      ["left", true, 15, 42],
      ["right", true, 15, 42],
    ]);
  });
});

describe("a label that was dragged on the canvas", () => {
  const spots = [
    ["right", [470.3, 33.7], ({ x, y, height }) => [x, y + height / 2]],
    ["top", [120.5, -41.2], ({ x, y, width, height }) => [x + width / 2, y + height]],
  ];

  it.each([undefined, ...looks])("is drawn at that very spot in the look %s, on any side", (look) => {
    for (const [side, at, innerEdge] of spots) {
      const choices = {
        pins: [{ label: "Beta", side, port: 0, at }],
        groups: [group("G", ["Beta"])],
        style: { groupMarks: "headings" },
      };
      const titled = {
        ...three,
        terms: three.terms.map((each) => ({ ...each, label: { ...each.label, titleHeight: 8 } })),
      };
      const { drawing } = look ? inLook(titled, look, choices) : label(titled, choices);
      expect(innerEdge(calloutOf(drawing, "Beta"))).toEqual(near(at));
    }
  });

  it("keeps its bent leader until the anchor moves", () => {
    const route = [
      [330, 140],
      [350, 90],
      [420, 80],
      [465, 40],
    ];
    const pins = [{ label: "Beta", side: "right", port: 40, at: [470, 40], route }];
    expect(byKey(inLook(three, "columns", { pins }).drawing.leaders, "Beta").points).toEqual(route);
    const moved = figure([term("Beta", 300, 200)]);
    expect(inLook(moved, "columns", { pins }).drawing.leaders[0].points[0]).toEqual([300, 200]);
  });
});

describe("a label that is dragged in the preview", () => {
  it.each([
    [[-30, 200], "left", 200],
    [[420, 77.4], "right", 77],
    [[250, -20], "top", 250],
    [[90, 280], "bottom", 90],
  ])("held at %j slides along the %s side", (held, side, port) => {
    expect(pinAt(inLook(three, "all-round").plan, "Beta", held)).toEqual({ label: "Beta", side, port });
  });

  it.each(["outline", "numbered"])("stays where it is dropped in the look %s", (look) => {
    for (const held of [
      [450, 100],
      [320, -40],
      [-60, 150],
    ]) {
      const pins = [pinAt(inLook(three, look).plan, "Beta", held)];
      expect(middleOf(calloutOf(inLook(three, look, { pins }).drawing, "Beta"))).toEqual(near(held));
    }
  });

  it("skips the few pixels where its straight leader would run over another anchor", () => {
    const inLine = figure([term("Far", 150, 150), term("Near", 300, 150)]);
    const { plan } = inLook(inLine, "outline");
    for (const y of [145, 150, 154]) {
      const pin = pinAt(plan, "Far", [470, y]);
      expect(Math.abs(pin.port - y)).toBeLessThan(15);
      expect(inLook(inLine, "outline", { pins: [pin] }).layout.clashes).toEqual([]);
    }
    expect(pinAt(plan, "Far", [470, 175]).port).toBe(175);
  });
});

describe("what stands beside the figure", () => {
  const note = "Signs the user in and opens the page that they came from";
  const beside = (x) => ({ id: `${x}`, name: "Screen", box: { x, y: 0, width: 400, height: 300 } });
  const notes = figure([term("a", 380, 100, { text: note }), term("b", 20, 200, { text: note })]);

  it("narrows the labels to the room that is left", () => {
    const neighbours = [beside(-520), beside(520)];
    const [free, between] = [notes, { ...notes, neighbours }].map((subject) => inLook(subject, "columns").drawing);
    expect(free.labels.map(({ lines }) => lines.length)).toEqual([3, 3]);
    expect(between.labels.map(({ lines }) => lines.join(" "))).toEqual([note, note]);
    expect(between.labels.filter(({ box }) => box.x < -120 || box.x + box.width > 520)).toEqual([]);
  });

  it("sends a legend to a side that is free", () => {
    const neighbours = [{ id: "below", box: { x: 0, y: 360, width: 400, height: 300 } }];
    const { drawing } = inLook({ ...three, neighbours }, "numbered");
    expect(drawing.labels.filter(({ box }) => box.x < 400 || box.y > 300)).toEqual([]);
  });

  it("counts without a look only where the user asked for it", () => {
    const neighbours = [beside(430)];
    const { drawing } = label({ ...three, neighbours }, { arrangement: { keepClearOf: ["430"] } });
    expect(collisions(drawing, three.boundary, { neighbours })).toEqual([]);
    expect(byKey(label({ ...three, neighbours }).drawing.labels, "Beta").box.x).toBe(420);
  });

  it("keeps labels and their brackets on the artboard", () => {
    const artboard = { x: -200, y: -80, width: 700, height: 460 };
    const choices = {
      groups: [group("Long group name", ["Beta"])],
      arrangement: { onArtboard: true },
      style: { groupMarks: "brackets" },
    };
    const { labels, notes } = inLook({ ...three, artboard }, "all-round", choices).drawing;
    const corners = [...labels, ...notes].flatMap(({ box }) => [
      [box.x, box.y],
      [box.x + box.width, box.y + box.height],
    ]);
    expect([corners.length, corners.filter((corner) => !contains(artboard, corner))]).toEqual([8, []]);
  });
});

describe("spacing that the user did not set", () => {
  const sites = Array.from({ length: 8 }, (_, at) => ({
    id: `${at}`,
    x: 200,
    y: 10 + 2 * at,
    label: { width: 40, height: 16 },
  }));
  const problem = { frame: { x: 0, y: 0, width: 200, height: 400 }, sites, options: { margin: 4 } };

  it("grows until crowded sites are clean, and no other does", () => {
    expect(layOut({ problem, mayGrow: [] }).layout.clashes).not.toEqual([]);
    const grown = layOut({ problem, mayGrow: ["margin", "overhang"] });
    expect(grown.layout.clashes).toEqual([]);
    expect(grown.layout.labels[0].box.x).toBe(200 + grown.problem.options.margin);
    expect(layOut({ problem, mayGrow: ["overhang"] }).problem.options.margin).toBe(4);
  });

  it("is left alone where the first layout is clean", () => {
    const few = { ...problem, sites: sites.slice(0, 1) };
    expect(layOut({ problem: few, mayGrow: ["margin", "overhang"] }).problem).toBe(few);
  });
});

describe("a legend on an artboard", () => {
  const low = figure([80, 160, 240, 320].map((x, at) => point(`Part number ${at}`, x, 285)));
  const fitted = (artboard) => inLook({ ...low, artboard }, "numbered", { arrangement: { onArtboard: true } });
  const off = ({ labels, notes, balloons }, { x, y, width, height }) =>
    [...labels, ...notes, ...balloons].filter(
      ({ box }) => box.x < x || box.y < y || box.x + box.width > x + width || box.y + box.height > y + height,
    );

  it.each([
    ["that leaves no room for balloons before it", { x: -60, y: -60, width: 520, height: 460 }],
    ["with less than its usual distance", { x: -60, y: -60, width: 520, height: 494 }],
    ["that is free only on the left", { x: -180, y: -50, width: 630, height: 400 }],
  ])("takes a strip %s", (_, artboard) => {
    const { drawing } = fitted(artboard);
    expect([drawing.labels.length, off(drawing, artboard), collisions(drawing, low.boundary)]).toEqual([4, [], []]);
  });

  it("is still drawn where it cannot fit, so that the lack can be measured", () => {
    const artboard = { x: -45, y: -45, width: 490, height: 390 };
    const { drawing } = fitted(artboard);
    expect(off(drawing, artboard).length).toBeGreaterThan(0);
    expect([drawing.labels.length, collisions(drawing, low.boundary)]).toEqual([4, []]);
  });
});
