import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { drawingBounds } from "../../../figure/draw/drawing.js";
import { boundsOf, centre, type Size } from "../../../figure/geometry.js";
import { type Drawing, isLeader, isPath, isShownText } from "../../../figure/model/drawing.js";
import { pathData } from "../../../figure/model/paths.js";
import type { Color } from "../../../figure/model/settings.js";
import type { Box } from "../../../src/problem/types.js";
import { ARTWORK_ID } from "../preview/artwork.js";

/** A stroke through the middle of a text, the way that it reads. */
function barOf({ box, rotated }: { box: Box; rotated?: boolean }): string {
  const [x, y] = centre(box);
  return rotated ? `M${x} ${box.y}v${box.height}` : `M${box.x} ${y}h${box.width}`;
}

/** The stroke whose round caps make a shape with round ends. That of a circle has no length. */
function spineOf({ x, y, width, height }: Box): string {
  const least = Math.min(width, height);
  return `M${x + least / 2} ${y + least / 2}l${width - least} ${height - least}`;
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
    const marks = drawing ?? [];
    const shapes = marks.filter(isPath).filter(({ closed }) => closed);
    const enclosed = new Set(shapes.map(({ owner }) => owner));
    const texts = marks.filter(isShownText).filter(({ owner, isCallout }) => !isCallout || !enclosed.has(owner));
    const lines = marks.filter(isLeader).map((leader) => pathData(leader, (point) => point));
    return (
      <svg viewBox={`${x} ${y} ${width} ${height}`} style={{ background }} aria-hidden="true">
        <use href={`#${ARTWORK_ID}`} />
        <g stroke={ink}>
          <path class="miniature-leaders" d={lines.join("")} />
          <path class="miniature-texts" d={texts.map(barOf).join("")} />
          <path class="miniature-shapes" d={shapes.map(({ points }) => spineOf(boundsOf(points))).join("")} />
        </g>
      </svg>
    );
  }, [drawing, boundary.width, boundary.height, background, ink]);
}
