import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parseProblemFile } from "../../figure/file/read.js";
import { settingsOf } from "../../figure/file/settings.js";
import { writeProblemFile } from "../../figure/file/write.js";
import { planFigure } from "../../figure/plan/plan.js";
import { solve } from "../../src/index.js";
import { measure } from "../figure/fixtures.js";
import { commandOn, layoutOf, PROBLEM } from "./command.js";
import { pictureOf } from "./picture.js";

const TERMS = [
  { text: "Cornea", anchor: [60, 150] },
  { text: "Lens", anchor: [120, 100] },
  { key: "nerve", text: "Optic nerve", anchor: [150, 190], label: { typography: { color: "navy" } } },
];
const fileWith = (settings = {}, terms = TERMS) => ({
  version: 2,
  figure: { boundary: { width: 400, height: 300 }, terms },
  settings,
});
const textsOf = async (...input) => pictureOf((await commandOn(...input)).stdout).lines.map(({ text }) => text);
const planOf = (json) => {
  const { figure, choices, sizes } = parseProblemFile(json).open({ measure });
  return planFigure(figure, settingsOf(figure, choices), measure, sizes);
};

describe("a version 2 file written by hand", () => {
  it("keeps its groups, orders and pins", async () => {
    const file = fileWith({
      groups: [{ name: "Optics", members: ["Cornea", "Lens"] }],
      orders: [{ steps: ["Cornea", "Lens"] }],
      pins: [{ label: "nerve", side: "right" }],
      style: { groupMarks: "headings" },
    });
    const [cornea, lens, nerve] = (await layoutOf(file)).labels;
    expect([cornea.side, lens.side, nerve.side]).toEqual(["left", "left", "right"]);
    expect(cornea.box.y).toBeLessThan(lens.box.y);
    expect(await textsOf(file)).toContain("Optics");
  });

  it("takes from its look what it leaves out, and flags overrule both", async () => {
    expect(await textsOf(fileWith({ look: "numbered" }))).toContain("1");
    const file = fileWith({ look: "numbered", arrangement: { sides: "top" } });
    const sidesOf = async (...flags) => new Set((await layoutOf(file, ...flags)).labels.map(({ side }) => side));
    expect([await sidesOf(), await sidesOf("--sides", "bottom")]).toEqual([new Set(["top"]), new Set(["bottom"])]);
  });

  it("names a field that it ignores", async () => {
    expect(await commandOn(fileWith({ style: { tips: "arrow" } }))).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('"settings.style.tips" is not a known field'),
    });
  });

  it.each([
    [fileWith({}, [{ text: "A" }]), "figure.terms[0].anchor: is missing"],
    [fileWith({}, [{ text: "A", anchor: [1] }]), "figure.terms[0].anchor: must be a point"],
    [fileWith({}, [TERMS[0], TERMS[0]]), 'figure.terms[1].key: "Cornea" is used twice'],
    [fileWith({ groups: [{ members: ["Iris"] }] }), 'settings.groups[0].members: there is no term "Iris"'],
    [fileWith({ orders: [{ steps: [{ group: "G" }] }] }), 'settings.orders[0].steps: there is no group "G"'],
    [fileWith({ style: { tip: "star" } }), "settings.style.tip: must be one of"],
    [fileWith({ stated: { options: { gap: -1 } } }), "options.gap: must be"],
    [{ ...fileWith(), version: undefined }, "version: must be 2"],
    [{ ...fileWith(), version: 3 }, "Update boundary-labels"],
  ])("is refused with the cause: %#", async (file, message) => {
    expect(await commandOn(file)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  it("shows a text that was changed after the export", async () => {
    const file = JSON.parse(writeProblemFile(planOf(fileWith())).text);
    file.figure.terms[1].text = "Crystalline lens";
    expect(await textsOf(file)).toContain("Crystalline lens");
  });
});

describe("a version 1 file", () => {
  const fixture = (name) => readFileSync(new URL(`fixtures/2b60e06/${name}`, import.meta.url), "utf8");
  const placed = ({ labels, status, broken }) => ({ labels, status, broken });

  it("with its own sizes, candidates and rules has the library's layout", async () => {
    const problem = {
      ...PROBLEM,
      groups: [{ sites: ["a", "c"] }],
      orders: [
        ["a", "b"],
        ["b", "c"],
      ],
      options: { sides: ["left"], leader: "elbow", gap: 1, candidates: { left: [10, 30, 60, 90] } },
    };
    expect(placed(await layoutOf(problem))).toEqual(placed(solve(problem)));
  });

  it.each(["columns", "outline", "numbered"])(
    "that 2b60e06 exported in the look %s is solved as it stands",
    async (look) => {
      const file = JSON.parse(fixture(`${look}.json`));
      const { problem } = planOf(file);
      const boxes = ({ sites }) => sites.map(({ id, x, y, label: { width, height } }) => ({ id, x, y, width, height }));
      expect(boxes(problem)).toEqual(boxes(file));
      expect(problem).toMatchObject({ frame: file.frame, orders: file.orders, options: file.options });
      expect(placed(await layoutOf(file))).toEqual(placed(solve(file)));

      const shown = ({ lines }) => lines.map(({ text, size, bold }) => JSON.stringify([text, size, bold])).sort();
      expect(shown(pictureOf((await commandOn(file)).stdout))).toEqual(shown(pictureOf(fixture(`${look}.svg`))));
    },
  );

  it("is the same problem once it has been written as version 2", () => {
    const plan = planOf({ ...PROBLEM, orders: [["c", "a"]], options: { sides: ["left"], clearance: 5 } });
    expect(planOf(writeProblemFile(plan).text).problem).toEqual(plan.problem);
  });
});
