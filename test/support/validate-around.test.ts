import { describe, expect, it } from "vitest";
import type { Box, Layout, Options, PlacedLabel, Point, Problem, Side, Site } from "../../src/index.js";
import { crowd, pierces, touchesPolygon } from "./geometry.js";
import { measure } from "./measure.js";
import { faultsOf } from "./validate.js";

/** "1,2 3,4" as points. */
const path = (text: string) => text.split(" ").map((point) => point.split(",").map(Number) as Point);
const box = (x: number, y: number, width: number, height: number): Box => ({ x, y, width, height });

const label = { width: 30, height: 10 };
const A: Site = { id: "a", x: 20, y: 30, label };
const B: Site = { id: "b", x: 60, y: 60, label };
const C: Site = { id: "c", x: 40, y: 10, label };

function placed(id: string, side: Side, text: string, more: Partial<PlacedLabel> = {}): PlacedLabel {
  const leader = path(text);
  const [x, y] = leader[leader.length - 1];
  const [left, top] = { right: [x, y - 5], left: [x - 30, y - 5], top: [x - 15, y - 10], bottom: [x - 15, y] }[side];
  return { id, side, box: box(left, top, 30, 10), leader, ...more };
}

const a = (text: string, more = {}) => placed("a", "right", text, more);
const b = (text: string, more = {}) => placed("b", "right", text, more);
const top = (id: string, text: string, more = {}) => placed(id, "top", text, more);
const LABELS = [a("20,30 116,30"), b("60,60 116,60"), top("c", "40,10 40,-16")];

interface Change extends Partial<Omit<Problem, "sites">> {
  /** Changes to the sites, by id. */
  sites?: Record<string, Partial<Site>>;
  /** In place of the labels with the same ids. */
  labels?: PlacedLabel[];
  /** What the layout says of itself. By default it is feasible, with its true length and bends. */
  report?: Partial<Layout>;
}

/** The faults of a sound layout on the right and the top, once it or its problem is changed. */
function judge({ sites = {}, labels: changed = [], report, options, ...rest }: Change): string {
  const problem: Problem = {
    frame: box(0, 0, 100, 100),
    sites: [A, B, C].map((site) => ({ ...site, ...sites[site.id] })),
    options: { sides: ["right", "top"], ...options },
    ...rest,
  };
  const labels = LABELS.map((own) => changed.find(({ id }) => id === own.id) ?? own);
  const { length, bends } = measure(problem, labels);
  const clean = { status: "feasible" as const, proven: false, breaks: 0, broken: [], clashes: [], overhang: 0 };
  return faultsOf(problem, { ...clean, labels, length, bends, ...(rest.obstacles && { strikes: [] }), ...report }).join(
    "\n",
  );
}

const using = (options: Options, ...labels: PlacedLabel[]) => judge({ options, labels });
const withA = (site: Partial<Site>, ...labels: PlacedLabel[]) => judge({ sites: { a: site }, labels });
const clashing = (...pair: [string, string]): Partial<Layout> => ({ status: "relaxed", clashes: [pair] });

const BAY = [path("0,0 100,0 100,20 30,20 30,40 100,40 100,100 0,100")];
const inBay = (text: string) => judge({ outline: BAY, options: { boundary: "outline" }, labels: [a(text)] });
const TURNED = top("c", "40,10 40,-16", { box: box(35, -46, 10, 30), rotated: true });
const SECOND_ROW = top("a", "20,30 20,-28");
const FORKED = a("20,30 116,30", { moreLeaders: [path("80,40 80,30 116,30")] });
const ALSO = { alsoAt: path("80,40") };
const ROUTED = { side: "left" as const, portAt: path("10,80")[0], route: path("20,30 25,50 10,80") };

