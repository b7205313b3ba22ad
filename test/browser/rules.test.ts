import { describe, expect, test } from "vitest";
import { middle, type Panel, usePlayground } from "./panel/driver.js";
import { type Anchor, ANCHORS, framed, marker, oneSided, pairs, text } from "./panel/scenes.js";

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
    await panel.button("Lay out afresh").click();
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
    await panel.segment("Mark with", "Headings");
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

  test("sort a selection in each way", async () => {
    const panel = await open({ scene: framed(pairs(column)) });
    await panel.oneSide();
    await panel.select(...column.map(([name]) => name));
    for (const [sorting, expected] of [
      ["Alphabetically", ["Atlas 30", "Rib 10", "Ulna 2"]],
      ["By number", ["Ulna 2", "Rib 10", "Atlas 30"]],
      ["By layer order", ["Ulna 2", "Atlas 30", "Rib 10"]],
    ] as const) {
      await panel.choose("Order", sorting);
      expect((await panel.apply()).side("right"), sorting).toEqual(expected);
    }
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

  test("come into view when made, below however many groups", async () => {
    const panel = await open({ sample: "italy" });
    await panel.order("Como", "Milan");
    const [[, y], list] = [
      await middle(panel.rule("Como → Milan")),
      (await panel.frame.locator(".rules").boundingBox())!,
    ];
    expect(y).toBeLessThan(list.y + list.height);
  });

  test("put one group before another", async () => {
    const groups = [
      { name: "Front", sites: ["Cornea", "Iris", "Lens"] },
      { name: "Back", sites: ["Retina", "Fovea"] },
    ];
    const panel = await open({ problem: oneSided({ groups }) });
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
