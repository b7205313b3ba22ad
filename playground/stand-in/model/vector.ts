import type { Point } from "../../../src/problem/types.js";
import { bezier } from "../../../figure/picture/path.js";
import type { Layer } from "./layer.js";
import { compose, translation } from "../../../figure/matrix.js";
import { boundsOf } from "./matrix.js";

const ARITY: Partial<Record<string, number>> = { M: 2, L: 2, Q: 4, C: 6, Z: 0 };
const FLAT: Vector = { x: 0, y: 0 };
/** Points at which a curve is sampled for its bounds. */
const SAMPLES = 32;

const minus = (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y });
const plus = (a: Vector, b: Vector = FLAT): Vector => ({ x: a.x + b.x, y: a.y + b.y });
const times = (a: Vector, factor: number): Vector => ({ x: a.x * factor, y: a.y * factor });

export function setNetwork(layer: Layer, network: VectorNetwork): void {
  const box = boundsOf([...network.vertices, ...network.segments.flatMap((segment) => sample(network, segment))]);
  const corner = layer.store.environment.facts.vectorsRefit ? box : FLAT;
  const vertices = network.vertices.map((vertex) => ({ ...vertex, ...minus(vertex, corner) }));
  layer.store.update(layer, {
    vectorNetwork: { regions: [], ...network, vertices },
    relativeTransform: compose(layer.relativeTransform, translation(corner.x, corner.y)),
    width: box.width,
    height: box.height,
  });
}

export function scaleNetwork(network: VectorNetwork, across: number, down: number): VectorNetwork {
  const scale = ({ x, y }: Vector = FLAT): Vector => ({ x: x * across, y: y * down });
  return {
    ...network,
    vertices: network.vertices.map((vertex) => ({ ...vertex, ...scale(vertex) })),
    segments: network.segments.map((segment) => ({
      ...segment,
      tangentStart: scale(segment.tangentStart),
      tangentEnd: scale(segment.tangentEnd),
    })),
  };
}

export function isStraight({ tangentStart = FLAT, tangentEnd = FLAT }: VectorSegment): boolean {
  return [tangentStart, tangentEnd].every(({ x, y }) => x === 0 && y === 0);
}

/** The four points of a segment's Bézier curve. */
function controlsOf({ vertices }: VectorNetwork, segment: VectorSegment): Vector[] {
  const [start, end] = [vertices[segment.start], vertices[segment.end]];
  return [start, plus(start, segment.tangentStart), plus(end, segment.tangentEnd), end];
}

function sample(network: VectorNetwork, segment: VectorSegment): Vector[] {
  if (isStraight(segment)) return [];
  const controls = controlsOf(network, segment).map(({ x, y }): Point => [x, y]);
  return Array.from({ length: SAMPLES }, (_, step) => {
    const [x, y] = bezier(controls, step / SAMPLES);
    return { x, y };
  });
}

/** Runs of segments in which each begins where the last one ended. */
export function chainsOf({ segments }: VectorNetwork): VectorSegment[][] {
  const chains: VectorSegment[][] = [];
  segments.forEach((segment, index) => {
    if (segment.start !== segments[index - 1]?.end) chains.push([]);
    chains[chains.length - 1].push(segment);
  });
  return chains;
}

export function command(letter: string, ...points: Vector[]): string {
  return [letter, ...points.flatMap(({ x, y }) => [x, y])].join(" ");
}

export function segmentData(network: VectorNetwork, segment: VectorSegment): string {
  const controls = controlsOf(network, segment);
  return isStraight(segment) ? command("L", controls[3]) : command("C", ...controls.slice(1));
}

export function pathsOf(network: VectorNetwork): VectorPath[] {
  const data = chainsOf(network).flatMap((chain) => [
    command("M", network.vertices[chain[0].start]),
    ...chain.map((segment) => segmentData(network, segment)),
    ...(chain[0].start === chain[chain.length - 1].end ? ["Z"] : []),
  ]);
  return data.length > 0 ? [{ windingRule: network.regions?.[0]?.windingRule ?? "NONE", data: data.join(" ") }] : [];
}

export function networkOf(paths: VectorPaths): VectorNetwork {
  const vertices: Vector[] = [];
  const segments: VectorSegment[] = [];
  const regions: VectorRegion[] = [];
  for (const { windingRule, data } of paths) {
    const loops: number[][] = [];
    let first = 0;
    for (const { letter, points } of parse(data)) {
      const start = vertices.length - 1;
      if (letter === "M") {
        first = vertices.push(points[0]) - 1;
        loops.push([]);
        continue;
      }
      const end = letter === "Z" ? first : vertices.push(points[points.length - 1]) - 1;
      // A quadratic curve is the cubic whose handles reach two thirds of the way to its control point.
      const reach = { Q: 2 / 3, C: 1 }[letter];
      const handle = (control: Vector, vertex: number): Vector =>
        reach ? times(minus(control, vertices[vertex]), reach) : FLAT;
      const tangents = { tangentStart: handle(points[0], start), tangentEnd: handle(points[points.length - 2], end) };
      loops[loops.length - 1].push(segments.push({ start, end, ...tangents }) - 1);
    }
    if (windingRule !== "NONE") regions.push({ windingRule, loops });
  }
  return { vertices, segments, regions };
}

/** Figma reads only absolute M, L, Q, C and Z, with spaces between all tokens. */
function parse(data: string): { letter: string; points: Vector[] }[] {
  const tokens = data.split(/\s+/).filter(Boolean);
  const commands = [];
  for (let at = 0; at < tokens.length;) {
    const letter = tokens[at++];
    const arity = ARITY[letter];
    if (arity === undefined || (at === 1 && letter !== "M")) {
      throw new Error(`Failed to convert path. Invalid command at ${letter}`);
    }
    const points = Array.from({ length: arity / 2 }, () => ({ x: Number(tokens[at++]), y: Number(tokens[at++]) }));
    if (!points.every(({ x, y }) => Number.isFinite(x + y))) {
      throw new Error(`Failed to convert path. ${letter} needs ${arity} numbers`);
    }
    commands.push({ letter, points });
  }
  return commands;
}
