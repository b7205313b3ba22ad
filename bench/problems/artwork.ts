// Seeded stand-ins for what people label: a drawing, a screen and a circuit board.
import type { Box, Group, Point, Problem, Site } from "../../src/problem/types.js";
import { randomLabel, seeded } from "./random.js";

const SEED = 1;

const times = <Item>(count: number, make: (i: number) => Item): Item[] =>
  Array.from({ length: count }, (_, i) => make(i));

function groupsOf(sites: readonly Site[], nameOf: (site: Site, i: number) => string | undefined): Group[] {
  const names = sites.map(nameOf);
  return [...new Set(names.filter((name) => name !== undefined))]
    .map((name) => ({ name, sites: sites.filter((_, i) => names[i] === name).map(({ id }) => id) }))
    .filter((group) => group.sites.length > 1);
}

/**
 * A shape with lobes, bays and a rough edge, large enough for its labels to stand round it. The sites of every other
 * sector are a group. The obstacles are specks of text, strewn in and round the shape.
 */
export function drawing(labels: number, obstacles: number, outlinePoints: number): Problem {
  const random = seeded(SEED + labels);
  const size = Math.max(240, 7 * labels);
  const waves = [2, 3, 5, 8, 41, 307].map((lobes) => ({ lobes, depth: 0.4 / lobes, phase: random(0, 2 * Math.PI) }));
  const frame = { x: 0, y: 0, width: Math.round(3.6 * size), height: Math.round(2.8 * size) };
  const pointAt = (angle: number, share: number): Point => {
    const reach = waves.reduce((sum, { lobes, depth, phase }) => sum + depth * Math.sin(lobes * angle + phase), 0.92);
    const [dx, dy] = [Math.cos(angle) * frame.width, Math.sin(angle) * frame.height];
    return [frame.width / 2 + (share * reach * dx) / 2.8, frame.height / 2 + (share * reach * dy) / 2.8];
  };
  const angles = times(labels, () => random(0, 2 * Math.PI));
  const sites = angles.map((angle, i): Site => {
    const [x, y] = pointAt(angle, Math.sqrt(random(0.02, 0.9)));
    return { id: `s${i}`, x, y, label: randomLabel(random) };
  });
  const sectors = angles.map((angle) => Math.floor((angle / (2 * Math.PI)) * Math.ceil(labels / 5)));
  return {
    frame,
    sites,
    groups: groupsOf(sites, (_, i) => (sectors[i] % 2 === 0 ? `Sector ${sectors[i]}` : undefined)),
    outline: [times(outlinePoints, (i) => pointAt((2 * Math.PI * i) / outlinePoints, 1))],
    obstacles: times(obstacles, () => {
      const [x, y] = pointAt(random(0, 2 * Math.PI), Math.sqrt(random(0, 1.1)));
      return { x, y, width: random(4, 20), height: 8 };
    }),
  };
}

/** Nine cards of controls, each with a line of text, between two other screens. The labeled controls of a card are a group. */
export function screen(labels: number): Problem {
  const random = seeded(SEED + labels);
  const frame = { x: 0, y: 0, width: 1200, height: 780 };
  const cells = times(9 * 8, (i) => {
    const [card, row, column] = [Math.floor(i / 8), Math.floor(i / 2) % 4, i % 2];
    const [x, y] = [400 * (card % 3) + 24 + 184 * column, 260 * Math.floor(card / 3) + 20 + 58 * row];
    const caption: Box = { x, y, width: Math.round(random(30, 120)), height: 12 };
    const control: Box = { x, y: y + 16, width: Math.round(random(24, 130)), height: 24 };
    return { card, caption, control, lot: random(0, 1) };
  });
  const labeled = [...cells].sort((a, b) => a.lot - b.lot).slice(0, labels);
  const sites = labeled.map(({ control }, i): Site => {
    const [x, y] = [control.x + control.width / 2, control.y + control.height / 2];
    return { id: `s${i}`, x, y, within: control, label: randomLabel(random) };
  });
  const neighbours = [-1, 1].map((way) => ({ ...frame, x: way * (frame.width + 240) }));
  return {
    frame,
    sites,
    groups: groupsOf(sites, (_, i) => `Card ${labeled[i].card}`),
    obstacles: [...cells.flatMap(({ caption, control }) => [caption, control]), ...neighbours],
  };
}

/** Headers of eight pins along the top and bottom edges, each a group in the order of its pins, and chips between. */
export function board(labels: number): Problem {
  const random = seeded(SEED + labels);
  const sites = times(labels, (i): Site => {
    const header = Math.floor(i / 8);
    const x = 60 + 180 * Math.floor(header / 2) + 20 * (i % 8);
    return { id: `s${i}`, x, y: header % 2 === 0 ? 20 : 400, label: randomLabel(random, 2) };
  });
  const groups = groupsOf(sites, (_, i) => `Header ${Math.floor(i / 8)}`);
  return {
    frame: { x: 0, y: 0, width: Math.max(...sites.map(({ x }) => x)) + 60, height: 420 },
    sites,
    groups,
    orders: groups.map((group) => ({ sequence: group.sites })),
    obstacles: times(12, () => ({
      x: random(20, 300),
      y: random(60, 320),
      width: random(10, 70),
      height: random(8, 40),
    })),
  };
}
