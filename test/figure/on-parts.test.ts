import { describe, expect, it } from "vitest";
import { centre, contains, intersect } from "../../figure/geometry.js";
import { isLabel, isLeader } from "../../figure/model/drawing.js";
import { panelsOf } from "../../figure/plan/panels.js";
import { figure, group, inLook, point, term } from "./fixtures.js";

const ring = ({ x, y, width, height }) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];
const [WIDE, NARROW, TINY] = [
  { x: 20, y: 20, width: 200, height: 100 },
  { x: 220, y: 20, width: 60, height: 100 },
  { x: 20, y: 120, width: 24, height: 24 },
];

/** A picture of three outlined rooms. */
function rooms(terms) {
  const isEdge = (x, y) =>
    [WIDE, NARROW, TINY].some((box) => {
      const out = Math.max(box.x - x, x - box.x - box.width, box.y - y, y - box.y - box.height);
      return out === 0;
    });
  const detail = Array.from({ length: 200 * 150 }, (_, at) =>
    isEdge(2 * (at % 200), 2 * Math.floor(at / 200)) ? 255 : 0,
  );
  const ground = { box: { x: 0, y: 0, width: 400, height: 300 }, columns: 200, detail, solid: detail };
  return { ...figure(terms), ground, outline: [ring({ x: 20, y: 20, width: 260, height: 124 })] };
}

function drawn(subject, choices = {}) {
  const { marks, layout } = inLook(subject, "outline", { style: { onParts: true }, ...choices });
  const labels = Object.fromEntries(marks.filter(isLabel).map((mark) => [mark.owner, mark]));
  return {
    labels,
    layout,
    led: marks
      .filter(isLeader)
      .map(({ owner }) => owner)
      .sort(),
  };
}

describe("names on their parts", () => {
  const terms = [
    point("Great hall", 30, 40),
    point("Central vein", 250, 70),
    point("Cupboard", 32, 132),
    point("Paper", 340, 250),
  ];

  it("lie within what the picture shows round their anchors, wrapped if need be, and else keep their leaders", () => {
    const { labels, led, layout } = drawn(rooms(terms));
    expect([led, layout.clashes]).toEqual([["Cupboard", "Paper"], []]);
    expect(contains(WIDE, labels["Great hall"].box)).toBe(true);
    expect(contains(NARROW, labels["Central vein"].box)).toBe(true);
    expect(labels["Central vein"]).toMatchObject({ lines: ["Central", "vein"], align: "center" });
  });

  it("are left to the user's choice for each label, and to required rules", () => {
    const shown = [
      { label: "Great hall", as: "leader" },
      { label: "Cupboard", as: "part" },
    ];
    const { labels, led } = drawn(rooms(terms), { shown, groups: [group("g", ["Central vein"], { required: true })] });
    expect(led).toEqual(["Central vein", "Great hall", "Paper"]);
    expect(centre(labels.Cupboard.box)).toEqual([32, 132]);
    expect(drawn(rooms(terms), { style: {} }).led).toHaveLength(4);
  });

  it("keep off markers, other anchors and each other", () => {
    const [own, other] = [term("Hall", 100, 70), point("Door", 125, 70)];
    const { labels, led } = drawn(rooms([own, other]), { shown: [{ label: "Hall", as: "part" }] });
    expect(led).not.toContain("Hall");
    for (const box of [own.anchor.box, other.anchor.box, labels.Door.box])
      expect(intersect(labels.Hall.box, box)).toBe(false);
  });

  it("keep their leaders where the picture cannot tell what is meant", () => {
    expect(drawn(rooms([point("Hall", 60, 70), term("Spot", 170, 70)])).led).toEqual(["Hall", "Spot"]);
    expect(drawn(rooms([term("Wall", 221, 70)])).led).toEqual(["Wall"]);
    expect(drawn(rooms([term("Hall", 100, 70)])).led).toEqual([]);
  });

  it("stand under no heading of their group", () => {
    const groups = [group("Rooms", ["Great hall"])];
    const { marks } = inLook(rooms(terms), "columns", { groups, style: { onParts: true, groupMarks: "headings" } });
    expect(marks.filter(({ role }) => role === "heading")).toEqual([]);
  });

  it("lie in a given region and off its hole, with no picture", () => {
    const hole = { x: 60, y: 45, width: 120, height: 50 };
    const hall = term("Hall", 120, 70, { anchor: { kind: "point", region: [ring(WIDE), ring(hole)] } });
    const { box } = drawn(figure([hall])).labels.Hall;
    expect([contains(WIDE, box), intersect(hole, box)]).toEqual([true, false]);
  });

  it("keep their leaders if they have several anchors", () => {
    const hall = { ...terms[0], moreAnchors: [[250, 70]] };
    expect(drawn(rooms([hall]), { shown: [{ label: hall.key, as: "part" }] }).led).toHaveLength(2);
  });
});

describe("panels", () => {
  const panels = (outline, more = {}) => panelsOf({ ...figure([point("a", 1, 2)]), outline, ...more }, 12);
  const right = { x: 260, y: 20, width: 120, height: 100 };

  it("are the large pieces of the outline, and no arrow between them", () => {
    expect(panels([WIDE, { x: 230, y: 60, width: 20, height: 10 }, right].map(ring))).toEqual([WIDE, right]);
    expect(panels([WIDE, TINY].map(ring))).toEqual([]);
  });

  it("join pieces that interlock, but not an inset in a free corner", () => {
    const corner = [
      [0, 0],
      [200, 0],
      [200, 60],
      [60, 60],
      [60, 200],
      [0, 200],
    ];
    expect(panels([corner, ring({ x: 100, y: 100, width: 100, height: 100 })])).toHaveLength(2);
    expect(
      panels([
        corner,
        [
          [80, 80],
          [260, 80],
          [260, 20],
          [280, 20],
          [280, 200],
        ],
      ]),
    ).toEqual([]);
  });

  it("take a frame in place of the drawing in it", () => {
    const frame = { x: 250, y: 10, width: 140, height: 140 };
    expect(panels([WIDE, right].map(ring), { panels: [frame] })).toEqual([frame, WIDE]);
  });
});
