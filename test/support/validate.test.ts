import { describe, expect, it } from "vitest";
import type { Layout, Options, PlacedLabel, Point, Problem, Reason, Site } from "../../src/index.js";
import { clash } from "./geometry.js";
import { faultsOf, validate } from "./validate.js";

const label = { width: 30, height: 10 };
const A: Site = { id: "a", x: 20, y: 30, label };
const B: Site = { id: "b", x: 60, y: 35, label };
const C: Site = { id: "c", x: 40, y: 80, label };

/** "1,2 3,4" as points. */
const path = (text: string) => text.split(" ").map((point) => point.split(",").map(Number) as Point);

function placed(id: string, text: string): PlacedLabel {
  const leader = path(text);
  const [x, y] = leader[leader.length - 1];
  return { id, side: "right", box: { x, y: y - 5, ...label }, leader };
}

const LABELS = [placed("a", "20,30 116,30"), placed("b", "60,35 60,42 116,42"), placed("c", "40,80 116,80")];
const PROBLEM: Problem = { frame: { x: 0, y: 0, width: 100, height: 100 }, sites: [A, B, C] };
const TOTALS = { length: 235, bends: 1, breaks: 0, overhang: 10, broken: [], clashes: [] };
const LAYOUT: Layout = { status: "optimal", proven: true, labels: LABELS, ...TOTALS };

const judge = (problem: Partial<Problem>, layout: Partial<Layout> = {}) =>
  faultsOf({ ...PROBLEM, ...problem }, { ...LAYOUT, ...layout }).join("\n");
const withOptions = (options: Options, layout: Partial<Layout> = {}) => judge({ options }, layout);
const withA = (site: Partial<Site>) => judge({ sites: [{ ...A, ...site }, B, C] });
const drawn = (id: string, text: string) => ({ labels: LABELS.map((own) => (own.id === id ? placed(id, text) : own)) });
const boxed = (box: object) => ({ labels: [{ ...LABELS[0], box: { ...LABELS[0].box, ...box } }, ...LABELS.slice(1)] });

function refusal(status: Layout["status"], kind: Reason["kind"], more: Partial<Reason> = {}): Partial<Layout> {
  return {
    status,
    labels: [],
    reason: { kind, message: "No.", sites: ["a"], constraints: [], minimal: true, ...more },
  };
}

