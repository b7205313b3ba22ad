// Runs the race of the looks, and says on the terminal how it goes.
import { layOut, type Solved } from "../figure/plan/lay-out.js";
import { type Plan, requestOf } from "../figure/plan/plan.js";
import { raceLooks } from "../figure/plan/race.js";
import type { Meter } from "./output/progress.js";
import { sketchesFrom, threadsFor } from "./threads.js";

/** The best of some plans, solved in full. */
export type Race = (plans: readonly Plan[]) => Promise<Solved & { plan: Plan }>;

/** Without a `program` for other threads to run, all is done on this one. */
export function raceOn(meter: Meter, program?: URL): Race {
  const solve = (plan: Plan, rough: boolean): Solved => {
    const task = `${rough ? "Sketching" : "Placing"} ${plan.labels.size} labels`;
    return layOut(requestOf(plan), { rough, ...meter.watch(plan.look ? `${task} in the look ${plan.look}` : task) });
  };
  return async (plans) => {
    const sketches = new Map<Plan, Solved>();
    const threads = Math.min(threadsFor(plans[0].labels.size), plans.length);
    if (program && threads > 1) {
      const [own, ...others] = Array.from({ length: threads }, (_, thread) =>
        plans.filter((_, at) => at % threads === thread),
      );
      const awaited = others.map(async (share) => {
        for (const [at, { steps, ...solved }] of (await sketchesFrom(program, share.map(requestOf))).entries()) {
          meter.add(steps);
          sketches.set(share[at], solved);
        }
      });
      for (const plan of own) sketches.set(plan, solve(plan, true));
      await Promise.all(awaited);
    }
    return raceLooks(plans, (plan, rough) => (rough && sketches.get(plan)) || solve(plan, rough));
  };
}
