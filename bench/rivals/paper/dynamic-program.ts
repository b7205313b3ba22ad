// The dynamic program of Depian, Nöllenburg, Terziadis and Wallinger, "Constrained Boundary Labeling", section 2.2.
//
// A sub-instance (s1, c1, s2, c2) holds the sites to the right of s1 and s2 that lie between their leaders to the
// candidates c1 and c2. The leader of its leftmost site, the pivot, splits it in two. The table D is filled from the top
// down, and as in the paper's appendix the walks of the PQ-A-graph are remembered too.
import type { PlacedLabel, Problem } from "../../../src/index.js";
import { EPSILON, optionsOf } from "../../../test/support/rules.js";
import { elbowLabel } from "../elbow-label.js";
import { instanceOf, type Instance } from "./instance.js";
import { respectsConstraints } from "./respects-constraints.js";

export interface PaperAnswer {
  status: "optimal" | "infeasible";
  labels: PlacedLabel[] | undefined;
}

const [UNTRIED, RESPECTED, VIOLATED] = [0, 1, 2];

/** For a problem that `isInPaperModel`. */
export function solveWithPaper(problem: Problem, overhang: number): PaperAnswer {
  const instance = instanceOf(problem, overhang);
  const ports = bestPorts(instance, optionsOf(problem));
  if (!ports) return { status: "infeasible", labels: undefined };
  const { rail, sites } = instance;
  const offsets = new Map(sites.map(({ site }, s) => [site, ports[s] - rail.start]));
  return {
    status: "optimal",
    labels: problem.sites.map((site) => elbowLabel(problem, site, rail, offsets.get(site)!)),
  };
}

function bestPorts(
  instance: Instance,
  { gap, clearance, objective }: ReturnType<typeof optionsOf>,
): number[] | undefined {
  const respects = respectsConstraints(instance);
  if (!respects) return undefined;
  const { sites } = instance;
  // Two artificial sites and candidates bound the whole instance.
  const candidates = [-Infinity, ...instance.candidates, Infinity];
  const heights = [...sites.map(({ height }) => height), 0, 0];
  const [n, m] = [heights.length, candidates.length];
  const [first, last] = [n - 2, n - 1];
  const f = leaderCosts(instance, candidates, objective === "bends");
  const y = sites.map((site) => site.y);
  const downward = sites.map((_, s) => s).sort((a, b) => y[a] - y[b]);
  /** For each pair of sites that is reached, and each pair of candidates: the least cost, or NaN if not yet known. */
  const table = new Array<Float64Array | undefined>(n * n);
  /** For each pair of sites and bounding box of the sites between them, the outcome of the walk for each split. */
  const walks = new Map<number, Uint8Array>();

  function D(s1: number, c1: number, s2: number, c2: number): number {
    const costs = (table[s1 * n + s2] ??= new Float64Array(m * m).fill(NaN));
    if (Number.isNaN(costs[c1 * m + c2])) costs[c1 * m + c2] = recurrence(s1, c1, s2, c2).cost;
    return costs[c1 * m + c2];
  }

  /** The least cost of a sub-instance, and the leader that gives it. The pivot is -1 if there is no site. */
  function recurrence(s1: number, c1: number, s2: number, c2: number): { cost: number; pivot: number; port: number } {
    const left = Math.max(s1 === first ? -1 : s1, s2 === last ? -1 : s2);
    const others = downward.filter((s) => s > left && candidates[c1] < y[s] && y[s] < candidates[c2]);
    if (others.length === 0) return { cost: 0, pivot: -1, port: -1 };
    const key = ((s1 * n + s2) * n + others[0]) * n + others[others.length - 1];
    let outcomes = walks.get(key);
    if (!outcomes) walks.set(key, (outcomes = new Uint8Array(others.length)));
    const pivot = Math.min(...others);
    others.splice(others.indexOf(pivot), 1);

    const top = candidates[c1] + (heights[s1] + heights[pivot]) / 2 + gap - EPSILON;
    const bottom = candidates[c2] - (heights[s2] + heights[pivot]) / 2 - gap + EPSILON;
    const best = { cost: Infinity, pivot, port: -1 };
    for (let c = c1 + 1, above = 0; c < c2; c++) {
      // The four criteria of Admissible (lemma 2.6). One: the label overlaps neither of its bounds.
      if (candidates[c] < top || candidates[c] > bottom || f[pivot][c] === Infinity) continue;
      // Two: the leader runs through no site.
      while (above < others.length && y[others[above]] <= candidates[c] - clearance + EPSILON) above++;
      if (above < others.length && y[others[above]] < candidates[c] + clearance - EPSILON) continue;
      // Three: both halves have enough candidates.
      if (above > c - c1 - 1 || others.length - above > c2 - c - 1) continue;
      // Four: the leader respects the constraints.
      if (outcomes[above] === UNTRIED)
        outcomes[above] = respects?.({ s1, s2, pivot, others, above }) ? RESPECTED : VIOLATED;
      if (outcomes[above] === VIOLATED) continue;

      const upper = D(s1, c1, pivot, c);
      const cost = upper === Infinity ? upper : upper + D(pivot, c, s2, c2) + f[pivot][c];
      if (cost < best.cost) [best.cost, best.port] = [cost, c];
    }
    return best;
  }

  const ports: number[] = [];
  function traceBack(s1: number, c1: number, s2: number, c2: number): void {
    const { pivot, port } = recurrence(s1, c1, s2, c2);
    if (pivot < 0) return;
    ports[pivot] = candidates[port];
    traceBack(s1, c1, pivot, port);
    traceBack(pivot, port, s2, c2);
  }

  if (D(first, 0, last, m - 1) === Infinity) return undefined;
  traceBack(first, 0, last, m - 1);
  return ports;
}

/** The paper's f for each site and candidate. A bend, where bends count, costs more than all the lengths together. */
function leaderCosts({ sites }: Instance, candidates: readonly number[], countBends: boolean): Float64Array[] {
  const lengths = sites.map(({ x, y, ports }) =>
    Float64Array.from(candidates, (port) => (ports.has(port) ? Math.abs(port - y) - x : Infinity)),
  );
  if (!countBends) return lengths;
  const bend = lengths.reduce((sum, row) => sum + Math.max(0, ...row.filter(Number.isFinite)), 1);
  return lengths.map((row, s) =>
    row.map((length, c) => length + (Math.abs(candidates[c] - sites[s].y) < EPSILON ? 0 : bend)),
  );
}
