// A circle round a short callout, and round a longer one a box with round ends.
import { boxAround, centre, type Size, turned } from "../../geometry.js";
import { cornersOf, IDENTITY } from "../../matrix.js";
import type { PathMark } from "../../model/drawing.js";
import { oneLine } from "../../text/wrap.js";
import { baseStroke } from "../base-stroke.js";
import { homeOf } from "../constraints.js";
import type { Setup } from "../setup.js";
import type { Presentation, Stand } from "./presentation.js";

function sizeAround({ width, height }: Size, em: number): Size {
  const diameter = Math.ceil(height + em / 2);
  if (width > 1.25 * height) return { width: Math.ceil(width + diameter / 2 + em / 4), height: diameter };
  const circle = Math.max(diameter, Math.ceil(width + 0.6 * em));
  return { width: circle, height: circle };
}

function balloonAt(setup: Setup, { term: { key, text }, box }: Stand): PathMark {
  return {
    kind: "path",
    id: `balloon:${key}`,
    role: "balloon",
    owner: key,
    isCallout: true,
    name: oneLine(text),
    points: cornersOf(box, IDENTITY),
    closed: true,
    stroke: { ...baseStroke(setup, homeOf(key, setup.groups)), cornerRadius: Math.min(box.width, box.height) / 2 },
    fill: setup.figure.background,
  };
}

export function inBalloons(inner: Presentation): Presentation {
  return {
    hasLegend: inner.hasLegend,
    isEnclosed: true,
    sizer(setup) {
      const innerSize = inner.sizer(setup);
      return (text) => sizeAround(innerSize(text), setup.metrics.em);
    },
    draw(setup, stands) {
      const innerSize = inner.sizer(setup);
      const centred = stands.map((stand): Stand => {
        const size = innerSize(stand.size);
        return { ...stand, box: boxAround(centre(stand.box), stand.rotated ? turned(size) : size), align: "center" };
      });
      return [...inner.draw(setup, centred), ...stands.map((stand) => balloonAt(setup, stand))];
    },
  };
}
