import { describe, expect, it } from "vitest";
import { diagnose } from "../../src/explain/diagnose.js";
import { Trials } from "../../src/explain/trials.js";
import { explain, solve } from "../../src/index.js";
import { instanceOf } from "../../src/instance/instance-of.js";
import { validate as validProblem } from "../../src/problem/validate.js";
import { problems } from "../support/arbitraries.js";
import { bruteForce } from "../support/brute-force.js";
import { permutations } from "../support/permutations.js";
import { validate } from "../support/validate.js";
import { applied, forAll, lineup, only, problemOf, times, withOptions } from "./helpers.js";

/** Whether some order of the labels on some sides keeps every constraint, geometry aside. Pins are left out. */
function canHoldInPrinciple({ sites, groups, orders, options }) {
  const cuts = options.sides.length > 1 ? times(sites.length, (cut) => cut) : [0];
  return permutations(sites.map(({ id }) => id)).some((row) =>
    cuts.some((cut) => {
      const place = (id) => row.indexOf(id) + (row.indexOf(id) >= cut ? 100 : 0);
      const isRun = (places) => places.size < 2 || Math.max(...places) - Math.min(...places) < places.size;
      const isForward = (a, b) => place(a) <= place(b) || place(a) - place(b) > 50;
      const holds = (steps) =>
        steps.every((as, i) =>
          steps
            .slice(i + 1)
            .flat()
            .every((b) => [as].flat().every((a) => isForward(a, b))),
        );
      return (
        groups.every((group) => isRun(new Set(group.sites.map(place)))) &&
        orders.every((order) => holds(order.sequence ?? order))
      );
    }),
  );
}

/** The reason that `explain` gives, without its search for fixes, which takes ten times as long. */
function reasonFor(problem) {
  const layout = solve(problem);
  if (layout.status === "optimal" || layout.status === "feasible") return undefined;
  return diagnose(instanceOf(validProblem(problem)), layout, new Trials(solve, Infinity, {}));
}

function expectMinimal(problem, { constraints, minimal }, canHold) {
  expect(minimal).toBe(true);
  expect(canHold(only(problem, constraints))).toBe(false);
  for (const dropped of constraints) {
    expect(
      canHold(
        only(
          problem,
          constraints.filter((each) => each !== dropped),
        ),
      ),
    ).toBe(true);
  }
}

describe("on random problems", () => {
  it("every conflict is real and minimal", () => {
    const kinds = new Set();
    forAll(problems({ minSites: 3, maxSites: 4, pins: false }), 200, (problem) => {
      const hasLayout = (variant) => bruteForce(withOptions(variant, { strict: true })) !== undefined;
      const reason = reasonFor(problem);
      expect(reason === undefined).toBe(hasLayout(problem));
      if (!reason) return;
      kinds.add(reason.kind);
      if (reason.kind === "contradiction") expectMinimal(problem, reason, canHoldInPrinciple);
      else if (reason.constraints.length > 0 || reason.kind === "crossing") expectMinimal(problem, reason, hasLayout);
      else expect(reason.kind).toBe("room");
    });
    expect([...kinds].sort()).toEqual(["contradiction", "crossing", "room"]);
  });

  it.each(["elbow", "auto", "straight"])("every fix works, with %s leaders", (leader) => {
    let offered = 0;
    forAll(problems({ minSites: 3, maxSites: 6, options: { leader } }), 20, (problem) => {
      const mustOnlyFit = !problem.options.strict && solve(problem).labels.length === 0;
      for (const fix of explain(problem)?.fixes ?? []) {
        const changed = applied(problem, fix);
        const layout = solve(changed);
        const seen = validate(changed, layout);
        expect(layout.labels).toHaveLength(problem.sites.length);
        expect(seen.clashes).toEqual([]);
        if (!mustOnlyFit) expect(seen.breaks).toBe(0);
        offered++;
      }
    });
    expect(offered).toBeGreaterThan(10);
  });
});

const named = (text) => ({ label: { text, width: 60, height: 20 } });
const organs = [
  [100, 60, named("Heart")],
  [200, 150, named("Liver")],
  [300, 240, named("Spleen")],
];

describe("in words", () => {
  it("names orders that contradict each other, and no bystander", () => {
    const orders = [
      ["s0", "s2"],
      ["s0", "s1"],
      ["s1", "s0"],
    ];
    const { reason, fixes } = explain(problemOf(organs, { orders }));
    expect(reason.message).toBe(
      "The order “Heart” before “Liver” and the order “Liver” before “Heart” contradict each other.",
    );
    expect(fixes.map(({ message }) => message)).toEqual([
      "Use both sides",
      "Ignore the order “Heart” before “Liver”",
      "Ignore the order “Liver” before “Heart”",
    ]);
  });

  it("names the group that would make leaders cross", () => {
    const blocked = problemOf(
      [
        [300, 5],
        [280, 295],
        [100, 150],
      ],
      {
        groups: [{ name: "Ends", sites: ["s0", "s1"] }],
        options: { overhang: 0 },
      },
    );
    const { reason, fixes } = explain(blocked);
    expect(reason.message).toBe("The group “Ends” would make leaders cross.");
    expect(fixes.map(({ message }) => message)).toContain("Use both sides");
  });

  it("says how many pixels are missing, and offers just that much room", () => {
    const problem = problemOf(
      times(20, (i) => [10 + 19 * i, 10 + 14 * i]),
      { options: { gap: 4, overhang: 0 } },
    );
    const { reason, fixes } = explain(problem);
    expect(reason).toMatchObject({
      kind: "room",
      shortfall: 176,
      message: "The labels need 176 px more than the right side has.",
    });
    expect(fixes).toMatchObject([{ options: { sides: ["left", "right"] } }, { options: { overhang: 88 } }]);
  });

  it("blames the pins where they are the cause", () => {
    const pinned = [
      [100, 60, { port: 200, ...named("Heart") }],
      [200, 150, { port: 100, ...named("Liver") }],
    ];
    const { reason } = solve(problemOf(pinned, { orders: [["s0", "s1"]], options: { strict: true } }));
    expect(reason.message).toBe("The order “Heart” before “Liver” cannot hold with the pins of “Heart” and “Liver”.");
  });

  it("tells a group that no side can take from one that would cross", () => {
    const problem = problemOf(
      times(16, (i) => [10 + 19 * i, 10 + 14 * i]),
      {
        groups: [{ name: "All", sites: times(16, (i) => `s${i}`) }],
        options: { sides: ["left", "right"], overhang: 0 },
      },
    );
    expect(explain(problem).reason).toMatchObject({
      kind: "room",
      message: "There is not enough room to keep the group “All”.",
    });
  });

  it("has nothing to say when every rule holds", () => {
    expect(explain(problemOf(organs))).toBeUndefined();
  });
});

it("breaks two plain orders rather than a required one", () => {
  const plain = [
    ["s0", "s1"],
    ["s1", "s2"],
  ];
  const groups = [{ sites: ["s0", "s1", "s2"] }];
  const layout = solve(
    problemOf(organs, { groups, orders: [...plain, { sequence: ["s2", "s1", "s0"], required: true }] }),
  );
  expect(lineup(layout)).toEqual(["s2", "s1", "s0"]);
  expect(layout.broken.map(({ index }) => index)).toEqual([0, 1]);
});
