// What the preview adds to the drawing: highlights, warnings, pins. It keeps its size on the screen at any zoom.
import type { JSX } from "preact";
import type { Item } from "../../../figure/model/figure.js";
import type { Point } from "../../../src/problem/types.js";
import { centre, grow } from "../../../figure/geometry.js";
import { roundedPath } from "../../../figure/draw/paths.js";
import { activePins } from "../../state/pins.js";
import { usePanel } from "../panel-context.js";

function Highlight({ item, tone, pixel }: { item: Item; tone: string; pixel: number }): JSX.Element {
  const drawing = usePanel().state.shown?.drawing;
  const leader = drawing?.leaders.find(({ key }) => key === item.key);
  const texts = [...(drawing?.labels ?? []), ...(drawing?.notes ?? [])].filter(({ key }) => key === item.key);
  const [x, y] = centre(item.anchor.box);
  return (
    <g class="highlight" data-tone={tone} data-of={item.key}>
      {leader && <path d={roundedPath(leader.points, leader.stroke.cornerRadius)} />}
      {item.anchor.kind === "layer" ? <rect {...item.anchor.box} /> : <circle cx={x} cy={y} r={4.5 * pixel} />}
      {texts.map(({ box }, index) => (
        <rect key={index} {...grow(box, 1.5 * pixel)} rx={2 * pixel} />
      ))}
    </g>
  );
}

/** Beneath the drawing, so that where an anchor and a leader overlap the leader is what is pointed at. */
export function AnchorTargets({ pixel }: { pixel: number }): JSX.Element {
  const { figure, state } = usePanel();
  return (
    <g class={state.shown ? "anchors" : "anchors anchors-bare"}>
      {figure.items.map(({ key, anchor }) => {
        const [x, y] = centre(anchor.box);
        return <circle key={key} data-key={key} data-part="anchor" cx={x} cy={y} r={(state.shown ? 6 : 3) * pixel} />;
      })}
    </g>
  );
}

/** `held` is the middle of the label that is being dragged. */
export function Marks({ pixel, held }: { pixel: number; held: Point | null }): JSX.Element {
  const { figure, settings, state, trouble } = usePanel();
  const { shown, selection, hovered, dragged } = state;
  const toneOf = ({ key }: Item): string | null => {
    if (selection.keys.includes(key)) return "selected";
    if (hovered.includes(key)) return "hovered";
    return trouble?.labels.has(key) ? "troubled" : null;
  };
  const pinned = new Set(activePins(settings).map(({ label }) => label));
  const ghost = shown?.layout.labels.find(({ id }) => id === dragged?.label)?.box;
  return (
    <g class="marks">
      {figure.items.map((item) => {
        const tone = toneOf(item);
        return tone && <Highlight key={item.key} item={item} tone={tone} pixel={pixel} />;
      })}
      {shown?.drawing.leaders.map(({ key, points }) => {
        const [x, y] = points[points.length - 1];
        return pinned.has(key) && <circle key={key} class="pin" cx={x} cy={y} r={3 * pixel} />;
      })}
      {ghost && held && (
        <rect class="ghost" {...ghost} x={held[0] - ghost.width / 2} y={held[1] - ghost.height / 2} rx={2 * pixel} />
      )}
    </g>
  );
}
