// What the preview adds to the drawing: highlights, warnings, pins. It keeps its size on the screen at any zoom.
import type { JSX } from "preact";
import { roundedPath } from "../../../figure/draw/paths.js";
import { grow, squareAround } from "../../../figure/geometry.js";
import { type Drawing, isLabel, isLeader, isText } from "../../../figure/model/drawing.js";
import type { Term } from "../../../figure/model/figure.js";
import { pathData } from "../../../figure/model/paths.js";
import type { Point } from "../../../src/problem/types.js";
import { calloutBox, placedLabel } from "../../state/dragging.js";
import { anchorsOf } from "../../state/labeling.js";
import { legendBox } from "../../state/legend.js";
import { activePins } from "../../state/pins.js";
import { choicesOf } from "../../state/state.js";
import { usePanel } from "../panel-context.js";
import type { View } from "./use-view.js";

/** `pixel` is the length in the figure of one pixel of the screen. */
interface Scaled {
  pixel: number;
}

/** The points by which a term's anchors are dragged. For a layer, that is where its leader meets it. */
function handlesOf(term: Term, drawing: Drawing | undefined): Point[] {
  const [first, ...further] = anchorsOf(term);
  const leader = term.anchor.kind === "layer" && drawing?.filter(isLeader).find(({ owner }) => owner === term.key);
  return [leader ? leader.points[0] : first, ...further];
}

function Highlight({ term, tone, pixel }: Scaled & { term: Term; tone: string }): JSX.Element {
  const { shown, selection } = usePanel().state;
  const own = shown?.drawing.filter(({ owner }) => owner === term.key) ?? [];
  return (
    <g class="highlight" data-tone={tone} data-of={term.key}>
      {own.filter(isLeader).map((leader, index) => (
        <path
          key={`leader ${index}`}
          d={
            leader.curves ? pathData(leader, (point) => point) : roundedPath(leader.points, leader.stroke.cornerRadius)
          }
        />
      ))}
      {term.anchor.kind === "layer" && <rect {...term.anchor.box} />}
      {handlesOf(term, shown?.drawing).map(([x, y], index) => {
        const isSingled = tone === "selected" && selection.anchor === index;
        return <circle key={`anchor ${index}`} cx={x} cy={y} r={4.5 * pixel} data-singled={isSingled} />;
      })}
      {own.filter(isText).map(({ box }, index) => (
        <rect key={index} {...grow(box, 1.5 * pixel)} rx={2 * pixel} />
      ))}
    </g>
  );
}

/** The handles for dragging anchors. A handle is visible only while its anchor has no leader drawn. */
export function AnchorHandles({ pixel }: Scaled): JSX.Element {
  const { figure, state } = usePanel();
  const drawn = new Set(state.shown?.drawing.filter(isLeader).map(({ owner }) => owner));
  // A label on its part would be hidden by its handle, and hard to take hold of.
  const isCovered = ({ key }: Term): boolean =>
    placedLabel(state, key)?.on === "part" && !state.selection.keys.includes(key);
  return (
    <g class="anchors">
      {figure.terms
        .filter((term) => !isCovered(term))
        .flatMap((term) =>
          handlesOf(term, state.shown?.drawing).map(([x, y], index) => (
            <circle
              key={`${term.key} ${index}`}
              class={drawn.has(term.key) ? undefined : "bare-anchor"}
              data-key={term.key}
              data-part="anchor"
              data-index={index}
              cx={x}
              cy={y}
              r={(drawn.has(term.key) ? 6 : 3) * pixel}
            />
          )),
        )}
    </g>
  );
}

function Cursor({ point: [x, y], pixel }: Scaled & { point: Point }): JSX.Element {
  const reach = 10 * pixel;
  const d = `M${x - reach} ${y}h${2 * reach}M${x} ${y - reach}v${2 * reach}`;
  return (
    <g class="cursor">
      <path d={d} />
      <path d={d} />
    </g>
  );
}

/** What the field for a name is laid over: the label, or the spot of one that is yet to be made. */
function NamingSpot({ pixel }: Scaled): JSX.Element | null {
  const { naming, shown } = usePanel().state;
  if (naming?.in !== "preview") return null;
  if ("point" in naming) return <rect class="pin" data-naming {...squareAround(naming.point, 7 * pixel)} rx="50%" />;
  const box = shown?.drawing.filter(isLabel).find(({ owner }) => owner === naming.key)?.box;
  return <rect data-naming fill="none" {...box} />;
}

export function Marks({ pixel, view: { held, cursor } }: Scaled & { view: View }): JSX.Element {
  const { figure, settings, state, trouble } = usePanel();
  const { shown, selection, hovered, dragged, placing, pointedChoice } = state;
  const toneOf = ({ key }: Term): string | null => {
    if (selection.keys.includes(key)) return "selected";
    if (hovered.includes(key)) return "hovered";
    return trouble?.labels.has(key) ? "troubled" : null;
  };
  const pins = new Map(activePins(settings).map((pin) => [pin.label, pin]));
  const ghost = held && shown && (dragged ? calloutBox(shown.drawing, dragged.key) : legendBox(state));
  return (
    <g class="marks">
      {choicesOf(state).map(
        ({ id, points }) =>
          points && <polyline key={id} class="unsure" data-pointed={id === pointedChoice} points={points.join(" ")} />,
      )}
      {figure.terms.map((term) => {
        const tone = toneOf(term);
        return tone && <Highlight key={term.key} term={term} tone={tone} pixel={pixel} />;
      })}
      {shown?.drawing.filter(isLeader).map(({ owner: key, branch, points }) => {
        const pin = branch === undefined && pins.get(key);
        const spots = pin ? points.slice(pin.route ? 1 : -1) : [];
        return spots.map(([x, y], index) => <circle key={`${key} ${index}`} class="pin" cx={x} cy={y} r={3 * pixel} />);
      })}
      {ghost && (
        <rect class="ghost" {...ghost} x={held[0] - ghost.width / 2} y={held[1] - ghost.height / 2} rx={2 * pixel} />
      )}
      {placing && cursor && <Cursor point={cursor} pixel={pixel} />}
      <NamingSpot pixel={pixel} />
    </g>
  );
}
