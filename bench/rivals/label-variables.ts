import type { Point, Problem, Site } from "../../src/problem/types.js";
import { headroom, originOf, portsOf, sizeAlong, EPSILON, type Rail } from "../../test/support/rules.js";
import { constant, minus, not, plus, times, type LinearModel, type Sum } from "./linear-model.js";

/** One label's share of the model. Positions along the side count from the frame's corner. */
export interface Label {
  site: Site;
  origin: Point;
  /** The site's position along the side. */
  level: number;
  /** For each side, whether the label is on it. */
  on: Sum[];
  port: Sum;
  /** For each side, whether the label takes each candidate. */
  picks: Map<number, Sum>[];
  /** The leader's length along the side, and across. */
  along: Sum;
  across: Sum;
}

export function labelVariables(
  model: LinearModel,
  problem: Problem,
  rails: readonly Rail[],
  site: Site,
  overhang: number,
): Label {
  const origin = originOf(problem, site);
  const [first] = rails;
  const level = origin[first.along] - first.start;
  // Wherever a label stands, a heading of each of its groups stands somewhere before it.
  const earliest = sizeAlong(site.label, first) / 2 + headroom(problem, site.id, undefined) - overhang - EPSILON;
  const ports = rails.map((rail) =>
    portsOf(site, rail, overhang)
      .map((port) => port - rail.start)
      .filter((port) => port >= earliest),
  );

  const second = rails.length > 1 ? model.binary() : constant(0);
  const on = [not(second), second].slice(0, rails.length);
  const picks = rails.map(
    (rail, side) => new Map((rail.candidates ? ports[side] : []).map((at) => [at, model.binary()])),
  );
  rails.forEach((rail, side) => {
    if (rail.candidates || ports[side].length === 0) model.equal(plus(...picks[side].values()), on[side]);
  });

  // The port is a picked candidate or a sliding position; whichever is not in use is zero.
  const picked = picks.flatMap((side) => [...side]);
  const slides = plus(...on.filter((_, side) => !rails[side].candidates));
  const pixels = ports.filter((_, side) => !rails[side].candidates).flat();
  const [low, high] = rangeOf(ports.flat());
  const port = model.variable(low, high, false);
  const slid = rails.every((rail) => !rail.candidates)
    ? port
    : model.variable(Math.min(0, low), Math.max(0, high), true);
  if (slid !== port) {
    const [from, to] = rangeOf(pixels);
    model.equal(port, plus(slid, ...picked.map(([at, pick]) => times(at, pick))));
    model.atLeast(minus(slid, times(from, slides)), 0);
    model.atLeast(minus(times(to, slides), slid), 0);
  }

  const along = model.variable(0, Math.max(level - low, high - level), false);
  const ofPicks = plus(...picked.map(([at, pick]) => times(Math.abs(at - level), pick)));
  const shift = minus(slid, times(level, slides));
  for (const sign of [1, -1]) model.atLeast(minus(along, plus(ofPicks, times(sign, shift))), 0);
  const across = plus(...rails.map((rail, side) => times(Math.abs(rail.edge - origin[rail.across]), on[side])));
  return { site, origin, level, on, port, picks, along, across };
}

export function bendVariable(model: LinearModel, { along }: Label): Sum {
  const bent = model.binary();
  model.atLeast(times(-1, along), 0, not(bent));
  return bent;
}

function rangeOf(values: readonly number[]): [low: number, high: number] {
  if (values.length === 0) return [0, 0];
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}
