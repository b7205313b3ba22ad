import { expect, test } from "vitest";
import { SAMPLE } from "../../plugin/sample/index.js";
import { eventually, usePlayground } from "./panel/driver.js";
import { ANCHORS, FRAME, framed, marker, NAMES, pairs, text } from "./panel/scenes.js";

const open = usePlayground();

test("the empty state says what to select, and its sample is one click from labeled", async () => {
  const panel = await open({ scene: [], select: [], looks: true });
  await panel.frame.getByRole("heading", { name: /^Select a picture/ }).waitFor();
  await panel.button("Insert a sample figure").click();
  await eventually(panel.status).toMatch(/labels placed/);
  (await panel.apply(SAMPLE.name)).expectSound(SAMPLE.anchors.length);
});

test("a text without an anchor is pointed out, and can be anchored where it stands", async () => {
  const panel = await open({ scene: framed([...pairs(ANCHORS), text(["Macula", 300, 285])]) });
  await panel.allNotices();
  await panel.frame.getByText("1 text has no anchor.").waitFor();
  await panel.button("Show pairs").click();
  await panel.button("Anchor in place: Macula").click();
  await panel.button("Show pairs").waitFor({ state: "detached" });
  expect((await panel.apply()).side("right")).toContain("Macula");
});

test("an anchor without a text can take its layer's name, or another's text", async () => {
  const panel = await open({
    scene: framed([...pairs(ANCHORS), marker(["Macula", 300, 285])]),
    select: [...NAMES, "Macula"],
  });
  await panel.allNotices();
  await panel.button("Show pairs").click();
  await panel.button("Text for Macula: No text").click();
  await panel.frame.getByRole("radio", { name: "Use the layer’s name" }).click();
  await panel.button("Show pairs").waitFor({ state: "detached" });
  expect((await panel.apply()).level("Macula")).toBeCloseTo(285);

  await panel.button("Text for Cornea: Cornea").click();
  await panel.frame.getByRole("radio", { name: "Fovea" }).click();
  await panel.button("Text for Cornea: Fovea").waitFor();
  const figure = await panel.apply();
  expect([figure.side("left")[0], figure.level("Fovea")]).toEqual(["Fovea", expect.closeTo(70)]);
});

test("another boundary keeps the labels on the artboard", async () => {
  const drawing = { type: "FRAME" as const, name: "Drawing", x: 100, y: 10, width: 200, height: 280 };
  const panel = await open({
    scene: framed([
      {
        ...drawing,
        children: pairs([
          ["Iris", 50, 80],
          ["Lens", 150, 160],
        ]),
      },
    ]),
    select: ["Drawing"],
  });
  await panel.openTab("Figure");
  for (const [name, edge] of [
    ["Eye", FRAME.width],
    ["Drawing", drawing.x + drawing.width],
  ] as const) {
    await panel.choose("Line up along", name);
    await panel.button(`Line up along: ${name}`).waitFor();
    expect((await panel.apply()).label("Lens").box.x - FRAME.x - edge).toBeCloseTo(20);
  }
});

test("the user is told of layers that are left alone, and of a deleted anchor", async () => {
  const [locked, ...rest] = ANCHORS;
  const panel = await open({
    scene: framed([{ ...marker(locked), locked: true }, { ...text(locked), locked: true }, ...pairs(rest)]),
  });
  const notice = panel.frame.locator(".notice", { hasText: /Locked/ });
  await panel.allNotices();
  await panel.button("Dismiss", notice).click();
  expect(await notice.count()).toBe(0);
  await panel.apply();

  await panel.tab.user("delete", [(await panel.tab.layer("Lens", "ELLIPSE")).id]);
  await panel.tab.deliver(panel.frame);
  await panel.allNotices();
  await panel.frame.locator(".notice", { hasText: /deleted|gone/ }).waitFor();
  expect((await panel.apply()).leaders).toHaveLength(5);
});

test("the whole figure is labeled in one click from its text alone, or from its layers' names alone", async () => {
  for (const layers of [ANCHORS.map(text), ANCHORS.map((anchor) => marker(anchor))]) {
    const panel = await open({ scene: framed(layers), select: NAMES });
    const figure = await panel.apply();
    figure.expectSound(NAMES.length);
    expect([...figure.side("left"), ...figure.side("right")]).toEqual(NAMES);
  }
});
