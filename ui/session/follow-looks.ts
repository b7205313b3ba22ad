import { drawFigure } from "../../figure/draw/drawing.js";
import type { Look } from "../../figure/model/settings.js";
import { requestOf } from "../../figure/plan/plan.js";
import { isWorthSketching } from "../../figure/plan/race.js";
import type { Measure } from "../../figure/text/measure.js";
import type { Solver } from "../solver/client.js";
import { isEqual } from "../state/history.js";
import { inputsOf, isCurrent, planOf } from "../state/inputs.js";
import { hasThumbnail, inLook, looksDue } from "../state/looks.js";
import type { Inputs, Thumbnail } from "../state/state.js";
import type { Store } from "./store.js";

/** Wait for a pause in editing, so that thumbnails of intermediate steps do not slow the main layout. */
const PAUSE_MS = 600;

/** Keeps the thumbnails up to date, on solvers that share the looks between them. */
export function followLooks(store: Store, solvers: Solver[], measure: Measure): void {
  let started: Inputs | null = null;
  /** The looks that were started on and have not come back. */
  let awaited = new Set<Look>();
  let pause: ReturnType<typeof setTimeout> | undefined;

  async function thumbnailOf(solver: Solver, inputs: Inputs, look: Look): Promise<Thumbnail["tried"]> {
    const plan = planOf({ ...inputs, checkpoint: inLook(inputs, look) }, measure);
    const request = requestOf(plan);
    const last = store.get().thumbnails[look]?.tried;
    const isFinalist = hasThumbnail(store.get(), look);
    const known = !isFinalist && last && isEqual(last.request, request) ? last : undefined;
    const isRough = known ? known.isRough : !isFinalist && isWorthSketching(plan);
    const solved =
      known?.solved ?? (await solver.ask({ kind: "lay-out", request, pace: isRough ? "rough" : "silent" }));
    return { request, isRough, solved, plan, drawing: drawFigure(plan, solved.layout, inputs.traced?.backdrop) };
  }

  async function work(solver: Solver, inputs: Inputs, looks: Look[]): Promise<void> {
    for (let look = looks.shift(); look && started === inputs; look = looks.shift()) {
      // A look that cannot be laid out has no picture. Choosing it shows the cause.
      const tried = await thumbnailOf(solver, inputs, look).catch(() => null);
      if (started === inputs) awaited.delete(look);
      const thumbnails = { [look]: { inputs, tried } };
      store.update((state) =>
        started === inputs ? { ...state, thumbnails: { ...state.thumbnails, ...thumbnails } } : state,
      );
    }
  }

  store.subscribe((state) => {
    const looks = looksDue(state);
    if (started && looks.length > 0 && looks.every((look) => awaited.has(look)) && isCurrent(state, started)) return;
    clearTimeout(pause);
    if (started) solvers.forEach((solver) => solver.cancel());
    const inputs = (started = looks.length > 0 ? inputsOf(state) : null);
    if (!inputs) return;
    awaited = new Set(looks);
    const begin = (): void => solvers.forEach((solver) => void work(solver, inputs, looks));
    if (state.look === "awaited" || Object.keys(state.thumbnails).length === 0) queueMicrotask(begin);
    else pause = setTimeout(begin, PAUSE_MS);
  });
}
