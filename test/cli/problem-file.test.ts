import { describe, expect, it } from "vitest";
import { parseProblemFile } from "../../figure/file/read.js";
import { settingsOfProblem } from "../../playground/page/problem-sample.js";
import { measure } from "../figure/fixtures.js";

const readProblemFile = (json) => parseProblemFile(json).open({ measure });
const frame = { x: 1000, y: 50, width: 200, height: 100 };
const sites = [..."abcd"].map((id, at) => ({ id, x: 1010 + at, y: 60 + at }));
const settingsOf = (more) => settingsOfProblem(readProblemFile({ frame, sites, ...more }));

describe("a problem file as settings", () => {
  it("has its options and pins", () => {
    const options = { objective: "bends", leader: "straight", strict: true, gap: 7, overhang: 0 };
    const pinned = [{ ...sites[0], side: "top", port: 1040 }, { ...sites[1], side: "bottom" }, sites[2]];
    const { arrangement, pins } = settingsOf({ options: { ...options, sides: ["bottom", "top"] }, sites: pinned });
    expect(arrangement).toEqual({ ...options, sides: "top-bottom", margin: null, positions: "sliding" });
    expect(pins).toEqual([
      { label: "a", side: "top", port: 40 },
      { label: "b", side: "bottom", port: null },
    ]);
  });

  it("keeps what is required, and orders a set as its group or else as one that is off", () => {
    const { groups, orders } = settingsOf({
      groups: [{ sites: ["a", "b"], required: true }],
      orders: [
        ["a", "b"],
        ["b", "c"],
        { sequence: [["b", "a"], "c"], required: true },
        { sequence: ["a", ["c", "d"]] },
      ],
    });
    expect(groups).toMatchObject([
      { members: ["a", "b"], required: true },
      { members: ["c", "d"], enabled: false },
    ]);
    expect(orders).toMatchObject([
      { steps: [{ label: "a" }, { label: "b" }, { label: "c" }], required: false },
      { steps: [{ group: groups[0].id }, { label: "c" }], required: true },
      { steps: [{ label: "a" }, { group: groups[1].id }] },
    ]);
  });
});

describe("a problem file as a figure", () => {
  const termOf = (site) => readProblemFile({ frame, sites: [{ ...sites[0], ...site }] }).figure.terms[0];

  it("takes a label that is only its text, or is left out", () => {
    expect(termOf({ label: "Corona" })).toMatchObject({ text: "Corona", label: { size: null } });
    expect(termOf({}).text).toBe("a");
  });

  it("has each label's own type, and a site's colour on its label and its leader", () => {
    expect(termOf({ color: "navy", label: { bold: true, italic: true } })).toMatchObject({
      label: { typography: { style: "Bold Italic", color: "#000080" } },
      restyled: { color: "#000080" },
    });
  });

  it("has a box for a site that is one, and its further anchors", () => {
    const within = { x: 1005, y: 55, width: 10, height: 10 };
    expect(termOf({ within }).anchor).toMatchObject({ kind: "layer", box: within });
    expect(termOf({ alsoAt: [[1100, 70]] }).moreAnchors).toEqual([[1100, 70]]);
  });
});

it.each([
  [{ type: "FeatureCollection", features: [] }, "looks like GeoJSON"],
  [{ version: "5.2.1", shapes: [], imagePath: "a.png" }, "looks like a LabelMe annotation"],
  [{ points: [], units: "px" }, 'another tool, with "points" and "units" but no "sites"'],
  [{ sites: [sites[0], sites[0]] }, '"a" is used twice'],
])("%j is refused with the cause", (json, message) => {
  expect(() => readProblemFile(json)).toThrow(message);
});
