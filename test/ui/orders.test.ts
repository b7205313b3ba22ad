// Rules on the sample eye, in the panel and in every look.
import { describe, expect, test } from "vitest";
import { colorOfGroup } from "../../figure/model/group-colors.js";
import { restrictTo } from "../../figure/model/restrict.js";
import { DEFAULT_SETTINGS } from "../../figure/model/settings.js";
import { LOOKS, withLook } from "../../figure/plan/looks.js";
import { SAMPLE } from "../../plugin/sample/index.js";
import { pinInPlace, placedLabel } from "../../ui/state/dragging.js";
import { applyFix } from "../../ui/state/fixes.js";
import { addGroup, addGroups } from "../../ui/state/groups.js";
import { rename } from "../../ui/state/labeling.js";
import { rowsBySide } from "../../ui/state/list.js";
import { addOrder, dropRows, labelSteps } from "../../ui/state/orders.js";
import { activePins, addPins, unpin } from "../../ui/state/pins.js";
import { deleteRule, flagRules } from "../../ui/state/rules.js";
import { statusOf } from "../../ui/state/status.js";
import { arranged, figure, term, openPanel } from "./fixtures.js";

const { width, height, anchors } = SAMPLE;
const terms = anchors.map(({ id, x, y, text }) => {
  const made = term(id, x, y, text);
  return { ...made, label: { ...made.label, size: null } };
});
const eye = figure({ terms, boundary: { id: "frame", name: "Eye", width, height } });
const GROUPED = addGroups(DEFAULT_SETTINGS, SAMPLE.groups);
const ordered = (settings, ...orders) => orders.reduce((all, keys) => addOrder(all, labelSteps(keys)), settings);

/** The panel on the eye in a look, without its thumbnails. */
async function opened(settings, look = "columns") {
  const panel = openPanel({ ...eye, settings: withLook(eye, settings, look) });
  const settle = async () => {
    const busy = () => [panel.layouts, panel.advice].find(({ jobs }) => jobs.length > 0);
    while (busy()) await busy().answerNext();
    return panel.session.get();
  };
  await panel.showArtwork();
  await settle();
  const edit = (change) => (panel.session.edit(change), settle());
  const state = () => panel.session.get();
  const take = (message) => {
    const fix = state().advice.fixes.find((each) => each.message === message);
    return edit((now) => applyFix(now, state().shown.plan, fix));
  };
  return { ...panel, settle, edit, state, take };
}

/** The labels whose leaders pass over more than two thirds of the picture. */
function across({ shown }) {
  const share = ({ side, leader: [[x, y]] }) =>
    ({ left: x / width, right: 1 - x / width, top: y / height, bottom: 1 - y / height })[side];
  return shown.layout.labels.filter((label) => share(label) > 2 / 3).map(({ id }) => id);
}

/** Whether a reader finds the labels in this order, in one column or row. */
function reads({ shown }, keys) {
  const columns = rowsBySide(terms, shown.layout.labels, shown.plan.sides);
  return columns.some((column) => column.keys.filter((key) => keys.includes(key)).join() === keys.join());
}

describe.each(LOOKS.map(({ id }) => id))("in the look %s", (look) => {
  test("an order is seen to hold or is said to be broken, and sends no label across the picture", async () => {
    const keys = ["iris", "pupil", "lens"];
    const panel = await opened(ordered(DEFAULT_SETTINGS, keys), look);
    expect(across(panel.state())).toEqual([]);
    expect(statusOf(panel.state()).tone).toBe(reads(panel.state(), keys) ? "fine" : "warning");
  });

  test("a cycle of orders is named, and each fix ends it", async () => {
    const panel = await opened(ordered(DEFAULT_SETTINGS, ["sclera", "choroid", "retina"], ["retina", "sclera"]), look);
    const { reason, fixes } = panel.state().advice;
    expect(reason).toMatchObject({ kind: "contradiction", constraints: [{ index: 0 }, { index: 1 }] });
    expect(fixes.map(({ kind }) => kind)).toContain("drop");
    expect(statusOf(await panel.take(fixes[0].message)).tone).toBe("fine");
  });

  test("a group that an order would split is named, with its fixes", async () => {
    const grouped = addGroup(DEFAULT_SETTINGS, ["sclera", "retina"]);
    const { advice } = (await opened(ordered(grouped, ["sclera", "choroid", "retina"]), look)).state();
    expect(advice.reason).toMatchObject({ kind: "contradiction", constraints: [{ kind: "group" }, { kind: "order" }] });
    expect(advice.fixes.flatMap(({ constraints = [] }) => constraints.map(({ kind }) => kind))).toEqual([
      "group",
      "order",
    ]);
  });
});

