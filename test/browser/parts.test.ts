import { expect, test } from "vitest";
import { readFigure } from "./panel/document.js";
import { eventually, type Panel, usePlayground } from "./panel/driver.js";

const open = usePlayground();

const ROWS = [
  "10\tHS-2040\tHousing\t1",
  "20\tBR-6204\tBearing\t1",
  "30\tSH-0020\tShaft\t1",
  ...Array<string>(2).fill("40\tSC-M6X20\tScrew\t2"),
];
const tableOf = (rows: string[]) => ["ITEM NO.\tPART NUMBER\tDESCRIPTION\tQTY.", ...rows].join("\n");
const view = (shapes: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="480" fill="#eee" stroke="#222">${shapes}</svg>`;
const FRONT = view('<rect x="60" y="50" width="280" height="200"/><circle cx="200" cy="150" r="60"/>');
const SIDE = view('<rect x="150" y="50" width="100" height="200"/><rect x="60" y="130" width="280" height="40"/>');

async function place(panel: Panel, rows: string[], clicks: [name: string, x: number, y: number][]) {
  await panel.paste(tableOf(rows));
  for (const [name, x, y] of clicks) {
    await eventually(() => panel.frame.locator(".prompt strong").innerText()).toBe(name);
    await panel.mouse.click(...(await panel.inPreview(x, y)));
    await panel.idle();
  }
}

/** Each part with the number that stands at the end of its leader, as the layers show it. */
async function balloons(panel: Panel, name: string) {
  await panel.apply(name);
  // The second place of a part has no row in the list, so its name is hidden.
  const figure = readFigure(
    (await panel.tab.layers()).filter(({ visible }) => visible),
    name,
  );
  figure.expectSound(figure.within("Numbers").length);
  return figure.leaders
    .map(({ name, points }) => {
      const away = ({ box }) =>
        Math.hypot(box.x + box.width / 2 - points!.at(-1)![0], box.y + box.height / 2 - points!.at(-1)![1]);
      return `${figure.within("Numbers").sort((a, b) => away(a) - away(b))[0].characters} ${name.replace("Leader: ", "")}`;
    })
    .sort();
}

async function showNumbers(panel: Panel) {
  await panel.chooseLook("Numbered");
  await panel.openTab("Labels");
}

test("a parts figure from a bill of materials, with a second view and a revision", async () => {
  const front = await open({ artwork: FRONT, name: "Front" });
  await place(front, ROWS, [
    ["Housing", 200, 65],
    ["Bearing", 240, 170],
    ["Shaft", 200, 150],
    ["Screw", 90, 80],
    ["Screw", 310, 220],
  ]);
  await showNumbers(front);
  expect(await balloons(front, "Front")).toEqual(["10 Housing", "20 Bearing", "30 Shaft", "40 Screw", "40 Screw"]);

  const side = await open({ artwork: SIDE, name: "Side" });
  await place(
    side,
    [ROWS[2], ROWS[0]],
    [
      ["Shaft", 90, 150],
      ["Housing", 200, 230],
    ],
  );
  await showNumbers(side);
  expect(await balloons(side, "Side")).toEqual(["10 Housing", "30 Shaft"]);

  // The bearing goes, a seal comes without a number, and the shaft becomes a variant.
  await front.tab.page.bringToFront();
  await front.select("Bearing");
  await front.button("Delete label").click();
  await place(front, ["\tSL-0031\tSeal\t1", ROWS[0]], [["Seal", 160, 180]]);
  await front.select("Shaft");
  await front.type("Number", "30a");
  expect(await balloons(front, "Front")).toEqual(["10 Housing", "30a Shaft", "40 Screw", "40 Screw", "50 Seal"]);

  await front.button("Renumber…").click();
  await front.frame.getByRole("radio", { name: "By name" }).click();
  await front.type("Start", "100");
  await front.type("Step", "5");
  await front.button("Renumber").click();
  expect(await balloons(front, "Front")).toEqual(["100 Housing", "105 Screw", "105 Screw", "110 Seal", "115 Shaft"]);
});
