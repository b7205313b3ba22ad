import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { drawingBounds } from "../../../figure/draw/drawing.js";
import { centre, type Size } from "../../../figure/geometry.js";
import type { Drawing } from "../../../figure/model/drawing.js";
import type { Color } from "../../../figure/model/settings.js";
import type { Box } from "../../../src/problem/types.js";
import { ARTWORK_ID } from "../preview/artwork.js";

/** A stroke through the middle of a text, the way that it reads. */
function barOf({ box, rotated }: { box: Box; rotated?: boolean }): string {
  const [x, y] = centre(box);
  return rotated ? `M${x} ${box.y}v${box.height}` : `M${box.x} ${y}h${box.width}`;
}

interface Props {
  drawing: Drawing | undefined;
  boundary: Size;
  background: Color;
  ink: Color | undefined;
}

/** A drawing too small to read. Texts are bars and lines keep a visible weight, so that its shape still shows. */
export function Miniature({ drawing, boundary, background, ink }: Props): JSX.Element {
  return useMemo(() => {
    const { x, y, width, height } = drawing ? drawingBounds(drawing, boundary) : { x: 0, y: 0, ...boundary };
    const { leaders = [], labels = [], notes = [], balloons = [] } = drawing ?? {};
    const texts = [...labels, ...notes.filter(({ role }) => role !== "number" || balloons.length === 0)];
    return (
      <svg viewBox={`${x} ${y} ${width} ${height}`} style={{ background }} aria-hidden="true">
        <use href={`#${ARTWORK_ID}`} />
        <g stroke={ink}>
          <path class="miniature-leaders" d={leaders.map(({ points }) => `M${points.join("L")}`).join("")} />
          <path class="miniature-texts" d={texts.map(barOf).join("")} />
          <path class="miniature-balloons" d={balloons.map(({ box }) => `M${centre(box).join()}h0`).join("")} />
        </g>
      </svg>
    );
  }, [drawing, boundary.width, boundary.height, background, ink]);
}
