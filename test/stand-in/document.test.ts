import { beforeEach, describe, expect, test } from "vitest";
import { createEditor } from "../../playground/stand-in/index.js";
import { sizeOfPng } from "../../playground/stand-in/render/png.js";

let editor, figma, user;
function open(options = {}) {
  editor = createEditor({ measure: (text) => 10 * text.length, ...options });
  ({ figma, user } = editor);
}
beforeEach(() => open());

const square = (name, x, y) => ({ type: "RECTANGLE", name, x, y, width: 10, height: 10 });
const rounded = ({ x, y, width, height }) => [x, y, width, height].map((value) => Math.round(value * 1e6) / 1e6 + 0);
const onPage = (name) => rounded(user.find(name).absoluteBoundingBox);
const MIRROR = [
  [-1, 0, 100],
  [0, 1, 0],
];

describe("coordinates", () => {
  test("rotation is anticlockwise about the top left corner, and children follow a flip", () => {
    user.add({ type: "FRAME", x: 100, y: 100, rotation: 90, children: [square("turned", 30, 0)] });
    user.add({ type: "FRAME", relativeTransform: MIRROR, children: [square("flipped", 30, 0)] });
    expect(onPage("turned")).toEqual([100, 60, 10, 10]);
    expect(onPage("flipped")).toEqual([60, 0, 10, 10]);
    user.drag([user.find("turned")], 5, 7);
    expect(onPage("turned")).toEqual([105, 67, 10, 10]);
  });

  test("a group fits its children, which keep their container's coordinates", () => {
    const children = [{ type: "GROUP", name: "group", children: [square("a", 10, 20), square("b", 50, 60)] }];
    user.add({ type: "SECTION", x: 1000, children });
    const [group, a, b] = ["group", "a", "b"].map((name) => user.find(name));
    expect(rounded(group)).toEqual([10, 20, 50, 50]);
    a.x = 0;
    expect(rounded(group)).toEqual([0, 20, 60, 50]);
    group.y = 0;
    expect([b.y, onPage("b")]).toEqual([40, [1050, 40, 10, 10]]);
    group.rotation = -90;
    expect([rounded(group), onPage("b")]).toEqual([
      [0, 0, 60, 50],
      [950, 50, 10, 10],
    ]);
    a.remove();
    figma.currentPage.appendChild(b);
    expect(group.removed).toBe(true);
  });

  test("appendChild keeps x and y; group and ungroup keep the place on the page", () => {
    const frame = user.add({ type: "FRAME", x: 100, y: 100 });
    const [a, b] = [user.add(square("a", 1, 2)), user.add(square("b", 1, 2))];
    frame.appendChild(a);
    const group = figma.group([b], frame, 0);
    expect([onPage("a"), onPage("b")]).toEqual([
      [101, 102, 10, 10],
      [1, 2, 10, 10],
    ]);
    figma.ungroup(group);
    expect([frame.children, b.x]).toEqual([[b, a], -99]);
  });

  test("only resize applies constraints", () => {
    const child = { ...square("a", 80, 0), constraints: { horizontal: "MAX", vertical: "STRETCH" } };
    const frame = user.add({ type: "FRAME", children: [child] });
    frame.resize(200, 150);
    frame.resizeWithoutConstraints(400, 400);
    expect(onPage("a")).toEqual([180, 0, 10, 60]);
  });

  test("a frame clips what it draws, and a hidden layer draws nothing", () => {
    const frame = user.add({ type: "FRAME", children: [square("a", 95, 0)] });
    expect([frame.absoluteRenderBounds.width, editor.layers()[1].clipped]).toEqual([100, true]);
    frame.clipsContent = false;
    expect([frame.absoluteRenderBounds.width, editor.layers()[1].clipped]).toEqual([105, false]);
    frame.visible = false;
    expect(user.find("a").absoluteRenderBounds).toBeNull();
  });
});

test("auto-layout ignores x and y, and hugs all but absolute children", () => {
  const children = [square("a", 0, 0), square("b", 0, 0)];
  const frame = user.add({ type: "FRAME", layoutMode: "VERTICAL", itemSpacing: 5, paddingTop: 2, children });
  const b = user.find("b");
  b.y = 500;
  expect([b.y, frame.height]).toEqual([17, 27]);
  b.layoutPositioning = "ABSOLUTE";
  b.y = 500;
  expect([b.y, frame.height]).toEqual([500, 12]);
});

