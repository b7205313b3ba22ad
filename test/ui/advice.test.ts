import fc from "fast-check";
import { expect, test } from "vitest";
import { drawingBounds } from "../../figure/draw/drawing.js";
import { grow } from "../../figure/geometry.js";
import { liveSearch } from "../../ui/state/searching.js";
import { addGroup } from "../../ui/state/groups.js";
import { addOrder, labelSteps } from "../../ui/state/orders.js";
import { applyFix } from "../../ui/state/fixes.js";
import { addPins } from "../../ui/state/pins.js";
import { statusOf } from "../../ui/state/status.js";
import { troubleOf, wantAdvice } from "../../ui/state/trouble.js";
import { arranged, figure, term, openPanel } from "./fixtures.js";
import { byRole } from "../figure/by-role.js";

/** B cannot stand between A and C if those two are together. */
function conflict(arrangement = {}) {
  return addOrder(
    addGroup(arranged({ sides: "right", ...arrangement }), ["a", "c"], "Ends"),
    labelSteps(["a", "b", "c"]),
  );
}

test("the layout is shown before the conflict is sought, and both rules are then marked", async () => {
  const { session, layouts, advice, settle } = openPanel(figure({ settings: conflict() }));
  expect(advice.jobs).toEqual([]);
  await layouts.answerNext();
  expect(byRole(session.get().shown?.drawing).labels).toHaveLength(4);
  expect(troubleOf(session.get())?.broken.size).toBe(1);
  expect(statusOf(session.get()).message).toMatch(/^4 labels placed, but 1 (group is split|order is not kept)\.$/);
  await settle();
  expect(troubleOf(session.get())).toMatchObject({
    conflicting: new Set(["g1", "o2"]),
    reason: { kind: "contradiction" },
  });
});

test("advice about earlier settings is dropped", async () => {
  const { session, layouts, settle } = openPanel(figure({ settings: conflict() }));
  await layouts.answerNext();
  session.edit((settings) => ({ ...settings, groups: [] }));
  await settle();
  expect(session.get().advice).toEqual({ phase: "idle", reason: null, fixes: [], splits: [] });
});

test("an edit that leaves too little room is told how much is missing", async () => {
  const { session, settle } = openPanel(figure({ settings: arranged({ sides: "right", gap: 100 }) }));
  await settle();
  session.edit((now) => arranged({ overhang: 0 }, now));
  await settle();
  expect(session.get().history.present.previous).toHaveLength(4);
  expect(troubleOf(session.get())?.reason?.message).toMatch(/\d+ px more/);
});

test("labels that do not fit on the artboard get the nearest layout, and are told just how much room it lacks", async () => {
  const terms = [term("a", 220, 50, "Title of the page"), term("b", 260, 110)];
  const statusOn = async (artboard) => {
    const { session, settle } = openPanel(figure({ terms, artboard, settings: arranged({ onArtboard: true }) }));
    await settle();
    expect(session.get().shown?.layout.labels).toHaveLength(2);
    return statusOf(session.get());
  };
  const tight = await statusOn({ x: 0, y: 0, width: 400, height: 300 });
  const [, lacking] = /^2 labels placed, but the artboard needs (\d+) px more on the right\.$/.exec(tight.message)!;
  expect(tight.tone).toBe("warning");
  expect((await statusOn({ x: 0, y: 0, width: 400 + Number(lacking), height: 300 })).tone).toBe("fine");
});

test.each(["headings", "brackets"])(
  "%s that fit on the artboard with little to spare are kept on it",
  async (groupMarks) => {
    const terms = [
      term("a", 300, 60, "Sclera"),
      term("b", 320, 120, "The choroid coat"),
      term("c", 310, 200, "Retina"),
    ];
    const grouped = addGroup(arranged({ sides: "right" }), ["a", "b", "c"], "Wall of the eye");
    const shownWith = async (more, onArtboard) => {
      const settings = { ...grouped, style: { ...grouped.style, groupMarks } };
      const { session, settle } = openPanel(
        figure({ terms, ...more, settings: arranged({ sides: "right", onArtboard }, settings) }),
      );
      await settle();
      return session.get();
    };
    const free = (await shownWith({}, false)).shown!;
    const artboard = grow(drawingBounds(free.drawing, free.plan.frame), 14);
    const kept = await shownWith({ artboard }, true);
    expect([statusOf(kept).tone, liveSearch(kept)!.solved!.problem.options!.page]).toEqual(["fine", expect.anything()]);
  },
);

test.each([
  [440, /^4 labels placed, but the artboard needs \d+ px more/],
  [500, /^4 labels placed. No leaders cross.$/],
  [700, /^4 labels placed. No leaders cross.$/],
])("a legend is kept on an artboard %i px wide, or the user is told", async (width, message) => {
  const settings = { ...arranged({ onArtboard: true }), style: { ...arranged({}).style, numbered: true } };
  const { session, settle } = openPanel(figure({ artboard: { x: 0, y: 0, width, height: 300 }, settings }));
  await settle();
  expect(statusOf(session.get()).message).toMatch(message);
});

