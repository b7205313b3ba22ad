import { describe, expect, test } from "vitest";
import { eventually, middle, type Panel, usePlayground } from "./panel/driver.js";
import { type Anchor, ANCHORS, framed, marker, pairs, text } from "./panel/scenes.js";

const open = usePlayground();

const groupNames = ({ frame }: Panel) =>
  frame.getByLabel("Group name").evaluateAll((inputs: HTMLInputElement[]) => inputs.map(({ value }) => value));

describe("groups", () => {
  test("are made, named, edited, switched off and deleted", async () => {
    const panel = await open();
    const sides = async () => {
      const figure = await panel.apply();
      return ["Lens", "Retina", "Iris"].map((name) => (figure.side("left").includes(name) ? "L" : "R")).join("");
    };
    await panel.group("Optics", "Lens", "Retina");
    expect(await sides()).toBe("RRL");

    await panel.type("Group name", "Sight");
    const rule = panel.rule("Sight");
    await panel.button("Details", rule).click();
    await panel.select("Iris");
    await panel.button("Add selected").click();
    expect(await sides()).toBe("LLL");
    await panel.select("Lens");
    await panel.button("Remove selected").click();
    await rule.getByText("Retina, Iris", { exact: true }).waitFor();

    await panel.button("Switch off", rule).click();
    expect(await sides()).toBe("LRL");
    await panel.button("Delete", rule).click();
    expect(await groupNames(panel)).toEqual([]);
  });

  test("are bracketed in their own colours, nested and overlapping ones too", async () => {
    const panel = await open();
    await panel.group("Upper", "Sclera", "Choroid");
    await panel.group("Middle", "Choroid", "Retina");
    await panel.group("Wall", "Sclera", "Choroid", "Retina", "Fovea");
    const drawn = await panel.frame.locator(".bracket").evaluateAll((brackets) =>
      brackets.map((bracket) => {
        const { top, bottom, left } = bracket.getBoundingClientRect();
        const rows = [...bracket.parentElement!.querySelectorAll(".row")].filter((row) => {
          const box = row.getBoundingClientRect();
          return box.top < bottom && top < box.bottom;
        });
        return {
          rows: rows.map((row) => row.textContent).join(),
          left,
          color: getComputedStyle(bracket).borderLeftColor,
        };
      }),
    );
    expect(drawn.sort((a, b) => b.left - a.left).map(({ rows }) => rows)).toEqual([
      "Sclera,Choroid",
      "Choroid,Retina",
      "Sclera,Choroid,Retina,Fovea",
    ]);
    expect([new Set(drawn.map(({ left }) => left)).size, new Set(drawn.map(({ color }) => color)).size]).toEqual([
      3, 3,
    ]);
  });

  const [front, back] = [ANCHORS.slice(0, 3), ANCHORS.slice(3)];
  const prefixed = (prefix: string, anchors: Anchor[]) =>
    pairs(anchors.map(([name, x, y]) => [`${prefix} / ${name}`, x, y]));
  test.each([
    ["the layer tree", "Front", [{ type: "GROUP" as const, name: "Front", children: pairs(front) }, ...pairs(back)]],
    ["the names", "Front", [...prefixed("Front", front), ...pairs(back)]],
    [
      "the anchors’ colours",
      "Red",
      [...front.flatMap((each) => [marker(each, { r: 1, g: 0, b: 0 }), text(each)]), ...pairs(back.slice(0, 1))],
    ],
  ])("are suggested from %s", async (source, name, children) => {
    const panel = await open({ scene: framed(children) });
    await panel.choose("Suggest", `1 group from ${source}`);
    await panel.button("Select its 3 labels", panel.rule(name)).click();
    await panel.openTab("Style");
    await panel.segment("Show as", "Headings");
    expect((await panel.apply()).side("left")).toEqual([name, ...front.map(([each]) => expect.stringContaining(each))]);
  });
});

