// One labeled drawing, read from its SVG and from the canvas that it was imported to.
import { expect, test, vi } from "vitest";
import { IDENTITY } from "../../figure/matrix.js";
import { readLabels } from "../../figure/recognise/read-labels.js";
import { parseSvg } from "../../figure/scene/svg/parse.js";
import { sceneOfSvg } from "../../figure/scene/svg/scene.js";
import { readSvg } from "../../figure/scene/svg/tree.js";
import { createEditor } from "../../playground/stand-in/index.js";
import { frameOfSvg } from "../../playground/stand-in/svg/layers.js";
import { readScene } from "../../plugin/read/scene.js";

const measure = (line, _font, size) => line.length * size * 0.5;

const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300" viewBox="0 0 200 150" font-size="6">
  <circle cx="90" cy="80" r="40" fill="#c96"/>
  <text x="10" y="12">A title with no leader</text>
  <g transform="translate(10 0)" stroke="#000" stroke-width="0.5" fill="none">
    <path d="M138 48L100 60"/><path d="M138 78H110L95 85"/><line x1="138" y1="108" x2="100" y2="100"/>
    <path d="M27 78Q45 70 60 80"/>
  </g>
  <text x="150" y="50">Crust</text><text x="150" y="80">Mantle</text>
  <text x="150" y="110">Outer<tspan x="150" dy="7">core</tspan></text>
  <text x="35" y="80" text-anchor="end">Fault</text>
</svg>`;

const labelsIn = (scene) =>
  readLabels(scene)
    .filter(({ kind }) => kind === "point")
    .map(({ words, anchors, isSure }) => [words, anchors.flat().map(Math.round), isSure]);

test("both readers lead to the same labels and anchors", () => {
  const { user, figma } = createEditor({ measure });
  vi.stubGlobal("figma", figma);
  const frame = user.add(frameOfSvg(SVG, measure));
  const fromCanvas = readScene(frame, frame.findAllWithCriteria({ types: ["TEXT"] }), IDENTITY);
  const fromFile = sceneOfSvg(
    readSvg(parseSvg(SVG), { measure: (line, { size }) => measure(line, null, size), inPixels: true }),
  );
  const expected = [
    ["Crust", [220, 120], true],
    ["Fault", [140, 160], true],
    ["Mantle", [210, 170], true],
    ["Outer\ncore", [220, 200], true],
  ];
  expect(labelsIn(fromFile).sort()).toEqual(expected);
  expect(labelsIn(fromCanvas).sort()).toEqual(expected);
});
