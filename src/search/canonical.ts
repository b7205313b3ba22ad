import { berth } from "../problem/figure.js";
import { PIXELS, portsAt } from "../problem/ports.js";
import type { Column } from "./column.js";

/** Fewer ports must pay for the slower arithmetic of a list. */
const WORTHWHILE = 2;
const MOST_CANDIDATES = 50_000;

/**
 * The paper's canonical candidates (its section 2.3). Labels of one size form stacks, and a stack can slide at no loss
 * until some leader is level or meets a limit. So some optimum has each port a whole number of pitches from one of
 * those places. Where labels are very tall, that is far fewer ports than there are pixels.
 */
export function onCanonicalPorts(column: Column): Column {
  const { figure, rail, members } = column;
  const { half } = members[0];
  const pitch = PIXELS.stride(2 * half);
  if (rail.ports !== PIXELS || column.straight || pitch < WORTHWHILE * members.length || figure.clearance > pitch)
    return column;
  if (members.some((member) => member.half !== half) || figure.bonds.some(({ heading }) => heading > 0)) return column;

  const phases = new Set<number>();
  const stop = (port: number): unknown => phases.add(((port % pitch) + pitch) % pitch);
  for (const { anchor, y, low, high } of members) {
    [y, PIXELS.atOrAfter(low), PIXELS.atOrBefore(high)].forEach(stop);
    for (const other of members) {
      const apart = berth(anchor, other.anchor, figure.clearance);
      [PIXELS.atOrAfter(y + apart), PIXELS.atOrBefore(y - apart)].forEach(stop);
    }
  }
  const [first, last] = [Math.floor(rail.top / pitch), Math.ceil(rail.bottom / pitch)];
  if (WORTHWHILE * phases.size > pitch || phases.size * (last - first) > MOST_CANDIDATES) return column;
  const ports: number[] = [];
  for (let turn = first; turn < last; turn++) for (const phase of phases) ports.push(turn * pitch + phase);
  return { ...column, rail: { ...rail, ports: portsAt(ports) } };
}
