import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { drawingBounds } from "../../figure/draw/drawing.js";
import { byKey, figure, figures, group, term, label, sideChoices } from "./fixtures.js";
import { collisions, contains } from "./geometry.js";

const column = figure([..."abcde"].map((key, at) => term(key, 380 - 10 * at, 100 + 5 * at)));
const onRight = (groups, style) => label(column, { groups, style, arrangement: { sides: "right" } }).drawing;
const noteOf = (drawing, text) => drawing.notes.find((note) => note.text === text);
const bottomOf = ({ box }) => box.y + box.height;

it("draws any figure in any style with nothing covering or crossing anything else", () => {
  const arrangements = fc.record({
    sides: sideChoices,
    positions: fc.constantFrom("sliding", "even"),
    leader: fc.constantFrom("auto", "straight"),
  });
  const styles = fc.record({
    groupMarks: fc.constantFrom("none", "headings", "brackets"),
    numbered: fc.boolean(),
    wrapWidth: fc.constantFrom(null, 70),
    tip: fc.constantFrom("auto", "arrow"),
  });
  fc.assert(
    fc.property(figures, arrangements, styles, ({ subject, groups }, arrangement, style) => {
      const { layout, marks, drawing } = label(subject, { groups, arrangement, style });
      const keys = subject.terms.map(({ key }) => key);
      expect(drawing.labels.map(({ key }) => key).sort()).toEqual(keys);
      expect(drawing.leaders.map(({ key }) => key).sort()).toEqual(keys);
      expect(new Set(marks.map(({ id }) => id)).size).toBe(marks.length);

      const admitted = layout.clashes.flatMap(([a, b]) => [`${a} meets ${b}`, `${b} meets ${a}`]);
      expect(collisions(drawing, subject.boundary).filter((each) => !admitted.includes(each))).toEqual([]);

      const bounds = drawingBounds(marks, subject.boundary);
      const corners = [...drawing.labels, ...drawing.notes].flatMap(({ box }) => [
        [box.x, box.y],
        [box.x + box.width, box.y + box.height],
      ]);
      const points = [...drawing.leaders, ...drawing.brackets].flatMap((line) => line.points);
      expect([...corners, ...points].filter((point) => !contains(bounds, point))).toEqual([]);
    }),
    { seed: 1, numRuns: 400 },
  );
});

describe("headings", () => {
  const drawing = onRight([group("Inner", "bc"), group("Outer", "bcd")], { groupMarks: "headings" });

  it("stand between a group and the label before it, the outer above the inner", () => {
    const marks = [
      byKey(drawing.labels, "a"),
      noteOf(drawing, "Outer"),
      noteOf(drawing, "Inner"),
      byKey(drawing.labels, "b"),
    ];
    marks.slice(1).forEach((mark, at) => expect(mark.box.y).toBeGreaterThan(bottomOf(marks[at])));
  });

  it("indent their labels, and the leaders follow", () => {
    expect(drawing.labels.map(({ box }) => box.x - 420)).toEqual([0, 24, 24, 12, 0]);
    expect(drawing.leaders.map(({ points }) => points.at(-1)[0] - 415)).toEqual([0, 24, 24, 12, 0]);
  });

  it("are repeated for each part of a broken group", () => {
    const pins = [..."abcde"].map((key, at) => ({ label: key, side: "right", port: 20 + 60 * at }));
    const { notes } = label(column, { groups: [group("G", "abe")], pins, style: { groupMarks: "headings" } }).drawing;
    expect(notes.map(({ text }) => text)).toEqual(["G", "G"]);
  });

  it("leave room for the height that Figma has measured", () => {
    const choices = { groups: [group("G", "bc")], style: { groupMarks: "headings" }, arrangement: { sides: "right" } };
    const [{ id }] = label(column, choices).drawing.notes;
    const { drawing } = label(column, choices, new Map([[id, { width: 30, height: 60 }]]));
    expect(drawing.notes[0].box).toMatchObject({ width: 30, height: 60 });
    expect(collisions(drawing, column.boundary)).toEqual([]);
  });

  it("on the top are centred over their labels, on a rule", () => {
    const row = figure([term("a", 100, 50), term("b", 200, 50)]);
    const { drawing } = label(row, {
      groups: [group("G", "ab")],
      style: { groupMarks: "headings" },
      arrangement: { sides: "top" },
    });
    const [{ box }] = drawing.notes;
    const [[left, y], [right]] = drawing.brackets[0].points;
    expect([box.x + box.width / 2, (left + right) / 2]).toEqual([150, 150]);
    expect(y).toBeGreaterThan(box.y + box.height);
    expect(y).toBeLessThan(drawing.labels[0].box.y);
  });
});

