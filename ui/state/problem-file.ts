import type { Plan } from "../../figure/plan/plan.js";

/** The problem as the command line reads it, under a name that every file system accepts. */
export function problemFile({ figure, metrics, problem }: Plan): { name: string; text: string } {
  const { name } = figure.boundary;
  const stem =
    name
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join("-")
      .toLowerCase() ?? "figure";
  return {
    name: `${[...stem].slice(0, 60).join("")}.json`,
    text: `${JSON.stringify({ version: 1, name, fontSize: metrics.em, ...problem }, null, 2)}\n`,
  };
}
