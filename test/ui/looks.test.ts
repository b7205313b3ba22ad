import { describe, expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../figure/model/settings.js";
import { layOut } from "../../figure/plan/lay-out.js";
import { LOOKS, withLook } from "../../figure/plan/looks.js";
import { scoreLook } from "../../figure/plan/score.js";
import { keepOnArtboard, outgrowsArtboard } from "../../ui/state/artboard.js";
import { holdLabel, letGo } from "../../ui/state/dragging.js";
import { layOutAfresh } from "../../ui/state/editing.js";
import { addGroup, splitGroup } from "../../ui/state/groups.js";
import { rename } from "../../ui/state/labeling.js";
import { chooseLook, looksDue } from "../../ui/state/looks.js";
import { addOrder } from "../../ui/state/orders.js";
import { unpin } from "../../ui/state/pins.js";
import { labelsOf } from "../../ui/state/rules.js";
import { cancel, liveSearch, progressed } from "../../ui/state/searching.js";
import { takeSplit } from "../../ui/state/trouble.js";
import { wantApply } from "../../ui/state/writing.js";
import { arranged, figure, term, newFigure, openPanel, type TestPanel } from "./fixtures.js";
import { byRole } from "../figure/by-role.js";

/** Along the top edge, where two columns would need long leaders. */
const toolbar = [140, 180, 220, 260].map((x, at) => term("abcd"[at], x, 8));

const places = ({ session }: TestPanel) => session.get().shown!.layout.labels.map(({ side, box }) => [side, box.y]);
const kept = ({ session }: TestPanel) => liveSearch(session.get())!.plan.problem.previous?.map(({ id }) => id);

describe("a new figure", () => {
  test("is applied in the look with the best score, which is no edit and needs no second solve", async () => {
    const panel = openPanel(newFigure({ terms: toolbar }));
    panel.session.update(wantApply);
    await panel.settle();
    expect(panel.sent("apply")).toEqual([]);
    await panel.showArtwork();
    // Leaders pay for the artwork that they cross, so the columns are laid out again once it is seen.
    await panel.layouts.answerNext();
    const columns = panel.session.get().shown!;
    while (panel.looks.jobs.length > 0) await panel.looks.answerNext();

    const { thumbnails, history } = panel.session.get();
    const scores = LOOKS.map(({ id }) => {
      const tried = thumbnails[id]?.tried;
      return tried ? scoreLook(tried.plan, tried.solved.layout) : scoreLook(columns.plan, columns.layout);
    });
    const [{ settings }] = panel.sent("apply");
    expect(settings.look).toBe(LOOKS[scores.indexOf(Math.min(...scores))].id);
    expect([settings.look === "columns", history.past, panel.sent("keep")]).toEqual([false, [], []]);
  });

  test("with many labels is sketched in each look, and applied in the best one's full layout", async () => {
    const terms = [..."abcdefghi"].map((key, at) => term(key, 40 + 40 * at, 8));
    const panel = openPanel(newFigure({ terms }));
    panel.session.update(wantApply);
    await panel.showArtwork();
    await panel.settle();
    const { thumbnails, shown } = panel.session.get();
    expect([panel.sent("apply").length, panel.settings().look]).toEqual([1, "all-round"]);
    expect([thumbnails["all-round"]?.tried?.isRough, thumbnails.numbered?.tried?.isRough]).toEqual([false, true]);
    expect(shown!.layout).toBe(thumbnails["all-round"]!.tried!.solved.layout);

    panel.session.update((state) => chooseLook(state, "numbered"));
    expect(panel.layouts.jobs.map(({ request }) => request)).toMatchObject([{ pace: "watched" }]);
  });

  test("does not wait for a slow search that is already far behind, and keeps its picture", async () => {
    const panel = openPanel(newFigure({ terms: toolbar }));
    await panel.showArtwork();
    while (panel.looks.jobs.length > 0) await panel.looks.answerNext();
    expect(panel.settings().look).toBe("columns");
    const { job } = liveSearch(panel.session.get())!;
    const { layout } = layOut(job.request);
    panel.session.update((state) => progressed(state, job, { spent: 0.1, layout }));
    expect(panel.settings().look).toBe("all-round");
    expect(panel.session.get().thumbnails.columns?.tried).toMatchObject({ request: undefined, solved: { layout } });
  });

  test.each([
    ["chosen the sides", (panel) => panel.session.edit((now) => arranged({ sides: "right" }, now))],
    ["chosen the look", (panel) => panel.session.update((state) => chooseLook(state, "columns"))],
    ["pressed Cancel", (panel) => panel.session.update(cancel)],
  ] satisfies [string, (panel: TestPanel) => void][])("keeps its look once the user has %s", async (_, act) => {
    const panel = openPanel(newFigure({ terms: toolbar }));
    act(panel);
    await panel.showArtwork();
    await panel.settle();
    expect(panel.settings().look).toBe("columns");
  });

  test("takes the style of old leaders that are settled later, except for what the user has set", () => {
    const panel = openPanel(newFigure());
    panel.session.edit((now) => ({ ...now, style: { ...now.style, weight: 3 } }));
    panel.read(newFigure({ revision: "2" }), { style: { weight: 0.5, color: "#33518a" } });
    expect(panel.settings().style).toMatchObject({ weight: 3, color: "#33518a" });
  });

  test("starts with its annotations' categories as groups, each named on the figure", async () => {
    const terms = toolbar.map((each, at) => ({ ...each, category: at < 2 ? "Content" : "Interaction" }));
    const panel = openPanel(newFigure({ terms }));
    expect(panel.settings().groups).toMatchObject([
      { name: "Content", members: ["a", "b"] },
      { name: "Interaction", members: ["c", "d"] },
    ]);
    await panel.showArtwork();
    await panel.settle();
    const notes = byRole(panel.session.get().shown?.drawing).notes.map(({ text }) => text);
    expect(notes).toEqual(expect.arrayContaining(["Content", "Interaction"]));
  });
});

describe("a figure that is taken over, and would outgrow its artboard", () => {
  async function keptOn(terms: ReturnType<typeof term>[]) {
    const artboard = { x: 0, y: 0, width: 400, height: 300 };
    const panel = openPanel(newFigure({ terms, artboard }), {}, { style: { weight: 1 } });
    await panel.showArtwork();
    await panel.settle();
    const before = panel.settings().look;
    expect(outgrowsArtboard(panel.session.get())).toBe(true);
    panel.session.update(keepOnArtboard);
    await panel.settle();
    expect(outgrowsArtboard(panel.session.get())).toBe(false);
    return { before, after: panel.settings().look, labels: byRole(panel.session.get().shown?.drawing).labels };
  }

  test("is kept on it in one click, in a look that fits", async () => {
    const { after, labels } = await keptOn([term("a", 40, 130), term("b", 60, 170)]);
    expect(after).toBe("outline");
    expect(labels?.filter(({ box }) => box.x >= 0 && box.x + box.width <= 400)).toHaveLength(2);
  });

  test("keeps its look if none fits", async () => {
    const wide = toolbar.map((each) => ({
      ...each,
      label: { ...each.label, editable: false, size: { width: 420, height: 16 } },
      text: "W".repeat(70),
    }));
    const { before, after } = await keptOn(wide);
    expect([before === "columns", after]).toEqual([false, before]);
  });
});

test.each([
  ["before there were looks", DEFAULT_SETTINGS],
  ["in a look", withLook(figure(), DEFAULT_SETTINGS, "columns")],
])("a figure that was labeled %s keeps its settings", async (_, settings) => {
  const panel = openPanel(figure({ terms: toolbar, settings }));
  await panel.showArtwork();
  await panel.settle();
  expect(panel.settings()).toEqual(settings);
});

test("a hidden update waits for the outline that it follows, and makes no thumbnails", async () => {
  const panel = openPanel(figure({ settings: withLook(figure(), DEFAULT_SETTINGS, "outline") }), { command: "update" });
  expect(panel.layouts.jobs).toEqual([]);
  await panel.showArtwork();
  expect([liveSearch(panel.session.get())?.plan.problem.outline?.length, looksDue(panel.session.get())]).toEqual([
    1,
    [],
  ]);
  await panel.settle();
  expect(panel.sent("apply")).toHaveLength(1);
});

describe("the places of the labels", () => {
  test("come from the last Apply, are kept through edits, and are dropped when laid out afresh", async () => {
    const previous = [
      {
        id: "a",
        side: "left" as const,
        leader: [
          [220, 50],
          [-15, 50],
        ] as [number, number][],
      },
    ];
    const panel = openPanel(figure({ previous }));
    await panel.settle();
    const approved = places(panel);
    expect(approved[0][0]).toBe("left");
    panel.session.update((state) => rename(state, "b", "Other"));
    await panel.settle();
    expect([kept(panel), places(panel)]).toEqual([[..."abcd"], approved]);

    panel.session.update(layOutAfresh);
    await panel.settle();
    expect(places(panel)[0][0]).toBe("right");
    panel.session.undo();
    await panel.settle();
    expect(places(panel)).toEqual(approved);
  });

  test("are given up by a label that is unpinned or whose anchor moves, and by all for other sides", async () => {
    const panel = openPanel();
    await panel.settle();
    const first = places(panel);
    panel.session.update((state) => letGo(holdLabel(state, "a", [-40, 90])));
    await panel.settle();
    panel.session.edit((now) => unpin(now, ["a"]));
    await panel.settle();
    expect([kept(panel), places(panel)]).toEqual([[..."bcd"], first]);
    panel.read(figure({ revision: "2", terms: [...figure().terms.slice(0, 3), term("d", 340, 270)] }));
    expect(kept(panel)).toEqual([..."abc"]);
    panel.session.edit((now) => arranged({ sides: "top" }, now));
    expect(kept(panel)).toBeUndefined();
  });
});

describe("a group that costs a long detour", () => {
  test("is offered for splitting, with what that saves", async () => {
    const terms = [term("a", 10, 50), term("b", 10, 100), term("c", 390, 150), term("d", 390, 200)];
    const panel = openPanel(figure({ terms, settings: addGroup(DEFAULT_SETTINGS, [..."abcd"], "Wheels") }));
    await panel.settle();
    const { advice, shown } = panel.session.get();
    const [split] = advice.splits;
    panel.session.update((state) => takeSplit(state, split));
    await panel.settle();
    expect(
      panel
        .settings()
        .groups.map(({ name, members }) => name + members.join(""))
        .sort(),
    ).toEqual(["Wheelsab", "Wheelscd"]);
    expect(1 - panel.session.get().shown!.layout.length / shown!.layout.length).toBeCloseTo(split.saving);
  });

  test("leaves each of its parts in the orders that named it", () => {
    const whole = addOrder(addGroup(DEFAULT_SETTINGS, [..."abc"]), [{ group: "g1" }, { label: "d" }]);
    const split = splitGroup(whole, "g1", [["a"], ["b", "c"]]);
    expect(split.orders.map((order) => labelsOf(split, order).join(""))).toEqual(["ad", "bcd"]);
  });
});