describe("the validator", () => {
  it("passes a sound layout under the default options, and returns its measures", () => {
    expect(validate(PROBLEM, LAYOUT)).toMatchObject({ length: 235, bends: 1, breaks: 0, clashes: [] });
  });

  it("throws on a fault", () => {
    expect(() => validate(PROBLEM, { ...LAYOUT, length: NaN })).toThrow("reports length NaN");
  });

  it.each([
    ["one label for each site", judge({}, { labels: LABELS.slice(1) })],
    ["in the order of the sites", judge({}, { labels: [...LABELS].reverse() })],
    ["fewer than two points", judge({}, drawn("a", "116,30"))],
    ["side was not offered", withOptions({ sides: ["left"] })],
    ["left the side it is pinned to", withA({ side: "left" })],
    ["left the port it is pinned to", withA({ port: 30.5 })],
    ["b: its port is not on offer", withOptions({ candidates: { right: [30, 41, 80] } })],
    ["b: its port is not on offer", judge({}, drawn("b", "60,35 60,42.5 116,42.5"))],
    ["not at the margin", withOptions({ margin: 15 })],
    ["changed size", judge({}, boxed({ width: 31 }))],
    ["not centred", judge({}, boxed({ y: 24.9 }))],
    ["does not start at the site", withA({ x: 20.5 })],
    ["not an elbow", judge({}, drawn("a", "20,30 50,30 116,30"))],
    ["not an elbow", judge({}, drawn("b", "60,35 116,42"))],
    ["not an elbow", withOptions({ leader: "elbow" }, drawn("b", "60,35 90,35 90,42 116,42"))],
    ["not a step", judge({}, drawn("b", "60,35 50,35 50,42 116,42"))],
    ["steps where an elbow would not clash", judge({}, drawn("b", "60,35 90,35 90,42 116,42"))],
    ["not one segment", withOptions({ leader: "straight" })],
    ["b: it lacks its gap to a", withOptions({ gap: 2.1 })],
    ["past the start", judge({}, drawn("a", "20,30 20,-6 116,-6"))],
    ["past the end", judge({}, drawn("c", "40,80 40,106 116,106"))],
    ["b: it lacks room for a heading", judge({ groups: [{ sites: ["b"], heading: 1 }] })],
    ["a: it lacks room", judge({ groups: [20, 16].map((heading) => ({ sites: ["a", "b"], heading })) })],
    ["overhang of 10", withOptions({ overhang: 5 })],
    ["overhang of 11", judge({}, { overhang: 11 })],
    ["overhang of 9", judge({}, { overhang: 9 })],
    ["reports length", judge({}, { length: 235.01 })],
    ["reports 0 bends", judge({}, { bends: 0 })],
    ["reports 0 breaks and has 1", judge({ groups: [{ sites: ["a", "c"] }] })],
    ["lists as broken {}, not {order 0 {a, b}}", judge({ orders: [["b", "a"]] })],
    ["lists the clashes {}, not {{a, b}}", withOptions({ clearance: 6 })],
    ["optimal despite", withOptions({ clearance: 6 })],
    ["relaxed without cause", judge({}, { status: "relaxed" })],
    ["the problem is strict", withOptions({ strict: true }, { status: "relaxed" })],
    ["optimal and proven is false", judge({}, { proven: false })],
    ["feasible and proven is true", judge({}, { status: "feasible" })],
    ["unknown and proven is true", judge({}, refusal("unknown", "undecided"))],
    ["proven with leaders that no proof covers", withOptions({ leader: "straight" })],
    ["1 breaks are the least", judge({}, { leastBreaks: 1 })],
    ["unknown for the reason room", judge({}, refusal("unknown", "room"))],
    ["gives no reason", judge({}, { status: "infeasible", labels: [] })],
    ["infeasible and has labels", judge({}, { ...refusal("infeasible", "room"), labels: LABELS })],
    ["no message", judge({}, refusal("infeasible", "room", { message: "" }))],
    ["unknown site", judge({}, refusal("infeasible", "room", { sites: ["z"] }))],
    ["unknown constraint", judge({}, refusal("infeasible", "room", { constraints: [{ kind: "group", index: 0 }] }))],
    ["infeasible for the reason undecided", judge({}, refusal("infeasible", "undecided"))],
    ["says impossible", judge({}, refusal("unknown", "undecided", { message: "Impossible." }))],
    ["clashes that no proof covers", withOptions({ strict: true }, refusal("infeasible", "crossing"))],
    ["what it may relax", judge({}, refusal("infeasible", "contradiction"))],
  ])("finds the fault: %s", (fault, found) => {
    expect(found).toContain(fault);
  });

  it("rounds sites and pins from the frame's corner when ports slide, and not on candidates", () => {
    expect(withA({ x: 20.4, y: 29.5, port: 30.4 })).toBe("");
    const options = { candidates: { right: [30, 42, 80] } };
    expect(judge({ sites: [{ ...A, x: 20.4 }, B, C], options })).toContain("does not start at the site");
    expect(judge({ frame: { x: 0, y: 0.25, width: 100, height: 100 } })).toContain("not on offer");
  });

  it("keeps room for a heading only where a run starts", () => {
    expect(judge({ groups: [{ sites: ["a", "b"], heading: 35 }] })).toBe("");
  });

  it("counts a pair once, however many orders hold it", () => {
    const orders: Problem["orders"] = [["c", "a"], { sequence: ["c", ["a", "b"]], required: true }, ["a", "a"]];
    const broken: Layout["broken"] = [
      { kind: "order", index: 0, sites: ["a", "c"] },
      { kind: "order", index: 1, sites: ["a", "b", "c"] },
    ];
    const layout: Layout = { ...LAYOUT, status: "relaxed", breaks: 2, broken };
    expect(validate({ ...PROBLEM, orders }, layout)).toMatchObject({ required: 2 });
  });

  it("breaks a group across sides, and no order", () => {
    const left: PlacedLabel = { id: "c", side: "left", box: { x: -46, y: 75, ...label }, leader: path("40,80 -16,80") };
    const problem: Problem = {
      ...PROBLEM,
      groups: [{ sites: ["b", "c"] }],
      orders: [["c", "a"]],
      options: { sides: ["left", "right"] },
    };
    const broken: Layout["broken"] = [{ kind: "group", index: 0, sites: ["b", "c"] }];
    const labels = [LABELS[0], LABELS[1], left];
    expect(faultsOf(problem, { ...LAYOUT, status: "relaxed", labels, length: 215, breaks: 1, broken })).toEqual([]);
  });
});

describe("two leaders", () => {
  it.each([
    ["that cross", true, "0,10 50,10", "20,0 20,20 50,20", 3],
    ["that cross, even without clearance", true, "0,10 50,10", "20,0 20,20 50,20", 0],
    ["nearer than the clearance", true, "0,10 50,10", "20,12 20,20 50,20", 3],
    ["exactly the clearance apart", false, "0,10 50,10", "20,13 20,20 50,20", 3],
    ["as near as their sites", false, "0,10 50,10", "1,12 1,20 50,20", 3],
    ["nearer than their sites", true, "0,10 50,10", "2,11 2,20 50,20", 3],
    ["from one point", false, "0,0 0,10 50,10", "0,0 0,20 50,20", 3],
    ["slanted, that pass closely", false, "0,0 50,50", "20,21 50,60", 3],
    ["slanted, that touch", true, "0,0 50,50", "20,20 50,60", 3],
    ["slanted, in one line but apart", false, "10,10 0,0", "20,20 50,50", 3],
  ])("%s clash: %s", (_, expected, a, b, clearance) => {
    expect([clash(path(a), path(b), clearance), clash(path(b), path(a), clearance)]).toEqual([expected, expected]);
  });
});
