import { expect, it } from "vitest";
import { suggestGroups } from "../../figure/plan/suggest-groups.js";
import { term } from "./fixtures.js";

const suggest = (details) =>
  Object.fromEntries(
    suggestGroups(details.map((detail, at) => term("abcdefgh"[at], 0, 0, detail))).map(({ source, groups }) => [
      source,
      groups.map(({ name, members }) => `${name}: ${members.join("")}`),
    ]),
  );
const within = (...ids) => ({ path: ids.map((id) => ({ id, name: id.split("#")[0] })) });
const named = (...texts) => texts.map((text) => ({ text }));

it("finds nested containers, but not one that holds every label or only one", () => {
  const paths = [["Arm", "Hand"], ["Arm", "Hand"], ["Arm"], ["Head"]];
  expect(suggest(paths.map((path) => within("Body", ...path)))).toEqual({ layers: ["Arm: abc", "Hand: ab"] });
});

it("names wrappers round the same labels once, by the one that has a name", () => {
  const wrapped = within("Group 12", "Toolbar", "Row");
  expect(suggest([wrapped, wrapped, {}])).toEqual({ layers: ["Toolbar: ab"] });
});

it("tells two containers of the same name apart", () => {
  expect(suggest(["Card#1", "Card#1", "Card#2", "Card#2"].map((id) => within(id)))).toEqual({
    layers: ["Card: ab", "Card 2: cd"],
  });
});

it("reads groups from names, however they are spaced or capitalised", () => {
  const names = named("Skull / Mandible", "skull/Maxilla", "Arm / Hand / Carpus", "Arm > Hand > Thumb", "Arm: Ulna");
  expect(suggest(names)).toEqual({ names: ["Skull: ab", "Arm: cde", "Hand: cd"] });
});

it("reads the anchor's name when the label has no group in it", () => {
  const anchored = (name) => ({ anchor: { layer: { id: name, name } } });
  expect(suggest([anchored("Skull / Mandible"), anchored("Skull / Maxilla"), {}])).toEqual({ names: ["Skull: ab"] });
});

it("sees no group in a fraction, an abbreviation or a time", () => {
  expect(suggest(named("1/2 inch", "1/4 inch", "I/O port", "I/O pin", "12:30", "12:45"))).toEqual({});
});

it("groups anchors of one colour under its name", () => {
  const colors = ["#E03020", "#e03020", "#0072b2", "#0072b2", "#808080", "#808080", "#00ff00", null];
  expect(suggest(colors.map((color) => ({ anchor: { color } })))).toEqual({
    colors: ["Red: ab", "Blue: cd", "Grey: ef"],
  });
});
