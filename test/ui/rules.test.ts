import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_SETTINGS, type Settings } from "../../figure/model/settings.js";
import { addGroup, renameGroup, setMembers } from "../../ui/state/groups.js";
import { record, redo, startHistory, undo } from "../../ui/state/history.js";
import { dropOf } from "../../ui/state/list.js";
import { addOrder, dropRows, labelSteps, sortKeys } from "../../ui/state/orders.js";
import { addPins } from "../../ui/state/pins.js";
import { deleteRule, labelsOf } from "../../ui/state/rules.js";
import { arranged, term } from "./fixtures.js";

const sequences = (settings: Settings) => settings.orders.map((order) => labelsOf(settings, order).join(""));

describe("groups", () => {
  const two = addGroup(addGroup(DEFAULT_SETTINGS, ["a", "b"]), ["c", "d"]);

  test("never share an id or a default name, also after one is deleted", () => {
    const { groups } = addGroup(deleteRule(two, "g1"), ["a", "d"]);
    expect(groups.map(({ id, name }) => [id, name])).toEqual([
      ["g2", "Group 2"],
      ["g3", "Group 3"],
    ]);
  });

  test("keep their name rather than take a blank one", () => {
    expect(renameGroup(renameGroup(two, "g1", " Skull "), "g1", "  ").groups[0].name).toBe("Skull");
  });

  test("go with their last member, and take along an order that needs them", () => {
    const ordered = addOrder(two, [{ group: "g2" }, { group: "g1" }]);
    expect(sequences(ordered)).toEqual(["cdab"]);
    expect(setMembers(ordered, "g1", [])).toMatchObject({ groups: [{ id: "g2" }], orders: [] });
  });
});

describe("orders", () => {
  test.each([
    ["alphabet", ["zygoma", "Éthmoid", "Rib 10", "Rib 2", "atlas"], ["atlas", "Éthmoid", "Rib 2", "Rib 10", "zygoma"]],
    ["number", ["GND", "D10", "A-3", "3,3 V", "-5 V"], ["-5 V", "A-3", "3,3 V", "D10", "GND"]],
    ["layers", ["a", "b", "c"], ["c", "b", "a"]],
    ["picked", ["c", "a", "b"], ["c", "a", "b"]],
  ] as const)("sort by %s", (sorting, texts, sorted) => {
    const terms = texts.map((text, index) => ({ ...term(text, 0, 0, text), layerOrder: -index }));
    expect(sortKeys(terms, [...texts], sorting)).toEqual(sorted);
  });

  test("give way to one that covers all their labels", () => {
    const first = addOrder(DEFAULT_SETTINGS, labelSteps([..."abc"]));
    expect(sequences(addOrder(first, labelSteps([..."cadb"])))).toEqual(["cadb"]);
    expect(sequences(addOrder(first, labelSteps([..."ab"])))).toEqual(["abc", "ab"]);
  });
});

describe("dragging rows", () => {
  const oneSide = arranged({ sides: "right" });
  const drag = (settings: Settings, rows: string, moved: string, before: string | null) =>
    dropRows(settings, dropOf({ side: "right", keys: [...rows] }, [...moved], before)!);

  test("orders a row between its new neighbours, and further drags extend that order", () => {
    const first = drag(oneSide, "abcdef", "e", "b");
    expect(sequences(first)).toEqual(["aeb"]);
    expect(sequences(drag(first, "aebcdf", "f", "c"))).toEqual(["aebfc"]);
    expect(first.pins).toEqual([]);
  });

  test("keeps the rows on their side when there are two, and frees a moved row from its pinned position", () => {
    const pinned = addPins(DEFAULT_SETTINGS, [
      { label: "a", side: "right", port: 10 },
      { label: "c", side: "right", port: 90 },
    ]);
    expect(drag(pinned, "abc", "c", "b").pins).toEqual([
      { label: "a", side: "right", port: 10 },
      { label: "c", side: "right", port: null },
      { label: "b", side: "right", port: null },
    ]);
  });

  test("never leaves an order that the rows, as dropped, would break", () => {
    const keys = [..."abcdefg"];
    const drags = fc.array(fc.tuple(fc.subarray(keys, { minLength: 1, maxLength: 2 }), fc.constantFrom(...keys, null)));
    fc.assert(
      fc.property(drags, (all) => {
        let [settings, rows] = [oneSide, keys];
        for (const [moved, before] of all) {
          const drop = dropOf({ side: "right", keys: rows }, moved, before);
          if (!drop) continue;
          [settings, rows] = [dropRows(settings, drop), [...drop.above, ...moved, ...drop.below]];
          expect(sequences(settings).some((order) => order.includes(moved.join("")))).toBe(true);
          for (const order of sequences(settings))
            expect(rows.filter((key) => order.includes(key)).join("")).toBe(order);
        }
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});

test("history skips edits that change nothing, joins those of one topic, and drops the future on a new one", () => {
  const edited = record(record(record(record(startHistory([0]), [0]), [1]), [2], "nudge"), [3], "nudge");
  expect(edited.past).toEqual([[0], [1]]);
  expect(redo(undo(edited)).present).toEqual([3]);
  expect(record(undo(edited), [4], "nudge")).toMatchObject({ past: [[0], [1]], present: [4], future: [] });
});