test("one group put before another drags no leader across", async () => {
  const panel = await opened(GROUPED);
  const state = await panel.edit((now) => addOrder(now, [{ group: "g3" }, { group: "g2" }]));
  expect(across(state)).toEqual([]);
  const rows = rowsBySide(terms, state.shown.layout.labels, ["left"])[0].keys;
  const isKept = rows.slice(0, 4).every((key) => SAMPLE.groups[2].members.includes(key));
  expect(statusOf(state).tone).toBe(isKept ? "fine" : "warning");
});

test("a long sequence runs on from the left column to the right, but never backward", async () => {
  const keys = ["ciliary-body", "zonule", "lens", "sclera", "fovea", "nerve"];
  const state = (await opened(ordered(DEFAULT_SETTINGS, keys))).state();
  expect([reads(state, keys.slice(0, 3)), reads(state, keys.slice(3)), across(state)]).toEqual([true, true, []]);
  expect(statusOf(state).tone).toBe("fine");

  const backward = (await opened(ordered(DEFAULT_SETTINGS, [...keys.slice(3), ...keys.slice(0, 3)]))).state();
  expect([statusOf(backward).tone, across(backward)]).toEqual(["warning", []]);
  const cycle = (await opened(ordered(DEFAULT_SETTINGS, keys, ["nerve", "ciliary-body"]))).state();
  expect(cycle.advice.reason.kind).toBe("contradiction");
});

test("a rule that gave way says so in plain words, and can be kept anyway or switched off", async () => {
  const panel = await opened(ordered(DEFAULT_SETTINGS, ["fovea", "cornea"]));
  const { reason, fixes } = panel.state().advice;
  expect(reason.message).toBe(
    "Keeping the order “Fovea” before “Cornea” would take much longer leaders, so it gave way.",
  );
  expect(fixes.map(({ message }) => message)).toEqual(["Keep it anyway", "Switch it off"]);
  const kept = await panel.take("Keep it anyway");
  expect([reads(kept, ["fovea", "cornea"]), statusOf(kept).tone]).toEqual([true, "fine"]);
});

describe("a required order", () => {
  const required = flagRules(ordered(DEFAULT_SETTINGS, [..."ab"]), ["o1"], { required: true });

  test.each(["abc", "cba", "ba"])("outlives the new order %s", (keys) => {
    expect(ordered(required, [...keys]).orders).toMatchObject([required.orders[0], { required: false }]);
  });

  test("outlives a row that is dragged against it", () => {
    const dropped = dropRows(required, { moved: ["b"], side: "right", above: [], below: ["a", "c"] });
    expect(dropped.orders[0]).toEqual(required.orders[0]);
  });
});

test("a label that is pinned to a spot stays in the list when its side is no longer in use", async () => {
  const pin = { label: "lens", side: "top" as const, port: 120, at: [120, -30] as [number, number] };
  const panel = await opened(DEFAULT_SETTINGS);
  const { shown } = await panel.edit((now) => ({ ...now, pins: [pin] }));
  const columns = rowsBySide(terms, shown.layout.labels, shown.plan.sides);
  expect(columns.flatMap(({ keys }) => keys)).toHaveLength(terms.length);
  expect(columns.at(-1)).toEqual({ side: "top", keys: ["lens"] });
  expect(activePins(arranged({}, panel.settings()))).toEqual([pin]);
});

test("groups keep their colours when another goes, and a new one takes the colour that is free", () => {
  const colors = ({ groups }) => groups.map((group) => colorOfGroup(groups, group));
  const [first, ...others] = colors(GROUPED);
  const deleted = deleteRule(GROUPED, "g1");
  expect(colors(deleted)).toEqual(others);
  expect(colors(restrictTo(GROUPED, new Set(deleted.groups.flatMap(({ members }) => members))))).toEqual(others);
  expect(colors(addGroup(deleted, ["fovea", "vitreous"]))).toEqual([...others, first]);
});

test.each([
  [0, 20],
  [60, 20],
  [-60, 3],
])("after a pin %i px off and a name %i times as long, Unpin leaves no label across", async (shift, times) => {
  const panel = await opened(DEFAULT_SETTINGS);
  const pin = pinInPlace(panel.state().shown, placedLabel(panel.state(), "fovea"));
  await panel.edit((now) => addPins(now, [{ ...pin, port: pin.port + shift }]));
  panel.session.update((state) => rename(state, "fovea", "Fovea centralis ".repeat(times)));
  await panel.settle();
  expect(across(await panel.edit((now) => unpin(now, ["fovea"])))).toEqual([]);
});
