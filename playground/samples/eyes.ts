// The plugin's eye as people bring a figure: bare, or with untidy text and lines.
import { SAMPLE } from "../../plugin/sample/index.js";
import type { LayerSpec } from "../stand-in/index.js";
import { type Design, frame, group, line, text } from "./layers.js";

const { width, height, artwork, anchors, credit } = SAMPLE;
const MARGIN = 150;
const INK = "#1e1e1e";

function picture(x: number): LayerSpec {
  return { type: "SVG", name: "Artwork", svg: artwork, x, y: 0 };
}

/** Listed down the margins in no good order, so that some lines cross. */
function callouts(): LayerSpec[] {
  const [left, right] = [anchors.slice(10), anchors.slice(0, 10)];
  return [left, right].flatMap((side) =>
    side.map((anchor, at) => {
      const row = at % 3 === 1 && at + 1 < side.length ? at + 1 : at % 3 === 2 ? at - 1 : at;
      const y = 30 + (row * (height - 60)) / (side.length - 1);
      const edge = MARGIN + (side === left ? -10 - 6 * (at % 2) : width + 10 + 9 * (at % 3));
      const name = text(anchor.text, side === left ? edge - 136 : edge + 6, y - 7, 12, INK);
      return group(anchor.id, [
        line(`M ${edge} ${y} L ${MARGIN + anchor.x} ${anchor.y}`, "#33518a", 1),
        side === left ? { ...name, width: 130, textAlignHorizontal: "RIGHT" } : name,
      ]);
    }),
  );
}

export const BARE_EYE: Design = {
  id: "bare",
  name: "A bare picture",
  credit,
  scene: [frame("Eye", [0, 0, width, height], "#ffffff", [picture(0)], { clipsContent: false })],
  select: ["Eye"],
};

export const LABELED_EYE: Design = {
  id: "labeled",
  name: "An already labeled figure",
  credit,
  scene: [
    frame("Eye", [0, 0, width + 2 * MARGIN, height], "#ffffff", [picture(MARGIN), ...callouts()], {
      clipsContent: false,
    }),
  ],
  select: ["Eye"],
};
