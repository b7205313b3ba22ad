import type { JSX } from "preact";
import { arrowhead } from "../../../figure/draw/arrowhead.js";
import type { Align, Drawing, LabelMark, LeaderMark, Stroke } from "../../../figure/model/drawing.js";
import type { Item, Typography } from "../../../figure/model/figure.js";
import type { Key } from "../../../figure/model/settings.js";
import type { Box, Point } from "../../../src/problem/types.js";
import { lineWidthOf } from "../../../figure/plan/label-size.js";
import { cssFont, type Measure } from "../../../figure/text/measure.js";
import { roundedPath } from "../../../figure/draw/paths.js";
import { ownLines, wrapLines } from "../../../figure/text/wrap.js";

interface Props {
  drawing: Drawing;
  items: readonly Item[];
  measure: Measure;
  /** The address of a picture of each label that is a frame or an instance. */
  pictures?: ReadonlyMap<Key, string>;
}

/** How wide a leader is to the pointer, in screen pixels. */
const HIT_WIDTH = 8;

function Line({ points, stroke }: { points: Point[]; stroke: Stroke }): JSX.Element {
  const { color, weight, dash, cornerRadius } = stroke;
  const dashes = dash.length > 0 ? dash.join(" ") : undefined;
  return <path d={roundedPath(points, cornerRadius)} stroke={color} stroke-width={weight} stroke-dasharray={dashes} />;
}

function Tip({ leader: { points, stroke, tip } }: { leader: LeaderMark }): JSX.Element | null {
  if (tip === null) return null;
  if (tip.kind === "dot") return <circle cx={points[0][0]} cy={points[0][1]} r={tip.size / 2} fill={stroke.color} />;
  return <polygon points={arrowhead(points, tip.size).join(" ")} fill={stroke.color} />;
}

function Lines(props: {
  lines: string[];
  box: Box;
  align: Align;
  typography: Typography;
  measure: Measure;
}): JSX.Element {
  const { lines, box, align, typography, measure } = props;
  const [share, anchor] = ({ left: [0, "start"], center: [0.5, "middle"], right: [1, "end"] } as const)[align];
  const top = box.y + Math.max(0, box.height - lines.length * typography.lineHeight) / 2;
  return (
    <g fill={typography.color} text-anchor={anchor} style={{ font: cssFont(typography), whiteSpace: "pre" }}>
      <rect {...box} fill="transparent" />
      {lines.map((line, at) => (
        <text
          key={at}
          x={box.x + box.width * share}
          y={top + (at + 0.5) * typography.lineHeight}
          dominant-baseline="central"
          // A stand-in for a font that only Figma has is squeezed into the room that the real one takes.
          textLength={measure(line, typography) > box.width + 1 ? box.width : undefined}
          lengthAdjust="spacingAndGlyphs"
        >
          {line}
        </text>
      ))}
    </g>
  );
}

function Label(props: { mark: LabelMark; item: Item; measure: Measure; picture: string | undefined }): JSX.Element {
  const { mark, item, measure, picture } = props;
  if (picture !== undefined) return <image href={picture} {...mark.box} />;
  const { typography } = item.label;
  const own = ownLines(item.text);
  // A box that is taller than the text's own lines is one in which Figma wraps it.
  const wraps = mark.wrapped || Math.round(mark.box.height / typography.lineHeight) > own.length;
  const lines = wraps ? wrapLines(item.text, mark.box.width, lineWidthOf(item, measure)) : own;
  return <Lines lines={lines} box={mark.box} align={mark.align} typography={typography} measure={measure} />;
}

/** A drawing as Apply draws it, in figure space. What belongs to an item carries `data-key` and `data-part`. */
export function DrawingView({ drawing, items, measure, pictures }: Props): JSX.Element {
  const itemOf = new Map(items.map((item) => [item.key, item]));
  return (
    <g class="drawing" fill="none" stroke-linecap="round" stroke-linejoin="round" text-rendering="geometricPrecision">
      {drawing.leaders.map(
        ({ key, points, haloPoints = points, stroke }) =>
          stroke.halo && <Line key={key} points={haloPoints} stroke={{ ...stroke, ...stroke.halo, dash: [] }} />,
      )}
      {drawing.leaders.map((leader) => (
        <g key={`leader:${leader.key}`} data-key={leader.key} data-part="leader">
          <Line points={leader.points} stroke={leader.stroke} />
          <Tip leader={leader} />
          <polyline
            points={leader.points.join(" ")}
            stroke-width={HIT_WIDTH}
            vector-effect="non-scaling-stroke"
            pointer-events="stroke"
          />
        </g>
      ))}
      {drawing.brackets.map(({ points, stroke }, at) => (
        <Line key={at} points={points} stroke={stroke} />
      ))}
      {drawing.labels.map((mark) => {
        const item = itemOf.get(mark.key);
        return (
          item && (
            <g key={`label:${mark.key}`} data-key={mark.key} data-part="label">
              <Label mark={mark} item={item} measure={measure} picture={pictures?.get(mark.key)} />
            </g>
          )
        );
      })}
      {drawing.notes.map(({ id, role, key, text, box, align, typography }) => (
        <g key={id} data-key={key ?? undefined} data-part={role}>
          <Lines lines={[text]} box={box} align={align} typography={typography} measure={measure} />
        </g>
      ))}
    </g>
  );
}
