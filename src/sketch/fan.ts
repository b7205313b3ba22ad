import { berth, type Anchor, type Figure, type Rail, type Seat } from "../problem/figure.js";
import { spread } from "./spread.js";

/**
 * A stepped leader is an elbow that starts at its lane. So this moves each anchor that stands in another's column out
 * to a lane, after which the search for elbows can order them. Both lists run from top to bottom.
 */
export function fannedOut(figure: Figure, rail: Rail, anchors: readonly Anchor[]): Anchor[] {
  const { seats } = spread(figure, rail, anchors);
  return streams(seats)
    .flatMap((stream) => fanned(stream, rail, figure.clearance))
    .sort((a, b) => a.index - b.index);
}

/** The runs of labels that are pushed the same way, each from its front to its back. */
function streams(seats: readonly Seat[]): Anchor[][] {
  const runs: { rising: boolean; anchors: Anchor[] }[] = [];
  for (const { anchor, port } of seats) {
    const rising = port < anchor.y;
    if (runs.at(-1)?.rising !== rising) runs.push({ rising, anchors: [] });
    runs[runs.length - 1].anchors.push(anchor);
  }
  return runs.map(({ rising, anchors }) => (rising ? anchors : anchors.reverse()));
}

/** Each anchor takes the first lane toward the rail that is clear of those ahead of it in the stream. */
function fanned(stream: readonly Anchor[], { outward, x: edge }: Rail, clearance: number): Anchor[] {
  const taken: { anchor: Anchor; lane: number }[] = [];
  return stream.map((anchor) => {
    let lane = anchor.x * outward;
    for (const other of taken) {
      if (Math.abs(other.lane - lane) < berth(anchor, other.anchor, clearance))
        lane = other.lane + Math.max(clearance, 1);
    }
    const after = taken.findIndex((other) => other.lane > lane);
    taken.splice(after < 0 ? taken.length : after, 0, { anchor, lane });
    return { ...anchor, x: Math.min(lane, edge * outward) * outward };
  });
}
