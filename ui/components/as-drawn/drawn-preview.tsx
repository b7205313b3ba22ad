import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { grow } from "../../../figure/geometry.js";
import { carry, IDENTITY } from "../../../figure/matrix.js";
import { bent } from "../../../figure/mend/bend.js";
import type { SceneShape } from "../../../figure/scene/scene.js";
import { cssFont } from "../../../figure/text/measure.js";
import { ownLines } from "../../../figure/text/wrap.js";
import type { Drawn, LayerChange } from "../../../plugin/messages.js";
import type { Point } from "../../../src/problem/types.js";
import type { Mending } from "../../state/mending.js";
import { usePanel } from "../panel-context.js";
import { ARTWORK_ID, Pictures } from "../preview/artwork.js";
import { usePictureUrls, useUrlsOf } from "../preview/use-picture-urls.js";

const ANCHORS = { left: ["start", 0], center: ["middle", 0.5], right: ["end", 1] } as const;

export function ShapeView({
  shape,
  move = (point) => point,
}: {
  shape: SceneShape;
  move?: (point: Point) => Point;
}): JSX.Element {
  const { subpaths, fill, stroke, weight, dash } = shape;
  const data = subpaths.map(({ points, closed }) => `M${points.map(move).join("L")}${closed ? "Z" : ""}`).join("");
  return (
    <path
      d={data}
      fill={fill ?? "none"}
      fill-rule="evenodd"
      stroke={stroke ?? "none"}
      stroke-width={weight}
      stroke-dasharray={dash?.join(" ")}
    />
  );
}

function TextView({ words, at, angle, align, typography }: NonNullable<LayerChange["text"]>): JSX.Element {
  return (
    <text
      transform={`translate(${at.join(" ")}) rotate(${(angle * 180) / Math.PI})`}
      text-anchor={ANCHORS[align][0]}
      fill={typography.color}
      style={{ font: cssFont(typography) }}
    >
      {ownLines(words).map((line, row) => (
        <tspan key={row} x={0} y={row * typography.lineHeight} dominant-baseline="central">
          {line}
        </tspan>
      ))}
    </text>
  );
}

function LayerView({ drawn: { scene, texts }, change }: { drawn: Drawn; change: LayerChange }): JSX.Element | null {
  const { layer, text, bends, hide, motion = IDENTITY } = change;
  if (hide) return null;
  if (text) return <TextView {...text} />;
  const shape = scene.shapes.find(({ source }) => source === layer);
  if (shape) return <ShapeView shape={shape} move={(point) => (bends ? bent(point, bends) : carry(motion, point))} />;
  const [old, typography] = [scene.texts.find(({ source }) => source === layer), new Map(texts).get(layer)];
  if (!old || old.isHidden || !typography) return null;
  const { words, box, align = "left", angle = 0 } = old;
  const [first] = old.lines ?? [old];
  const at = carry(motion, [box.x + ANCHORS[align][1] * box.width, box.y + first.box.height / 2]);
  return <TextView {...{ words, at, angle, align, typography }} />;
}

/** Figma's own picture of the figure. For "after", the layers that change are left out of it and drawn on top. */
export function DrawnPreview({
  drawn,
  mending,
  showsBefore,
}: {
  drawn: Drawn;
  mending: Mending;
  showsBefore: boolean;
}): JSX.Element {
  const { session, state, figure } = usePanel();
  const { whole, rest } = state.drawnPictures;
  const layers = mending.layers.map(({ layer }) => layer).sort();
  useLayoutEffect(() => session.send("picture-without", []), [drawn]);
  useLayoutEffect(() => void (layers.length > 0 && session.send("picture-without", layers)), [drawn, String(layers)]);
  const [before, after] = [useUrlsOf(whole?.pictures), useUrlsOf(rest?.pictures)];
  const bare = usePictureUrls(state.artwork?.figure === figure.id ? state.artwork : null);
  const isAfter = !showsBefore && layers.length > 0 && rest !== undefined && String(rest.layers) === String(layers);
  const { x, y, width, height } = grow(mending.page, 0.03 * mending.page.width);
  return (
    <svg
      role="img"
      aria-label={isAfter ? "The figure, mended" : "The figure as drawn"}
      viewBox={`${x} ${y} ${width} ${height}`}
      style={{ background: figure.background }}
    >
      <defs>
        <Pictures id={ARTWORK_ID} pictures={bare.artwork} />
      </defs>
      <Pictures id="drawn" pictures={(isAfter ? after : before).artwork} />
      {isAfter &&
        !rest.isBare &&
        mending.changes.map(({ label }, at) => <rect key={at} {...grow(label.box, 1)} fill="#fff" />)}
      {isAfter && mending.layers.map((change) => <LayerView key={change.layer} drawn={drawn} change={change} />)}
    </svg>
  );
}