describe("brackets", () => {
  const spineOf = (drawing, name) => drawing.brackets.find((bracket) => bracket.name === name).points.slice(1, 3);

  it("embrace exactly their group's labels", () => {
    const drawing = onRight([group("G", "bcd")], { groupMarks: "brackets" });
    const [[, top], [, bottom]] = spineOf(drawing, "G");
    const embraced = drawing.labels.filter((mark) => bottomOf(mark) > top && mark.box.y < bottom);
    expect(embraced.map(({ key }) => key)).toEqual(["b", "c", "d"]);
  });

  it("line up when apart, and stand beyond a nested one and its name", () => {
    const drawing = onRight([group("All", "abcd"), group("One", "ab"), group("Two", "cd")], { groupMarks: "brackets" });
    const [all, one, two] = ["All", "One", "Two"].map((name) => spineOf(drawing, name)[0][0]);
    const { box } = noteOf(drawing, "One");
    expect(one).toBe(two);
    expect(all).toBeGreaterThan(box.x + box.width);
  });

  it("are drawn without a name for a group that has none", () => {
    const { brackets, notes } = onRight([group("g", "ab", { name: " " })], { groupMarks: "brackets" });
    expect([brackets.length, notes.length]).toEqual([1, 0]);
  });
});

describe("numbered callouts", () => {
  const parts = [term("Saddle", 50, 40), term("Chain", 60, 250), term("Bell", 350, 30), term("Tyre", 340, 260)];
  const numbered = (subject, groups = []) => label(subject, { groups, style: { numbered: true } }).drawing;
  const numbersOf = ({ notes }) =>
    notes.filter(({ role }) => role === "number").map(({ text, key }) => `${text} ${key}`);
  /** The legend as a reader takes it in, if it is one column. */
  const legendOf = ({ labels, notes }) =>
    [...notes.filter(({ role }) => role === "legend"), ...labels]
      .sort((a, b) => a.box.y - b.box.y || a.box.x - b.box.x)
      .map(({ text, key }) => text ?? key)
      .join(" ");

  it("count down the left side and then down the right, and again after a change", () => {
    expect(numbersOf(numbered(figure(parts)))).toEqual(["1 Saddle", "2 Chain", "3 Bell", "4 Tyre"]);
    const more = numbered(figure([...parts, term("Pedal", 40, 150)]));
    expect(numbersOf(more)).toEqual(["1 Saddle", "2 Pedal", "3 Chain", "4 Bell", "5 Tyre"]);
  });

  it("have a legend that lists each label once, under its groups, after those in none", () => {
    const groups = [group("Front", ["Bell", "Tyre"]), group("Wheel", ["Tyre"]), group("Seat", ["Saddle"])];
    expect(legendOf(numbered(figure(parts, { height: 500 }), groups))).toBe(
      "2 Chain Seat 1 Saddle Front 3 Bell Wheel 4 Tyre",
    );
  });

  it("set a long legend below a wide figure, in columns within its width that split no small group", () => {
    const terms = Array.from({ length: 18 }, (_, at) => term(`Part ${at}`, 300 + 5 * at, 10 + 16 * at));
    const groups = [0, 3, 6, 9, 12, 15].map((at) =>
      group(
        `G${at}`,
        terms.slice(at, at + 3).map(({ key }) => key),
      ),
    );
    const { labels } = numbered(figure(terms), groups);
    expect(labels.filter(({ box }) => box.y < 300 || box.x < 0 || box.x + box.width > 400)).toEqual([]);
    expect(new Set(labels.map(({ box }) => box.x)).size).toBeGreaterThan(2);
    for (const { members } of groups) expect(new Set(members.map((key) => byKey(labels, key).box.x)).size).toBe(1);
  });
});
