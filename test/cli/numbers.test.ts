import { expect, it } from "vitest";
import { commandOn } from "./command.js";

const FRAME = ["--frame", "400x300"];
const PARTS = "number,label,x,y\n20,Shaft,200,150\n12a,Screw,40,40\n12a,Screw,360,260\n,Cover,360,40";

/** The different numbers that the drawing shows. */
async function numbers(table: string, ...flags: string[]) {
  const { stdout, stderr, status } = await commandOn(table, ...FRAME, "--numbered", ...flags);
  expect(status, stderr).toBe(0);
  return [...new Set([...stdout.matchAll(/>(\d+a?|[A-Z])</g)].map(([, number]) => number))].sort();
}

it.each([
  [[], "12a 20 22"],
  [["--renumber", "names", "--numbers", "A"], "A B C"],
  [["--renumber", "reading", "--numbers", "10,5"], "10 15 20"],
])("shows a table's numbers with %j", async (flags, expected) => {
  expect((await numbers(PARTS, ...flags)).join(" ")).toBe(expected);
});

it("reports two names with one number", async () => {
  const { stderr } = await commandOn(`${PARTS}\n20,Pin,100,200`, ...FRAME, "--numbered");
  expect(stderr).toContain("Number 20 is given to “Shaft” and “Pin”.");
});

it.each(["1,0", "1.5", "B3", "1,2,3"])("refuses --numbers %s", async (sequence) => {
  const { stderr, status } = await commandOn(PARTS, ...FRAME, "--numbers", sequence);
  expect([status, stderr]).toEqual([2, expect.stringContaining("--numbers must be")]);
});

it("puts a table's balloons on the sides nearest their parts", async () => {
  const { stdout } = await commandOn("label,x,y\n1,10,150\n2,200,10\n3,200,290", ...FRAME, "--balloons", "--json");
  expect(JSON.parse(stdout).labels.map(({ side }) => side)).toEqual(["left", "top", "bottom"]);
});

it("merges the places of one part, and not namesakes with different numbers", async () => {
  const { stdout } = await commandOn(`${PARTS}\n14,Screw,40,260`, ...FRAME, "--numbered", "--merge", "--json");
  expect(JSON.parse(stdout).labels.map(({ id }) => id)).toEqual(["Shaft", "Screw", "Cover", "Screw (2)"]);
});
