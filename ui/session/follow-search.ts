import type { Solver } from "../solver/client.js";
import { failed, liveSearch, progressed, solved } from "../state/searching.js";
import type { Job } from "../state/state.js";
import type { Store } from "./store.js";

/** Keeps the solver on the job that the state says is running, and on no other. */
export function followSearch(store: Store, solver: Solver): void {
  let started: Job | null = null;
  store.subscribe((current) => {
    const search = liveSearch(current);
    const job = search?.phase === "running" ? search.job : null;
    if (job === started) return;
    started = job;
    if (!job) return solver.cancel();
    solver
      .solve(job.problem, {
        quick: job.quick,
        onProgress: (progress) => store.update((state) => progressed(state, job, progress)),
      })
      .then((layout) => store.update((state) => solved(state, job, layout)))
      .catch((error: unknown) => store.update((state) => failed(state, job, error)));
  });
}
