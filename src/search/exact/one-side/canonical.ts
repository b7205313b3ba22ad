import { PIXELS, portsAt } from "../../../boundary/ports.js";
import { separation } from "../../../instance/instance.js";
import type { Subproblem } from "./subproblem.js";

/** Fewer ports must pay for the slower arithmetic of a list. */
const WORTHWHILE = 2;
const MOST_CANDIDATES = 50_000;

/**
 * The paper's canonical candidates (its section 2.3). Labels of one size form stacks, and a stack can slide at no loss
 * until some leader is level or meets a limit. So some optimum has each port a whole number of pitches from one of
 * those places. Where labels are very tall, that is far fewer ports than there are pixels.
 */
export function onCanonicalPorts(subproblem: Subproblem): Subproblem {
  const { instance, side, members } = subproblem;
  const { half } = members[0];
  if (!subproblem.shape.orthogonal) return subproblem;
  const pitch = PIXELS.stride(2 * half);
  if (side.ports !== PIXELS || pitch < WORTHWHILE * members.length || instance.clearance > pitch) return subproblem;
  if (members.some((member) => member.half !== half) || instance.groups.some(({ heading }) => heading > 0))
    return subproblem;

  const phases = new Set<number>();
  const stop = (port: number): unknown => phases.add(((port % pitch) + pitch) % pitch);
  for (const { site, along, low, high } of members) {
    [along, PIXELS.atOrAfter(low), PIXELS.atOrBefore(high)].forEach(stop);
    for (const other of members) {
      const apart = separation(site, other.site, instance.clearance);
      [PIXELS.atOrAfter(along + apart), PIXELS.atOrBefore(along - apart)].forEach(stop);
    }
  }
  const [first, last] = [Math.floor(side.top / pitch), Math.ceil(side.bottom / pitch)];
  if (WORTHWHILE * phases.size > pitch || phases.size * (last - first) > MOST_CANDIDATES) return subproblem;
  const ports: number[] = [];
  for (let turn = first; turn < last; turn++) for (const phase of phases) ports.push(turn * pitch + phase);
  return { ...subproblem, side: { ...side, ports: portsAt(ports) } };
}
