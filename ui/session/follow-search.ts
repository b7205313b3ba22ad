import type { Solver } from "../solver/client.js";
import { failed, finished, liveSearch, progressed } from "../state/searching.js";
import type { SearchJob } from "../state/state.js";
import type { Store } from "./store.js";

/** Runs the solver on the state's current job, and stops it when there is none. */
export function followSearch(store: Store, solver: Solver): void {
  let started: SearchJob | null = null;
  store.subscribe((current) => {
    const search = liveSearch(current);
    const job = search?.phase === "running" ? search.job : null;
    if (job === started) return;
    started = job;
    if (!job) return solver.cancel();
    solver
      .ask({ kind: "lay-out", request: job.request, pace: job.quick ? "quick" : "watched" }, (progress) =>
        store.update((state) => progressed(state, job, progress)),
      )
      .then((solved) => store.update((state) => finished(state, job, solved)))
      .catch((error: unknown) => store.update((state) => failed(state, job, error)));
  });
}
