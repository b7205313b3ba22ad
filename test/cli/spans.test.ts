import { expect, it } from "vitest";
import { commandOn, elementsOf, FRAME, layoutOf, site } from "./command.js";

const TABLE = "label,x,y,x2,y2\nShaft,90%,20%,90%,80%\nPin,10%,50%,,\n";
const v2 = (term) => ({
  version: 2,
  figure: { boundary: FRAME, terms: [{ text: "Shaft", anchor: [180, 20], ...term }] },
  settings: { shown: [{ label: "Shaft", as: "span" }] },
});

it.each([
  ["a table", TABLE, ["--frame", "0,0,200,100"]],
  ["a version 1 file", { frame: FRAME, sites: [site("Shaft", 180, 20, { spanTo: [180, 80] })] }, []],
  ["a version 2 file", v2({ moreAnchors: [[180, 80]] }), []],
])("reads a span from %s", async (_, input, flags) => {
  const [{ leader, moreLeaders }] = (await layoutOf(input, ...flags)).labels;
  expect([leader[0], moreLeaders[0][0], leader.at(-1)[1]]).toEqual([[180, 20], [180, 80], 50]);
});

it("gives a span no dots", async () => {
  const { stdout } = await commandOn(TABLE, "--frame", "0,0,200,100");
  expect(elementsOf(stdout, "circle")).toHaveLength(1);
});

it("names what half a span lacks", async () => {
  expect((await commandOn("label,x,y,x2,y2\nShaft,1,2,30,\n")).stderr).toContain("Row 2: y2 is empty");
  expect((await commandOn(v2({}))).stderr).toContain('the span "Shaft" needs just one point');
});

it("draws a wavy leader as one cubic", async () => {
  const { stdout } = await commandOn("label,x,y\nPin,20,50\n", "--frame", "0,0,200,100", "--leader", "wavy");
  expect(stdout).toMatch(/d="M 20 50 C( [-\d.]+){6}"/);
});
