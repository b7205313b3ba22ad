import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bucket } from "../../figure/bucket.js";
import { distance, contains } from "../../figure/geometry.js";
import { LOOKS, withLook } from "../../figure/plan/looks.js";
import { planFigure } from "../../figure/plan/plan.js";
import { layOut } from "../../figure/plan/lay-out.js";
import { bestLook, scoreLook, scoreByCause } from "../../figure/plan/score.js";
import { pierces, segmentsOf } from "../../figure/segments.js";
import { control, figure, figures, group, inLook, term, measure, point, settings } from "./fixtures.js";
import { collisions } from "./geometry.js";

const looks = LOOKS.map(({ id }) => id);

/** A C that opens to the right, and an island in its mouth. */
const BAYS = [
  [
    [0, 0],
    [400, 0],
    [400, 40],
    [120, 60],
    [100, 240],
    [400, 260],
    [400, 300],
    [0, 300],
  ],
  [
    [330, 130],
    [370, 150],
    [330, 170],
  ],
];

it("keeps a bracket by its labels when only its name would lie on an island", () => {
  const ring = (left, top, right, bottom) => [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
  const outline = [ring(0, 0, 100, 300), ring(190, 100, 400, 200)];
  const subject = { ...figure([term("a", 95, 140), term("b", 95, 165)]), outline };
  const groups = [group("Islanders", "ab")];
  const { drawing } = inLook(subject, "outline", { groups, style: { groupMarks: "brackets" } });
  expect(drawing.notes.map(({ text }) => text)).toEqual(["Islanders"]);
  expect(Math.max(...drawing.brackets[0].points.map(([x]) => x))).toBeLessThan(190);
  expect(collisions(drawing, subject.boundary, { outline })).toEqual([]);
});

describe("every look", () => {
  const styles = fc.record({
    groupMarks: fc.constantFrom("none", "headings", "brackets"),
    numbered: fc.boolean(),
    balloons: fc.boolean(),
  });
  const neighbour = (x, y) => ({ id: `${x}`, name: "Screen", box: { x, y, width: 400, height: 300 } });
  const neighbours = fc.subarray([neighbour(-620, 0), neighbour(640, 20), neighbour(10, 520)]);

  it.each(looks)("%s draws headings, brackets and numbers that cover and cross nothing", (look) => {
    fc.assert(
      fc.property(figures, styles, neighbours, ({ subject, groups }, style, neighbours) => {
        const seen = { ...subject, outline: BAYS, neighbours };
        const { plan, layout, drawing } = inLook(seen, look, { groups }, { style });
        expect(drawing.labels.map(({ key }) => key).sort()).toEqual(subject.terms.map(({ key }) => key));
        const named = groups.filter(({ name, members }) => name !== "" && members.length > 0);
        const headings = drawing.notes.filter(({ role }) => role === "heading");
        expect(headings.length).toBeGreaterThanOrEqual(style.groupMarks === "none" ? 0 : named.length);

        const admitted = layout.clashes.flatMap(([a, b]) => [`${a} meets ${b}`, `${b} meets ${a}`]);
        const outline = plan.arrangement.boundary === "outline" ? BAYS : undefined;
        const found = collisions(drawing, subject.boundary, { outline, neighbours });
        expect(found.filter((each) => !admitted.includes(each))).toEqual([]);
      }),
      { seed: 3, numRuns: 12 },
    );
  });
});

describe("the legend of Numbered", () => {
  const terms = [..."abcdefghijk"].map((key, at) =>
    control(key, { x: at < 6 ? 10 : 350, y: 40 + 40 * (at % 6), width: 40, height: 20 }),
  );
  const legendOf = (groups) => inLook(figure(terms), "numbered", { groups }).drawing;

  it("counts from the top left, and lists ungrouped labels before any heading", () => {
    const { notes, labels } = legendOf([group("G", "bc"), group("H", "hi")]);
    expect(
      notes
        .filter(({ role }) => role === "legend")
        .map(({ text }) => text)
        .join(" "),
    ).toBe("1 2 7 8 9 10 11 G 3 4 H 5 6");
    expect(labels[0].key).toBe("a");
  });

  it("gives a group numbers in a row, though it stands in pieces round the figure", () => {
    const round = [point("a", 200, 20), point("b", 380, 150), point("c", 210, 280), point("d", 20, 160)];
    const pins = ["top", "right", "bottom", "left"].map((side, at) => ({ label: "abcd"[at], side, port: null }));
    const { notes } = inLook(figure(round), "numbered", { groups: [group("G", "ac")], pins }).drawing;
    expect(notes.filter(({ role }) => role === "legend").map(({ text }) => text)).toEqual(["3", "4", "G", "1", "2"]);
  });

  it("leaves no column with a single line", () => {
    const columns = bucket(legendOf([]).labels, ({ box }) => box.x);
    expect([...columns.values()].map(({ length }) => length)).toEqual([4, 4, 3]);
  });
});

describe("a drawing on a sheet with margins", () => {
  const sheet = { x: 0, y: 0, width: 600, height: 300 };
  const onSheet = (...terms) => ({
    ...figure(terms, sheet),
    outline: [
      [
        [200, 10],
        [400, 10],
        [400, 290],
        [200, 290],
      ],
    ],
  });
  const parts = [
    point("Stem", 230, 100),
    point("The outer wall of the ovary, in section", 370, 160),
    point("Root", 220, 221),
  ];
  const off = ({ drawing }) => drawing.labels.filter(({ box }) => !contains(sheet, box)).map(({ key }) => key);

  it("has its columns in those margins, wrapped to them", () => {
    expect(off(inLook(onSheet(...parts), "columns"))).toEqual([]);
  });

  it("has a label that would cross the sheet's edge brought in, unless it is pinned there", () => {
    // The nearest way out is upward, where the sheet has 10 px of margin.
    const subject = onSheet(...parts, point("Tip", 245, 25));
    expect(off(inLook(subject, "outline"))).toEqual([]);
    const pins = [{ label: "Tip", side: "top", port: 245, at: [245, -5] }];
    expect(off(inLook(subject, "outline", { pins }))).toEqual(["Tip"]);
  });

  it("is more than a few markers", () => {
    const outline = [
      [
        [228, 98],
        [232, 98],
        [230, 102],
      ],
    ];
    expect(inLook({ ...onSheet(...parts), outline }, "columns").plan.frame).toEqual(sheet);
  });

  it("is not what a screen is, whose margins are part of it", () => {
    const subject = onSheet(control("Button", { x: 250, y: 100, width: 100, height: 30 }));
    expect(inLook(subject, "columns").plan.frame).toEqual(sheet);
  });
});

describe("choosing a look", () => {
  const subject = figure([term("a", 100, 50), term("b", 200, 150)]);
  const chosen = settings({
    groups: [group("G", "ab")],
    pins: [{ label: "a", side: "left", port: 10 }],
    arrangement: { keepClearOf: ["1:2"], margin: 30 },
    style: { dash: "dotted", groupMarks: "brackets" },
  });

  it.each(looks)("%s leaves nothing behind in the next, and keeps what the user chose", (look) => {
    expect(withLook(subject, withLook(subject, chosen, look), "columns")).toEqual({
      ...chosen,
      look: "columns",
      style: { ...chosen.style, fine: true },
    });
  });

  it("is what makes the plan look at the artwork", () => {
    const box = { x: 10, y: 10, width: 80, height: 20 };
    const plain = figure([control("a", box)]);
    const seen = { ...plain, outline: BAYS, obstacles: [box], neighbours: [{ id: "n", box: { ...box, x: 500 } }] };
    expect(planFigure(seen, settings(), measure).problem).toEqual(planFigure(plain, settings(), measure).problem);
    const { problem } = planFigure(seen, withLook(seen, settings(), "outline"), measure);
    expect([problem.sites[0].within, problem.obstacles.length, problem.outline]).toEqual([box, 2, BAYS]);
  });
});

describe("the best look", () => {
  const best = (subject) =>
    bestLook(
      looks.map((look) => {
        const { plan, layout } = inLook(subject, look);
        return { look, score: scoreLook(plan, layout), layout };
      }),
    );
  const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const ellipse = (width, height, angle, share = 1) => [
    (width / 2) * (1 + share * Math.cos(angle)),
    (height / 2) * (1 + share * Math.sin(angle)),
  ];
  const oval = (width, height, terms) => ({
    ...figure(terms, { width, height }),
    outline: [times(40, (at) => ellipse(width, height, (at * Math.PI) / 20))],
  });

  it("is Columns for an upright figure", () => {
    const terms = times(12, (at) => point(`Segment ${at}`, 60 + ((at * 37) % 80), 70 + 50 * at));
    expect(best(oval(200, 700, terms)).look).toBe("columns");
  });

  it("minds slants and ragged edges more beside an upright figure than round a wide one", () => {
    const terms = times(5, (at) => point(`Segment ${at}`, 300 + 3 * at, 140 + 2 * at));
    const { plan, layout } = inLook(oval(400, 300, terms), "outline");
    const [wide, upright] = [200, 800].map((height) =>
      scoreByCause({ ...plan, frame: { ...plan.frame, height } }, layout),
    );
    expect(Math.min(wide.slant, wide.edge)).toBeGreaterThan(0);
    expect([upright.slant, upright.edge]).toEqual([4 * wide.slant, 4 * wide.edge]);
  });

  it("is All round for a screenshot, where no leader runs through a word or along the one that it names", () => {
    const words = times(6, (at) => ({ x: 40 + 130 * (at % 2), y: 40 + 37 * at, width: 100, height: 12 }));
    const terms = [0, 3, 5].map((at) => point(`Field ${at}`, words[at].x + 50 + at, words[at].y + 6));
    const subject = { ...figure([...terms, point("Title", 400, 20)], { width: 800, height: 400 }), words };
    const { look, layout } = best(subject);
    expect(look).toBe("all-round");
    const level = layout.labels.flatMap(({ leader }) => segmentsOf(leader)).filter(([a, b]) => a[1] === b[1]);
    expect(level.filter((leg) => distance(...leg) > 12 && words.some((word) => pierces(leg, word)))).toEqual([]);
  });

  it("is Outline for a wide one that leaves its box half empty", () => {
    const along = times(12, (at) => [40 + 65 * at, 25 + 41 * at]);
    const terms = along.map(([x, y], at) => point(`Segment ${at}`, x, y + (at % 2 ? 12 : -12)));
    const band = [
      [0, 0],
      [50, 0],
      [800, 470],
      [800, 500],
      [750, 500],
      [0, 30],
    ];
    expect(best({ ...figure(terms, { width: 800, height: 500 }), outline: [band] }).look).toBe("outline");
  });

  it("is Pinout for a board with headers along its top and bottom", () => {
    const pins = times(20, (at) => point(`GPIO ${at} (ADC)`, 100 + 20 * (at % 10), at < 10 ? 15 : 285));
    const { look, layout } = best(figure(pins, { width: 500, height: 300 }));
    expect([look, layout.bends]).toEqual(["pinout", 0]);
  });

  it("is Pinout for short names too, which level rows could hold only by staggering them", () => {
    const pins = times(16, (at) => point(`PA${at}`, 100 + 20 * (at % 8), at < 8 ? 15 : 285));
    expect(best(figure(pins, { width: 500, height: 300 })).look).toBe("pinout");
  });

  it("is All round for a toolbar, with the labels above it", () => {
    const boxes = times(9, (at) => ({ x: 150 + 60 * at, y: 10, width: 32, height: 28 }));
    const terms = boxes.map((box, at) => control(`Tool ${at}`, box));
    const { look, layout } = best({ ...figure(terms, { width: 820, height: 260 }), obstacles: boxes });
    expect([look, ...new Set(layout.labels.map(({ side }) => side))]).toEqual(["all-round", "top"]);
  });

  it("is never one whose labels found no room", () => {
    const subject = { ...figure([term("a", 200, 150)]), artboard: { x: 0, y: 0, width: 400, height: 300 } };
    const { plan, layout } = inLook(subject, "columns", { arrangement: { onArtboard: true } });
    expect(scoreLook(plan, layOut({ problem: plan.problem, mayGrow: [] }).layout)).toBe(Infinity);
    // The nearest layout is judged by how far it spills.
    const free = inLook(subject, "columns");
    expect(scoreByCause(plan, layout).offSheet).toBeGreaterThan(0);
    expect(scoreByCause(free.plan, free.layout).offSheet).toBeUndefined();
    expect(scoreLook(plan, layout)).toBeGreaterThan(scoreLook(free.plan, free.layout));
  });
});