describe("orders", () => {
  // Sloping so that the labels can stand in the opposite order too, with no leaders crossing.
  const column: Anchor[] = [
    ["Rib 10", 340, 100],
    ["Atlas 30", 300, 130],
    ["Ulna 2", 260, 160],
  ];

  test.each([
    ["Alphabetically", ["Atlas 30", "Rib 10", "Ulna 2"]],
    ["By number", ["Ulna 2", "Rib 10", "Atlas 30"]],
    ["By layer order", ["Ulna 2", "Atlas 30", "Rib 10"]],
  ])("sort a selection: %s", async (sorting, expected) => {
    const panel = await open({ scene: framed(pairs(column)) });
    await panel.oneSide();
    await panel.select(...column.map(([name]) => name));
    await panel.choose("Order", sorting);
    expect((await panel.apply()).side("right")).toEqual(expected);
  });

  test("are made by dragging rows, and can be seen, reversed and removed", async () => {
    const panel = await open();
    const [x, y] = await middle(panel.row("Sclera"));
    await panel.hold(panel.row("Choroid"), [x, y - 6]);
    await panel.mouse.up();
    expect((await panel.apply()).side("right")).toEqual(["Choroid", "Sclera", "Retina", "Fovea"]);

    await panel.button("Details", panel.rule("Choroid → Sclera")).click();
    expect(await panel.frame.getByRole("listitem").allInnerTexts()).toEqual(["Choroid", "Sclera"]);
    await panel.button("Reverse").click();
    expect((await panel.apply()).side("right")).toEqual(["Sclera", "Choroid", "Retina", "Fovea"]);
    await panel.button("Delete", panel.rule("Sclera → Choroid")).click();
    expect(await panel.button("Reverse").count()).toBe(0);
  });

  test("take a row that is dragged to the other column across", async () => {
    const panel = await open();
    const [x, y] = await middle(panel.row("Fovea"));
    await panel.hold(panel.row("Lens"), [x, y - 6]);
    await panel.mouse.up();
    expect((await panel.apply()).side("right").slice(-3)).toEqual(["Retina", "Lens", "Fovea"]);
  });

  test("put one group before another", async () => {
    const panel = await open();
    await panel.oneSide();
    await panel.group("Front", "Cornea", "Iris", "Lens");
    await panel.group("Back", "Retina", "Fovea");
    await panel.button("Details", panel.rule("Back")).click();
    await panel.choose("Put before", "Front");
    const side = (await panel.apply()).side("right");
    expect(
      side
        .filter((name) => name !== "Sclera" && name !== "Choroid")
        .slice(0, 2)
        .sort(),
    ).toEqual(["Fovea", "Retina"]);
  });
});

describe("a conflict", () => {
  /** The order puts Choroid between the two labels that the group keeps together. */
  async function openConflict() {
    const panel = await open();
    await panel.oneSide();
    await panel.group("Ends", "Sclera", "Retina");
    await panel.order("Sclera", "Choroid", "Retina");
    const card = panel.frame.getByRole("region", { name: "Conflict" });
    return { panel, card, order: panel.rule("Sclera → Choroid → Retina") };
  }

  test("is named and marked, and one click fixes it", async () => {
    const { panel, card } = await openConflict();
    await card.getByText(/Ends.*contradict|contradict.*Ends/).waitFor();
    expect(await panel.status()).toMatch(/^7 labels placed, but 1 (group is split|order is not kept)\.$/);
    expect(await panel.frame.locator(".rule .warning-icon").count()).toBe(2);
    const marked = await panel.frame.locator(".row .warning-icon").count();
    await panel.mouse.click(...(await panel.inPreview(150, 285)));
    await eventually(() => panel.frame.locator('.highlight[data-tone="troubled"]').count()).toBe(marked);
    expect(marked).toBeGreaterThan(1);

    await panel.button(/Ends/, card).click();
    await eventually(panel.status).toBe("7 labels placed. No leaders cross.");
    expect([await card.count(), await panel.button("Switch on", panel.rule("Ends")).count()]).toEqual([0, 1]);
    const figure = await panel.apply();
    figure.expectSound(7);
    expect(figure.side("right").filter((name) => /Sclera|Choroid|Retina/.test(name!))).toEqual([
      "Sclera",
      "Choroid",
      "Retina",
    ]);
  });

  test.each(["group", "order"])("spares the %s that is required", async (kind) => {
    const { panel, order } = await openConflict();
    await panel.button("Details", kind === "group" ? panel.rule("Ends") : order).click();
    await panel.check("Required");
    const side = (await panel.apply()).side("right");
    const [first, between, last] = ["Sclera", "Choroid", "Retina"].map((name) => side.indexOf(name));
    expect([Math.abs(first - last) === 1, first < between && between < last]).toEqual([
      kind === "group",
      kind === "order",
    ]);
  });

  test("leaves nothing to apply when every rule must hold", async () => {
    const { panel, card } = await openConflict();
    await panel.openTab("Layout");
    await panel.check("Keep every rule");
    expect(await panel.status()).toBe("No layout: some rules contradict each other.");
    expect(await panel.button("Apply").isDisabled()).toBe(true);
    await card.and(panel.frame.locator('[aria-busy="false"]')).waitFor();
    await panel.button("Break as few rules as possible").click();
    (await panel.apply()).expectSound(7);
  });
});