describe("round the artwork, the validator", () => {
  it.each([
    ["two sides that meet", judge({})],
    ["a label farther out than the margin", using({}, a("20,30 140,30"))],
    ["a label in a bay of the outline", inBay("20,30 46,30")],
    ["a missing outline, as the frame", using({ boundary: "outline" })],
    ["a second row", using({ rows: 2 }, SECOND_ROW)],
    ["a turned label", using({ rotate: true }, TURNED)],
    [
      "a leader that meets a title",
      withA({ label: { ...label, portY: 2 } }, a("20,30 116,30", { box: box(116, 28, 30, 10) })),
    ],
    ["an angled leader", using({ leader: "angled" }, b("60,60 70,70 116,70"))],
    ["a straight leader", using({ leader: "straight" }, b("60,60 116,70"))],
    ["a start on the edge of a box", withA({ within: box(10, 20, 20, 20) }, a("30,25 116,25"))],
    ["a start at another point", withA({ orAt: path("5,5 70,40") }, a("70,40 116,40"))],
    ["leaders of one label that meet", withA(ALSO, FORKED)],
    ["a label just inside the page", using({ page: box(0, -26, 146, 126) })],
    [
      "an obstacle that a leader starts in, or runs along",
      judge({ obstacles: [box(20, 25, 9, 9), box(70, 30, 9, 9)] }),
    ],
    [
      "a strike that is listed",
      judge({ obstacles: [box(0, 0, 5, 5), box(70, 55, 9, 9)], report: { strikes: [{ site: "b", obstacle: 1 }] } }),
    ],
    [
      "a pin to a point, on any side and by any route",
      judge({
        sites: { a: ROUTED },
        obstacles: [box(-10, 75, 5, 5)],
        labels: [placed("a", "left", "20,30 25,50 10,80")],
      }),
    ],
    [
      "two pins that overlap, as a clash",
      judge({
        sites: { a: { side: "right", portAt: [116, 30] }, b: { side: "right", portAt: [116, 37] } },
        labels: [b("60,60 60,37 116,37")],
        report: clashing("a", "b"),
      }),
    ],
    [
      "no room that was not proven",
      judge({
        report: {
          status: "unknown",
          labels: [],
          reason: { kind: "room", message: "No room.", sites: [], constraints: [], minimal: false },
        },
      }),
    ],
  ])("passes %s", (_, found) => {
    expect(found).toBe("");
  });

  it.each([
    ["a: its port is within the margin", using({}, a("20,30 115,30"))],
    ["a: its port is within the margin", using({ boundary: "outline" }, a("20,30 46,30"))],
    ["a: it touches the outline", inBay("20,30 20,35 46,35")],
    ["a: it touches the outline", inBay("20,30 20,80 46,80")],
    ["a: it covers an obstacle", judge({ obstacles: [box(145, 34, 5, 5)] })],
    ["a: it leaves the page", using({ page: box(0, -26, 145, 126) })],
    ["c: it leaves the page", using({ page: box(0, -25, 146, 126) })],
    ["c: its label is not turned", using({ rotate: true })],
    ["c: its label changed size", using({ rotate: true }, { ...LABELS[2], rotated: true })],
    ["c: its label is turned", using({}, TURNED)],
    ["a: it stands deeper than 1 in rows", using({}, SECOND_ROW)],
    ["b: it stands deeper than 1 in rows", using({ rows: 2 }, b("60,60 60,37 150,37"))],
    ["c: it lacks its gap to a", using({ rows: 2, gap: 3 }, SECOND_ROW)],
    ["c: it overlaps a", using({}, a("20,30 20,-20 116,-20"), top("c", "40,10 110,10 110,-16"))],
    ["a: its label is not centred", withA({ label: { ...label, portY: 2 } })],
    ["a: its side was not offered", using({}, placed("a", "left", "20,30 -16,30"))],
    ["a: it left the port it is pinned to", withA({ side: "right", port: 31 })],
    ["a: its port is not on offer", using({ candidates: { right: [31, 60] } })],
    ["a: it left the point it is pinned to", withA({ side: "right", portAt: [117, 30] })],
    ["a: its leader left its route", withA(ROUTED, placed("a", "left", "20,30 10,80"))],
    ["a: its leader does not start at the site", withA({ within: box(10, 20, 20, 20) })],
    ["a: its leader does not start at the site", withA({ orAt: path("70,40") }, a("71,40 116,40"))],
    ["not one more leader for each", withA(ALSO)],
    ["not one more leader for each", withA({}, FORKED)],
    ["alsoAt[0] starts elsewhere", withA({ alsoAt: path("81,40") }, FORKED)],
    ["alsoAt[0] misses the port", withA(ALSO, a("20,30 116,30", { moreLeaders: [path("80,40 116,40")] }))],
    ["its auto leader goes slant", withA(ALSO, a("20,30 116,30", { moreLeaders: [path("80,40 116,30")] }))],
    ["its auto leader goes out out", using({}, b("60,60 70,60 116,60"))],
    ["its auto leader goes back along out", using({}, b("60,60 50,60 50,70 116,70"))],
    ["its elbow leader goes out along out", using({ leader: "elbow" }, b("60,60 70,60 70,70 116,70"))],
    ["its angled leader goes out slant", using({ leader: "angled" }, b("60,60 70,60 116,70"))],
    ["its straight leader goes slant out", using({ leader: "straight" }, b("60,60 70,70 116,70"))],
    ["b: its leader grazes its label", using({ leader: "straight" }, b("60,60 116,300"))],
    ["b: it lacks room for a heading after a", judge({ groups: [{ sites: ["b"], heading: 19 }] })],
    [
      "a: its heading leaves the page",
      judge({ groups: [{ sites: ["a"], heading: 60 }], options: { page: box(0, -26, 146, 126) } }),
    ],
    ["b: it runs past the end", using({}, b("60,60 60,96 116,96"))],
    ["overhang of 0", using({ overhang: 5 })],
    ["reports length 178 and draws 224", judge({ sites: { a: ALSO }, labels: [FORKED], report: { length: 178 } })],
    ["reports 0 bends and draws 1", judge({ sites: { a: ALSO }, labels: [FORKED], report: { bends: 0 } })],
    ["reports 0 breaks and has 1", judge({ groups: [{ sites: ["a", "c"] }] })],
    ["does not list the strikes {b 0}", judge({ obstacles: [box(70, 55, 9, 9)] })],
    [
      "does not list the strikes {a 0}",
      judge({ obstacles: [box(78, 33, 4, 4)], sites: { a: ALSO }, labels: [FORKED] }),
    ],
    [
      "strikes that are none: {a 0}",
      judge({ obstacles: [box(15, 25, 9, 9)], report: { strikes: [{ site: "a", obstacle: 0 }] } }),
    ],
    ["no list of strikes", judge({ obstacles: [box(0, 0, 5, 5)], report: { strikes: undefined } })],
    ["clashes {}, not {{a, c}}", judge({ sites: { c: { y: 50 } }, labels: [top("c", "40,50 40,-16")] })],
    [
      "clashes {}, not {{a, c}}",
      judge({ sites: { a: { x: 30 } }, options: { rows: 2 }, labels: [top("a", "30,30 30,-28")] }),
    ],
    [
      "clashes {}, not {{a, b}}",
      withA({ alsoAt: path("80,70") }, a("20,30 116,30", { moreLeaders: [path("80,70 80,30 116,30")] })),
    ],
    ["lists the clashes {{a, b}}, not {}", judge({ report: clashing("a", "b") })],
    ["proven with leaders that no proof covers", judge({ report: { status: "optimal", proven: true } })],
  ])("finds the fault: %s", (fault, found) => {
    expect(found).toContain(fault);
  });

  it("orders labels by their ports, wherever their boxes begin", () => {
    const tall = b("60,60 150,60", { box: box(150, 15, 30, 50) });
    const sites = { b: { label: { width: 30, height: 50, portY: 45 } } };
    expect(judge({ sites, labels: [tall], obstacles: [box(0, 0, 1, 1)], orders: [["a", "b"]] })).toBe("");
  });
});

