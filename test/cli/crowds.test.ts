import { describe, expect, it } from "vitest";
import { apart, segmentsOf } from "../../figure/segments.js";
import { solve } from "../../src/index.js";
import { layoutOf } from "./command.js";

const table = (rows, header = "label,x,y,order") => [header, ...rows.map((row) => row.join())].join("\n");
const numbers = (count) => [...Array(count).keys()];
const gapBetween = (a, b) =>
  Math.min(...segmentsOf(a).flatMap((one) => segmentsOf(b).map((other) => apart(one, other))));

/** Two lines of pins 20 px apart, numbered across and then along. */
const HEADER = numbers(12).map((at) => [`P${at + 1}`, 150 + 20 * (at % 2), 30 + 20 * (at >> 1), at + 1]);

describe("a two-row header", () => {
  it.each([
    ["right", "200x200", HEADER],
    ["left", "200x200", HEADER],
    ["bottom", "200x200", HEADER.map(([label, x, y, order]) => [label, y, x, order])],
    ["right", "200x200", HEADER.map(([label, x, y]) => [label, x, y, ""])],
  ])("on the %s has no clash, no break and no leader near another pin", async (side, frame, pins) => {
    const { labels, clashes, breaks } = await layoutOf(table(pins), "--sides", side, "--frame", frame);
    expect([clashes, breaks]).toEqual([[], 0]);
    for (const { id, leader } of labels) {
      const others = pins.filter(([label]) => label !== id).map(([, x, y]) => [x, y]);
      expect(Math.min(...others.map((pin) => gapBetween(leader, [pin, pin])))).toBeGreaterThan(7);
    }
  });

  it("on two sides sends each line to the side that it faces, however far that is", async () => {
    const { labels } = await layoutOf(table(HEADER), "--sides", "left,right", "--frame", "200x200");
    expect(labels.map(({ side }) => side)).toEqual(HEADER.map((_, at) => (at % 2 ? "right" : "left")));
  });

  it("has its turned labels side by side, in order", async () => {
    const pins = HEADER.slice(0, 8).map(([label, x, y, order]) => [label, y, x, order]);
    const { labels, clashes } = await layoutOf(table(pins), "--sides", "bottom", "--rotate", "--frame", "200x200");
    expect(clashes).toEqual([]);
    expect(labels.slice(1).map(({ box }, at) => box.x - labels[at].box.x)).toEqual(Array(7).fill(18));
    expect(labels.every(({ rotated }) => rotated)).toBe(true);
  });

  it("keeps the shape of leader that was asked for", async () => {
    const { labels } = await layoutOf(table(HEADER.slice(0, 8)), "--leader", "elbow", "--frame", "200x200", "-q");
    expect(Math.max(...labels.map(({ leader }) => leader.length))).toBeLessThanOrEqual(3);
  });
});

describe("marks on the edge of a frame", () => {
  const marks = numbers(10).map((at) => [`Gene ${at}`, 200, 40 + 2 * at, ""]);

  it("get the margin that their leaders need, unless the margin is set", async () => {
    expect(await layoutOf(table(marks), "--frame", "200x200")).toMatchObject({ clashes: [], breaks: 0 });
    const { labels } = await layoutOf(table(marks), "--frame", "200x200", "--margin", "4", "-q");
    expect(new Set(labels.map(({ box }) => box.x))).toEqual(new Set([204]));
  });

  it.each([
    ["alone", []],
    ["in a row of marks", [["f", 200, 190, ""]]],
  ])("that share two points near each other, %s, get leaders that are seen to be apart", async (_name, more) => {
    const rows = [..."abcde"].map((label, at) => [label, 200, at < 3 ? 100 : 110, ""]);
    const { labels, clashes } = await layoutOf(table([...rows, ...more]), "--frame", "200x200");
    expect(clashes).toEqual([]);
    const [upper, lower] = [labels.slice(0, 3), labels.slice(3, 5)];
    for (const a of upper) for (const b of lower) expect(gapBetween(a.leader, b.leader)).toBeGreaterThan(7);
    // None runs along the edge.
    for (const { leader } of labels) expect(leader[1][0]).toBeGreaterThan(200);
  });
});

it("sites that crowd on a plasmid fan out in their own order, with no clash", async () => {
  const sites = numbers(8).map((at) => {
    const angle = 0.93 + 0.013 * at;
    return [`Enzyme ${at}`, 200 + 170 * Math.sin(angle), 200 - 170 * Math.cos(angle), ""];
  });
  const { labels, clashes } = await layoutOf(table(sites), "--frame", "400x400");
  expect(clashes).toEqual([]);
  const ys = labels.map(({ box }) => box.y);
  expect(ys).toEqual(ys.toSorted((a, b) => a - b));
});

it("turned labels over a lollipop chart keep the order of their sites", async () => {
  const heights = [170, 120, 160, 110, 150, 170];
  const sites = heights.map((y, at) => [`Variant ${at}`, 100 + 7 * at, y, ""]);
  const { labels, clashes } = await layoutOf(table(sites), "--frame", "240x200", "--sides", "top", "--rotate");
  expect(clashes).toEqual([]);
  const xs = labels.map(({ box }) => box.x);
  expect(xs).toEqual(xs.toSorted((a, b) => a - b));
});

describe("a straight leader on a slant past another site", () => {
  // To keep the order, A's leader has to pass above B, which is nearer the side and higher up.
  const sites = table([
    ["A", 20, 190, 1],
    ["B", 120, 110, 2],
  ]);
  const passes = async (...flags) => {
    const { labels } = await layoutOf(sites, "--frame", "200x200", "--leader", "straight", ...flags);
    return gapBetween(labels[0].leader, [labels[1].leader[0], labels[1].leader[0]]);
  };

  it("keeps clear of its dot", async () => {
    expect(await passes()).toBeGreaterThan(4.5);
  });

  it("is the library's own at a clearance that was set", async () => {
    const { labels } = await layoutOf(sites, "--frame", "200x200", "--leader", "straight", "--clearance", "3");
    const problem = {
      frame: { x: 0, y: 0, width: 200, height: 200 },
      sites: labels.map(({ id, box, leader: [[x, y]] }) => ({ id, x, y, label: box })),
      orders: [["A", "B"]],
      options: { leader: "straight", clearance: 3 },
    };
    expect(labels).toEqual(solve(problem).labels);
  });
});

describe("a table of more labels than two columns of the usual type hold", () => {
  const parts = (count) => table(numbers(count).map((at) => [`P${at}`, (at * 379) % 1800, (at * 241) % 1200, ""]));
  const heightOf = async (count, ...flags) =>
    (await layoutOf(parts(count), "--frame", "1800x1200", "--look", "columns", "-q", ...flags)).labels[0].box.height;

  it("gets smaller type in a look, unless a size is given", async () => {
    const usual = await heightOf(3);
    expect(await heightOf(100)).toBeLessThan(0.75 * usual);
    expect(await heightOf(100, "--font-size", "30")).toBe(usual);
  });
});
