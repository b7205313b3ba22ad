// A line to write on, with a number at the end that its leader meets. All are of one length, so that none tells which name belongs on it.
import type { Size } from "../../geometry.js";
import type { PathMark } from "../../model/drawing.js";
import { ownLines } from "../../text/wrap.js";
import { baseStroke } from "../base-stroke.js";
import type { Setup } from "../setup.js";
import type { Presentation, Stand } from "./presentation.js";

/** In ems. Handwriting needs more room than type, and a long answer may take two lines. */
const [SHORTEST, LONGEST, HEIGHT] = [6, 11, 1.7];

/** The room to write in. It suits the longest answer, unless a width was chosen. */
function roomOf({ figure, style, metrics: { em, typography }, measure }: Setup): number {
  const widths = figure.terms.flatMap(({ text }) => ownLines(text).map((line) => measure(line, typography)));
  return Math.ceil(style.wrapWidth ?? Math.min(LONGEST * em, Math.max(SHORTEST * em, ...widths)));
}

function ruleAt(setup: Setup, { term: { key }, box: { x, y, width, height } }: Stand): PathMark {
  return {
    kind: "path",
    id: `blank:${key}`,
    role: "blank",
    owner: key,
    isCallout: true,
    name: "",
    points: [
      [x, y + height],
      [x + width, y + height],
    ],
    stroke: { ...baseStroke(setup, undefined), cornerRadius: 0 },
  };
}

export function onBlanks(numbers: Presentation): Presentation {
  return {
    hasLegend: true,
    isEnclosed: false,
    sizer(setup) {
      const [numberSize, room] = [numbers.sizer(setup), roomOf(setup)];
      return (text): Size => {
        const { width, height } = numberSize(text);
        return { width: width + room, height: Math.max(height, Math.ceil(HEIGHT * setup.metrics.em)) };
      };
    },
    draw(setup, stands) {
      const numberSize = numbers.sizer(setup);
      const atEnds = stands.map((stand): Stand => {
        const [size, { x, y, width, height }] = [numberSize(stand.size), stand.box];
        const align = stand.align === "right" ? "right" : "left";
        const left = align === "right" ? x + width - size.width : x;
        return { ...stand, box: { x: left, y: y + (height - size.height) / 2, ...size }, align };
      });
      return [...numbers.draw(setup, atEnds), ...stands.map((stand) => ruleAt(setup, stand))];
    },
  };
}
