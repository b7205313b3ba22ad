import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../figure/model/settings.js";
import { addGroup } from "../../ui/state/groups.js";
import {
  groupRunsOf,
  type SideRows,
  rowsBySide,
  dropOf,
  filterRows,
  nudgeRows,
  rowToward,
} from "../../ui/state/list.js";
import { afterClick, selectionOf } from "../../ui/state/selection.js";
import { namesByKey } from "../../ui/state/words.js";
import { figure, term } from "./fixtures.js";

const left: SideRows = { side: "left", keys: [..."abcd"] };
const right: SideRows = { side: "right", keys: [..."ef"] };
const groupsOf = (...members: string[][]) =>
  members.reduce((now, keys) => addGroup(now, keys), DEFAULT_SETTINGS).groups;

test("columns follow the layout, leave out what is gone, and keep apart what it has not placed", () => {
  const at = (id: string, side: "left" | "right", y: number) => ({
    id,
    side,
    box: { x: 0, y, width: 9, height: 9 },
    leader: [],
  });
  const placed = [at("a", "left", 90), at("gone", "left", 50), at("c", "left", 10), at("b", "right", 0)];
  expect(rowsBySide(figure().terms, placed, ["left", "right"])).toEqual([
    { side: "left", keys: ["c", "a"] },
    { side: "right", keys: ["b"] },
    { side: null, keys: ["d"] },
  ]);
});

test("the filter ignores case, accents and line breaks, and knows the groups' names", () => {
  const names = namesByKey([term("a", 0, 0, "Forlì\nCesena"), term("b", 0, 0, "Roma"), term("c", 0, 0, "(.*)")]);
  const { groups } = addGroup(DEFAULT_SETTINGS, ["b", "c"], "Lazio");
  const find = (query: string) => filterRows([left], query, names, groups)[0].keys.join("");
  expect(["FORLI ces", "lazio", ".*", ""].map(find)).toEqual(["a", "bc", "c", "abcd"]);
});

describe("brackets", () => {
  test("cover exactly their group's rows, never share a place, and nest outward", () => {
    const keys = [..."abcdefgh"];
    fc.assert(
      fc.property(fc.array(fc.subarray([...keys, "elsewhere"], { minLength: 1 }), { maxLength: 6 }), (members) => {
        const groups = groupsOf(...members);
        const brackets = groupRunsOf(keys, groups);
        const own = (group: unknown) => brackets.filter((bracket) => bracket.group === group);
        for (const group of groups) {
          const covered = own(group).flatMap(({ first, last }) => keys.slice(first, last + 1));
          expect(covered).toEqual(group.members.filter((key) => key !== "elsewhere"));
        }
        const places = brackets.flatMap(({ first, last, lane }) =>
          keys.slice(first, last + 1).map((key) => key + lane),
        );
        expect(new Set(places).size).toBe(places.length);
        for (const inner of brackets) {
          for (const outer of brackets) {
            const isInside = inner.group.members.every((key) => outer.group.members.includes(key));
            if (isInside && inner.group.members.length < outer.group.members.length)
              expect(inner.lane).toBeLessThan(outer.lane);
          }
        }
      }),
      { seed: 1 },
    );
  });

  test("share a lane where they do not meet, and are not drawn for a group that is off", () => {
    const [first, second, third] = groupsOf([..."ab"], [..."cd"], [..."bc"]);
    expect(groupRunsOf(left.keys, [first, second, { ...third, enabled: false }]).map(({ lane }) => lane)).toEqual([
      0, 0,
    ]);
  });
});

test("a click picks one row, command toggles one, and shift takes a range from where it began", () => {
  const rows = [..."abcde"];
  const one = afterClick(selectionOf(["e"]), "c", "only", rows);
  expect(one.keys).toEqual(["c"]);
  expect(afterClick(afterClick(one, "e", "range", rows), "a", "range", rows).keys).toEqual([..."cba"]);
  expect(afterClick(afterClick(one, "a", "toggle", rows), "c", "toggle", rows).keys).toEqual(["a"]);
  expect(afterClick(one, "b", "range", ["a", "b"]).keys).toEqual(["b"]);
});

test.each([
  [null, "ArrowDown", "a"],
  ["d", "ArrowDown", "e"],
  ["a", "ArrowUp", "a"],
  ["d", "ArrowRight", "f"],
  ["f", "ArrowLeft", "b"],
  ["f", "ArrowRight", "f"],
  ["b", "End", "f"],
  ["b", "x", undefined],
])("from row %s, %s leads to %s", (from, key, to) => {
  expect(rowToward([left, right], from, key)).toBe(to);
});

test("rows that are let go where they stand, or nudged past an end, make no order", () => {
  expect([dropOf(left, ["b"], "b"), dropOf(left, ["b"], "c"), dropOf(left, ["d"], null)]).toEqual([null, null, null]);
  expect([nudgeRows([left], ["a"], -1), nudgeRows([left], ["d"], 1), nudgeRows([left], [], 1)]).toEqual([
    null,
    null,
    null,
  ]);
  expect(nudgeRows([left], ["b"], 1)).toEqual({ side: "left", above: ["a", "c"], moved: ["b"], below: ["d"] });
  expect(dropOf(right, ["b"], null)).toEqual({ side: "right", above: ["e", "f"], moved: ["b"], below: [] });
});