describe("geometry", () => {
  it.each([
    ["that cross", true, "0,0 50,50", "0,50 50,0"],
    ["that pass within half the clearance", true, "0,0 50,0", "20,1.4 50,30"],
    ["that pass at half the clearance", false, "0,0 50,0", "20,1.5 50,30"],
    ["that part from starts that are near", false, "0,0 50,0", "0,1 50,30"],
    ["in one line but apart", false, "0,0 10,10", "20,20 50,50"],
    ["from one point", false, "0,0 50,0", "0,0 50,1"],
  ])("slanted leaders %s crowd: %s", (_, expected, one, other) => {
    expect([crowd(path(one), path(other), 3), crowd(path(other), path(one), 3)]).toEqual([expected, expected]);
  });

  it.each([
    ["through it", true, "0,15 30,15"],
    ["that ends in it", true, "15,0 15,11"],
    ["across its corner", true, "0,21 21,0"],
    ["that touches its corner", false, "0,20 20,0"],
    ["along its edge", false, "0,10 30,10"],
    ["that ends on its edge", false, "0,15 10,15"],
  ])("a line %s pierces a box: %s", (_, expected, line) => {
    expect(pierces(path(line), box(10, 10, 10, 10))).toBe(expected);
  });

  it("a box touches a polygon that it wholly covers", () => {
    expect(touchesPolygon(box(0, 0, 30, 10), path("5,2 8,2 8,5"))).toBe(true);
  });
});
