import { solve, type Side } from "../../src/index.js";
import { contest } from "../contest.js";
import { drawing, screen } from "../problems/artwork.js";
import { cityProblem } from "../problems/cities.js";

const HIGHS_SECONDS = 0.5;

let isWarm = false;

/** Lets the engine compile the solvers, on problems that are not timed. */
export function warmUp(): void {
  if (isWarm) return;
  isWarm = true;
  for (const sides of [["right"], ["left", "right"]] satisfies Side[][]) {
    for (const count of [10, 15, 20]) solve(cityProblem("FR", count, "orders", { sides }));
    contest({ name: "warm-up", problem: cityProblem("FR", 20, "free", { sides }) }, HIGHS_SECONDS);
  }
  const right = Array.from({ length: 30 }, (_, i) => 20 * i + 10);
  const fixed = cityProblem("FR", 12, "groups", { strict: true, candidates: { right } });
  const sides: Side[] = ["left", "right", "top", "bottom"];
  const outlined = { ...drawing(15, 20, 200), options: { sides, boundary: "outline", leader: "straight" } } as const;
  for (const problem of [fixed, outlined, { ...screen(15), options: { sides } }]) {
    contest({ name: "warm-up", problem }, HIGHS_SECONDS);
  }
}
