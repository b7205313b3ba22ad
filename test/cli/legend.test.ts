import { describe, expect, it } from "vitest";
import { commandOn, elementsOf } from "./command.js";

const PARTS = `ITEM,CODE,DESCRIPTION,QTY,detail,group,x,y
100,SC-6,Screw,12,,,90,80
20,BR-6204,Bearing,1,Press it in cold and grease it well before the cover goes back on,Drive,240,170
100,SC-6,Screw,12,,,310,220
3,HS-2040,Housing,1,,,200,65`;
const FLAGS = ["--frame", "0,0,400,300", "--look", "numbered", "--columns", "number=ITEM,label=DESCRIPTION"];

async function textsOf(...flags) {
  const { stdout, stderr, status } = await commandOn(PARTS, ...FLAGS, ...flags);
  expect(status, stderr).toBe(0);
  const texts = elementsOf(stdout, "text").map((text) => {
    const first = text.hasAttribute("x") ? text : text.getElementsByTagName("tspan")[0];
    return { says: text.textContent.trim(), x: Number(first.getAttribute("x")), y: Number(first.getAttribute("y")) };
  });
  const all = (says) => texts.filter((text) => text.says.startsWith(says));
  return { stdout, all, at: (says) => all(says)[0] };
}

describe("the legend", () => {
  it("has one row for a part, headings and aligned columns, with ungrouped rows before any group", async () => {
    const { all, at } = await textsOf("--legend-columns", "code,QTY");
    expect([all("Screw").length, all("100").length]).toEqual([1, 3]);
    for (const column of [
      ["DESCRIPTION", "Housing", "Screw", "Bearing"],
      ["CODE", "HS-2040", "SC-6", "BR-6204"],
    ]) {
      expect(new Set(column.map((says) => at(says).x)).size).toBe(1);
    }
    const downward = ["ITEM", "Housing", "Screw", "Drive", "Bearing"].map((says) => at(says).y);
    expect(downward).toEqual([...new Set(downward)].sort((a, b) => a - b));
    expect(at("SC-6").y).toBe(at("Screw").y);
  });

  it("gives the detail a column of its own", async () => {
    const { all, at } = await textsOf("--legend-columns", "detail");
    expect(all("Bearing").map(({ says }) => says)).toEqual(["Bearing"]);
    expect(at("Press").x).toBe(at("Detail").x);
  });

  it("stands below, to the right, at a corner or nowhere", async () => {
    const housing = async (place) => (await textsOf(`--legend=${place}`)).at("Housing");
    expect((await housing("below")).y).toBeGreaterThan(300);
    expect((await housing("right")).x).toBeGreaterThan(400);
    const [one, other] = [await housing("600,0"), await housing("650,20")];
    expect([other.x - one.x, other.y - one.y]).toEqual([50, 20]);
    expect(await housing("none")).toBeUndefined();
  });

  it.each([
    [["--legend-columns", "Price"], /"Price".*"CODE", "QTY"/],
    [["--legend", "left"], /--legend must be auto, below, right, none/],
  ])("refuses %j", async (flags, message) => {
    expect((await commandOn(PARTS, ...FLAGS, ...flags)).stderr).toMatch(message);
  });
});