test("without a worker, advice waits to be asked for", async () => {
  const { session, settle } = openPanel(figure({ settings: conflict() }));
  session.update((state) => ({ ...state, hasWorker: false }));
  await settle();
  expect(session.get().advice.phase).toBe("idle");
  session.update(wantAdvice);
  await settle();
  expect(session.get().advice.fixes).not.toEqual([]);
});

test("every fix on offer leads to a layout that keeps every rule, or finds the room that was missing", async () => {
  const kinds = new Set<string>();
  const points = fc.array(fc.tuple(fc.integer({ min: 10, max: 390 }), fc.integer({ min: 5, max: 65 })), {
    minLength: 5,
    maxLength: 5,
  });
  const arrangement = fc.record({
    sides: fc.constantFrom("right", "top", "left-right"),
    positions: fc.constantFrom("sliding", "even"),
    leader: fc.constantFrom("auto", "elbow"),
    strict: fc.boolean(),
    overhang: fc.constantFrom(null, 0),
  });
  await fc.assert(
    fc.asyncProperty(points, arrangement, fc.boolean(), async (at, chosen, hasRules) => {
      const terms = at.map(([x, y], index) => term("abcde"[index], x, y));
      const boundary = { id: "frame", name: "Frame", width: 400, height: 70 };
      const settings = hasRules ? conflict(chosen) : arranged(chosen);
      const { session, settle } = openPanel(figure({ terms, boundary, settings }));
      await settle();
      const { advice, search, shown } = session.get();
      const promised = shown || chosen.strict ? { broken: [], clashes: [] } : { clashes: [] };
      for (const fix of advice.fixes) {
        kinds.add(fix.kind);
        session.edit(() => applyFix(settings, search!.plan!, fix));
        await settle();
        expect(session.get().shown?.layout).toMatchObject(promised);
      }
    }),
    { seed: 5, numRuns: 60 },
  );
  expect([...kinds]).toEqual(expect.arrayContaining(["drop", "sides", "room"]));
});

const header = Array.from({ length: 8 }, (_, at) => term(`pin ${at}`, 399, 130 + 7 * at));
const column = [20, 50, 80].map((y) => term(`at ${y}`, 300, y));
const row = Array.from({ length: 12 }, (_, at) => term(`in row ${at}`, 20 + 32 * at, 40 + 10 * at));
const tall = column.map((each) => ({ ...each, label: { ...each.label, size: { width: 16, height: 140 } } }));
const ring = Array.from({ length: 8 }, (_, at) => term(`on ${at}`, 200 + 150 * Math.cos(at), 150 + 120 * Math.sin(at)));
const inOrder = (more = {}) => addOrder(arranged({ sides: "right", ...more }), labelSteps(["a", "b"]));
const pinned = addPins(inOrder(), [
  { label: "a", side: "right", port: 200 },
  { label: "b", side: "right", port: 100 },
]);

test.each([
  [/^Move the labels \d+ px farther out/, header, arranged({ sides: "right", margin: 5 })],
  [/^Use the left side/, header, arranged({ sides: "right", margin: 5 })],
  [/^Use both sides/, header, arranged({ sides: "right", margin: 5 })],
  [/^Use straight leaders/, header, arranged({ sides: "right", margin: 5 })],
  [/^Let leaders step aside/, header, arranged({ sides: "right", leader: "elbow" })],
  [/^Add \d+ px at each end/, undefined, arranged({ sides: "right", gap: 100, overhang: 0 })],
  [/^Add \d+ px at each end/, undefined, conflict({ gap: 100, overhang: 0 })],
  [/^Let the labels slide/, column, arranged({ sides: "right", positions: "even", leader: "elbow" })],
  [/^Allow \d+ rows/, row, arranged({ sides: "top", overhang: 0 })],
  [/^Turn the labels a quarter/, row, arranged({ sides: "top", overhang: 0 })],
  [/^Keep the labels level/, tall, arranged({ sides: "top", overhang: 0, rotate: true })],
  [/^Use all four sides/, ring, arranged({ sides: "left-right", gap: 100, overhang: 0 })],
  [/^Use elbow leaders/, [term("a", 360, 280), term("b", 140, 20)], inOrder({ leader: "straight", overhang: 0 })],
  [/^Ignore .*Ends/, undefined, conflict()],
  [/^Unpin/, undefined, pinned],
])("the fix %s reaches the user, and works", async (wording, terms = figure().terms, settings) => {
  const { session, settle } = openPanel(figure({ terms, settings }));
  await settle();
  const { advice, search } = session.get();
  expect(advice.fixes.map(({ message }) => message)).toContainEqual(expect.stringMatching(wording));
  const fix = advice.fixes.find(({ message }) => wording.test(message))!;
  session.edit((now) => applyFix(now, search!.plan!, fix));
  await settle();
  expect(session.get().shown?.layout.clashes).toEqual([]);
});
