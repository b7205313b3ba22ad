// A ground map in a problem file. Most of its cells are like the one before, so each list is written as runs: "0*120 63 252*3".
import * as v from "valibot";
import { LIMITS } from "../../src/problem/limits.js";
import type { Ground } from "../../src/problem/types.js";

export type WrittenGround = Omit<Ground, "detail" | "solid"> & { detail: string; solid: string };

function toRuns(cells: ArrayLike<number>): string {
  const runs: string[] = [];
  for (let start = 0, end = 0; start < cells.length; start = end) {
    while (end < cells.length && cells[end] === cells[start]) end++;
    runs.push(end - start > 1 ? `${cells[start]}*${end - start}` : `${cells[start]}`);
  }
  return runs.join(" ");
}

function runsIn(text: string): [value: number, count: number][] {
  return text.split(" ").map((run) => {
    const [, value = NaN, count = 1] = /^(\d{1,3})(?:\*(\d+))?$/.exec(run) ?? [];
    return [Number(value), Number(count)];
  });
}

function countOf(text: string): number {
  return runsIn(text).reduce((sum, [value, count]) => sum + (value <= 255 ? count : NaN), 0);
}

function fromRuns(text: string): Uint8Array {
  const cells = new Uint8Array(countOf(text));
  let at = 0;
  for (const [value, count] of runsIn(text)) cells.fill(value, at, (at += count));
  return cells;
}

const RUNS = `runs such as "0*120 63", of at most ${LIMITS.groundCells} cells from 0 to 255`;

export const runs = v.pipe(
  v.string(RUNS),
  v.check((text) => countOf(text) <= LIMITS.groundCells, RUNS),
);

export function writtenGround({ detail, solid, ...grid }: Ground): WrittenGround {
  return { ...grid, detail: toRuns(detail), solid: toRuns(solid) };
}

export function groundOf({ detail, solid, ...grid }: WrittenGround): Ground {
  return { ...grid, detail: fromRuns(detail), solid: fromRuns(solid) };
}
