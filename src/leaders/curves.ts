// Leaders that are one cubic Bézier curve. They are judged as the polyline through points along it.
import { norm } from "../geometry/plane.js";
import { slantStart } from "./s-leader.js";
import type { Routing } from "./shape.js";

/** An arc that arrives level, as illustrators draw it. */
export const CURVED_LEADER = curveRouting((along, back, port, offset) => {
  const [rise, run] = [port - along, offset - back];
  return [along, back, along + 0.6 * rise, back + 0.2 * run, port, back + 0.55 * run, port, offset];
});

/** How far the two handles of a wave stand to either hand of its chord, as a share of that. */
const SWAY = 0.3;

/** The lead line of a patent drawing: one wave, so that it is never taken for a line of the drawing. */
export const WAVY_LEADER = curveRouting((along, back, port, offset) => {
  const [rise, run] = [port - along, offset - back];
  // It sways so as to arrive more nearly level than its chord.
  const sway = rise > 0 ? -SWAY : SWAY;
  const handle = (share: number, aside: number): number[] => [
    along + share * rise + aside * run,
    back + share * run - aside * rise,
  ];
  return [along, back, ...handle(0.45, sway), ...handle(0.55, -sway), port, offset];
});

/** In pixels: the most that a curve strays from its polyline. */
const FLATNESS = 0.5;

/** Wang's bound on the number of equal steps that keep a cubic so flat. */
function piecesOf(c: readonly number[]): number {
  const bend = (i: number): number => norm(c[i] - 2 * c[i + 2] + c[i + 4], c[i + 1] - 2 * c[i + 3] + c[i + 5]);
  return Math.max(2, Math.ceil(Math.sqrt((0.75 * Math.max(bend(0), bend(2))) / FLATNESS)));
}

function curveRouting(curve: NonNullable<Routing["curve"]>): Routing {
  return {
    orthogonal: false,
    levelRun: 0,
    curve,
    allows: () => false,
    lanes: (_, offset) => [offset],
    route(start, port, offset) {
      const c = curve(slantStart(start, port), start.front, port, offset);
      if (c[0] === port && c[2] === port) return [port, start.front, port, offset];
      const path = [c[0], c[1]];
      const pieces = piecesOf(c);
      for (let piece = 1; piece < pieces; piece++) {
        const t = piece / pieces;
        const u = 1 - t;
        for (let i = 0; i < 2; i++)
          path.push(u * u * u * c[i] + 3 * u * t * (u * c[2 + i] + t * c[4 + i]) + t * t * t * c[6 + i]);
      }
      path.push(port, offset);
      return path;
    },
  };
}
