import { expect, test } from "vitest";
import { createEditor } from "../../playground/stand-in/index.js";
import { frameOfSvg } from "../../playground/stand-in/svg/layers.js";
import { omissionsOf } from "../../playground/stand-in/svg/omissions.js";

const measure = (line: string, _font: unknown, size: number) => line.length * size * 0.5;

function imported(body: string, root = 'width="200" height="100" viewBox="10 0 100 50"') {
  const { user } = createEditor({ measure });
  const frame = user.add<FrameNode>(
    frameOfSvg(`<svg xmlns="http://www.w3.org/2000/svg" ${root}>${body}</svg>`, measure),
  );
  return { frame, layers: frame.findAllWithCriteria({ types: ["GROUP", "VECTOR", "TEXT"] }) };
}

const placed = ({ type, x, y, width, height }: SceneNode) => [type, ...[x, y, width, height].map(Math.round)].join(" ");

test("an SVG's shapes become vectors in their groups, through its view box and its transforms", () => {
  const { frame, layers } = imported(`
    <defs><rect id="tile" width="5" height="10"/></defs>
    <g transform="translate(10 5)"><circle cx="20" cy="20" r="10"/><path d="m0 0h10v5s5 5 10 0"/></g>
    <line x1="20" y1="40" x2="60" y2="40" stroke="red"/>
    <use href="#tile" x="100"/>
    <g style="display:none"><rect width="9" height="9"/></g>`);
  expect([frame.width, frame.height]).toEqual([200, 100]);
  expect(layers.map(placed)).toEqual([
    "GROUP 0 10 60 60",
    "VECTOR 20 30 40 40",
    "VECTOR 0 10 40 14",
    "VECTOR 20 80 80 0",
    "VECTOR 180 0 10 20",
  ]);
});

test("a line inherits its stroke, and its marker becomes a cap", () => {
  const { layers } = imported(`<marker id="head"><path d="M0 0L1 1L0 2z"/></marker>
    <g stroke="blue" stroke-width="2"><path style="stroke:#f00;marker-end:url(#head)" d="M20 10L50 20"/></g>`);
  const { strokes, fills, strokeWeight, vectorNetwork } = layers[1] as VectorNode;
  expect({ strokes, fills, strokeWeight }).toMatchObject({
    strokes: [{ color: { r: 1, b: 0 } }],
    fills: [],
    strokeWeight: 4,
  });
  expect(vectorNetwork.vertices.map(({ strokeCap }) => strokeCap)).toEqual(["NONE", "ARROW_EQUILATERAL"]);
});

test("text is one layer of its lines, in one language, and ends where it is anchored", () => {
  const { layers } = imported(`<switch>
    <text systemLanguage="de" x="60" y="20">Sehnerv</text>
    <text text-anchor="end" font-size="6" x="60" y="20"><tspan>Optic</tspan><tspan x="60" dy="8">nerve &amp; disc</tspan></text>
  </switch>`);
  const [text, ...others] = layers as TextNode[];
  expect([text.characters, text.fontSize, text.x + text.width, text.height, others]).toEqual([
    "Optic\nnerve & disc",
    12,
    100,
    32,
    [],
  ]);
});

test("a faulty SVG is refused with its fault", () => {
  expect(() => imported("<g>")).toThrow("not well formed");
  expect(() => imported("", "")).toThrow("no size");
  expect(() => frameOfSvg("<html/>", measure)).toThrow("not an SVG");
});

const PIXELS = 'href="data:image/png;base64,AAAA"';

test("an embedded image is a layer in its place, be it by itself, used, or the pattern of a shape", () => {
  const { frame } = imported(`
    <defs><pattern id="p"><use href="#photo"/></pattern><image id="photo" width="5" height="10" ${PIXELS}/></defs>
    <image x="20" y="5" width="30" height="10" transform="translate(10 0)" ${PIXELS}/>
    <use href="#photo" x="100"/>
    <rect x="10" y="30" width="20" height="20" fill="url(#p)"/>`);
  expect(frame.children.map((layer) => `${layer.name} ${placed(layer)}`)).toEqual([
    "Image FRAME 40 10 60 20",
    "Image FRAME 180 0 10 20",
    "Image FRAME 0 60 40 40",
  ]);
});

test.each([
  ['<image width="5" height="5" href="photo.jpg"/>', ["only links to “photo.jpg”"]],
  [`<image ${PIXELS}/>`, ["no width and height"]],
  ["<style/><mask/>", ["SVG’s masks, so"]],
  [`<image width="5" height="5" ${PIXELS}/>`, []],
])("what cannot be shown of an SVG is named: %s", (body, told) => {
  expect(omissionsOf(`<svg viewBox="0 0 9 9">${body}</svg>`)).toEqual(
    told.map((words) => expect.stringContaining(words)),
  );
});
