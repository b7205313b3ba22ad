import { expect, it } from "vitest";
import { inNumberOrder, nextNumbers, numberAt, numberClashes, NUMERALS, valueIn } from "../../figure/model/numbers.js";

it.each(["2 10 12 12a 12b B3 B10", "A B Z AA", "i iv v ix x", "1.2 1.10 2"])("sorts %s", (list) => {
  expect(inNumberOrder(list.split(" ").reverse(), (number) => number).join(" ")).toBe(list);
});

it.each([
  ["1 2 4", "5 6"],
  ["10 20 40 40", "50 60"],
  ["10 12 12a", "14 16"],
  ["B3 B1", "B4 B5"],
  ["08 09", "10 11"],
  ["Y Z", "AA AB"],
  ["i ii iii", "iv v"],
  ["c d", "e f"],
  ["* †", "1 2"],
])("goes on from %s with %s", (taken, next) => {
  expect(nextNumbers(taken.split(" "), 2).join(" ")).toBe(next);
});

it.each(NUMERALS)("reads back what it writes as %s", (numerals) => {
  for (let at = 0; at < 800; at++)
    expect(valueIn(numberAt({ numerals, start: 1, step: 1 }, at), numerals)).toBe(at + 1);
});

it("reports one number on two names, and not on two places of a part", () => {
  const terms = ["Screw", "Screw ", "Nut"].map((text) => ({ text, number: "40" }));
  expect(numberClashes(terms.slice(0, 2))).toEqual([]);
  expect(numberClashes(terms)).toEqual(["Number 40 is given to “Screw” and “Nut”."]);
});