test("an instance follows its component, but for its overrides", () => {
  const component = user.add({ type: "COMPONENT", name: "Badge", children: [{ type: "TEXT", characters: "1" }] });
  const instance = user.add({ type: "INSTANCE", of: "Badge", x: 300 });
  user.type(instance.children[0], "2");
  user.set(component.children[0], { characters: "3", opacity: 0.5 });
  user.add(square("added", 5, 5), component);
  const [copy] = user.duplicate([instance]);
  user.drag([user.find("added")], 1, 0);
  for (const { id, children } of [instance, copy]) {
    expect([children[0].characters, children[0].opacity]).toEqual(["2", 0.5]);
    expect([children[1].id, children[1].absoluteBoundingBox.x]).toEqual([`I${id};${component.children[1].id}`, 306]);
  }
});

describe("text", () => {
  test.each([
    ["hugs its longest line", { characters: "ab\nabcd" }, [40, 30]],
    ["wraps between words", { characters: "aa bb cc", width: 50 }, [50, 30]],
    ["breaks a word that fits no line", { characters: "abcdefg", width: 30 }, [30, 45]],
    ["wraps between CJK characters", { characters: "a 水晶体", width: 40 }, [40, 30]],
    ["keeps a fixed box", { characters: "aa bb cc", width: 20, height: 7 }, [20, 7]],
    ["is as high as its largest style", { characters: "ab", ranges: [{ start: 1, end: 2, fontSize: 100 }] }, [20, 121]],
  ])("%s", (_name, properties, size) => {
    const { width, height } = user.add({ type: "TEXT", ...properties });
    expect([width, height]).toEqual(size);
  });

  test("grows away from the edge that it is aligned to, and takes its name from its words", () => {
    const text = user.add({ type: "TEXT", characters: "ab", textAlignHorizontal: "RIGHT", x: 100 });
    user.type(text, "abcd");
    expect([text.x, text.name]).toEqual([80, "abcd"]);
  });
});

test("a vector keeps a cap and a radius for each vertex", async () => {
  const vector = figma.createVector();
  await vector.setVectorNetworkAsync({
    vertices: [
      { x: 10, y: 10, strokeCap: "CIRCLE_FILLED" },
      { x: 10, y: 30, cornerRadius: 4 },
      { x: 50, y: 30 },
    ],
    segments: [0, 1].map((start) => ({ start, end: start + 1 })),
  });
  expect(rounded(vector)).toEqual([10, 10, 40, 20]);
  expect(vector.vectorPaths).toEqual([{ windingRule: "NONE", data: "M 0 0 L 0 20 L 40 20" }]);
  expect([vector.strokeCap, vector.cornerRadius]).toEqual([figma.mixed, 4]);
  vector.vectorPaths = [{ windingRule: "NONZERO", data: "M 0 0 Q 10 20 20 0 Z" }];
  expect(rounded(vector)).toEqual([10, 10, 20, 10]);
});

test("a connector follows its ends, is copied with them, and outlives them", () => {
  open({ editorType: "figjam" });
  const [a, b] = [user.add(square("a", 0, 0)), user.add(square("b", 100, 0))];
  const connector = figma.createConnector();
  expect(() => (connector.connectorStart = { endpointNodeId: a.id, magnet: "CENTER" })).toThrow(/elbowed/);
  connector.connectorStart = { endpointNodeId: a.id, magnet: "RIGHT" };
  connector.connectorEnd = { endpointNodeId: b.id, magnet: "LEFT" };
  user.drag([b], 10, 20);
  expect(rounded(connector)).toEqual([10, 5, 100, 20]);
  const copies = user.duplicate([a, connector]);
  expect(copies[0].attachedConnectors).toEqual([copies[1]]);
  b.remove();
  expect(connector.connectorEnd).toEqual({ position: { x: 110, y: 25 } });
});

test("an export has the size that was asked for, and keeps text as text", async () => {
  const frame = figma.createNodeFromSvg('<svg viewBox="0 0 200 100"></svg>');
  user.add({ type: "TEXT", characters: "</svg>" }, frame);
  const png = await frame.exportAsync({ format: "PNG", constraint: { type: "WIDTH", value: 50 } });
  expect(sizeOfPng(png)).toEqual({ width: 50, height: 25 });
  expect(editor.exports[0].svg).toContain("&#60;/svg&#62;");
});
