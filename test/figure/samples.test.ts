import { describe, expect, it } from "vitest";
import { SAMPLES } from "../../playground/samples/index.js";
import { figure, group, term, label } from "./fixtures.js";
import { collisions } from "./geometry.js";

describe.each(SAMPLES)("$name", (sample) => {
  const subject = figure(
    sample.anchors.map(({ id, text, x, y }) => term(id, x, y, { text, size: sample.fontSize })),
    sample,
  );
  const groups = sample.groups.map(({ name, members }) => group(name, members));
  const orders = sample.orders.map((ids, at) => ({
    id: `${at}`,
    steps: ids.map((id) => ({ label: id })),
    enabled: true,
  }));

  it.each([
    {},
    { style: { groupMarks: "headings" } },
    { style: { groupMarks: "brackets", numbered: true } },
    { arrangement: { positions: "even" } },
  ])("keeps every rule with %j", (choices) => {
    const { plan, layout, drawing } = label(subject, { groups, orders, ...choices });
    expect(plan.problem.groups.map(({ sites }) => sites)).toEqual(sample.groups.map(({ members }) => members));
    expect(plan.problem.orders.map(({ sequence }) => sequence)).toEqual(sample.orders);
    expect(["optimal", "feasible"]).toContain(layout.status);
    expect(collisions(drawing, subject.boundary)).toEqual([]);
  });
});
