// Fit to a width: finds the size for the artwork, and on the user's word applies the figure at that size.
import { drawFigure } from "../../figure/draw/drawing.js";
import { printedBox } from "../../figure/draw/printed.js";
import type { Drawing } from "../../figure/model/drawing.js";
import { NO_EDITS } from "../../figure/model/edits.js";
import { withSeen } from "../../figure/picture/see.js";
import { type Fit, fitToWidth } from "../../figure/plan/fit.js";
import { statedFrame } from "../../figure/plan/frame.js";
import { type Plan, planFigure, requestOf } from "../../figure/plan/plan.js";
import { scaledFigure, scaledSettings } from "../../figure/plan/scale.js";
import type { Measure } from "../../figure/text/measure.js";
import type { Layout } from "../../src/layout/types.js";
import type { Solver } from "../solver/client.js";
import { isCurrent, resultOf, sizesOf } from "../state/inputs.js";
import { placesOf } from "../state/previous.js";
import { shortfallOf } from "../state/shortfall.js";
import type { Inputs } from "../state/state.js";
import type { Send } from "./follow-document.js";
import type { Store } from "./store.js";

export type Fitted = Fit<{ inputs: Inputs; plan: Plan; layout: Layout; drawing: Drawing; width: number }>;

export function findFit(inputs: Inputs, width: number, solver: Solver, measure: Measure): Promise<Fitted> {
  const { figure, settings } = resultOf(inputs);
  const { traced } = inputs;
  return fitToWidth(width, statedFrame(figure).width, async (scale) => {
    const scaled = scaledFigure(withSeen(figure, traced), scale);
    const plan = planFigure(scaled, scaledSettings(settings, scale), measure, sizesOf(inputs));
    const { layout } = await solver.ask({ kind: "lay-out", request: requestOf(plan), pace: "watched" });
    const backdrop = traced?.backdrop;
    const drawing = drawFigure(plan, layout, backdrop && (([x, y]) => backdrop([x / scale, y / scale])));
    return { inputs, plan, layout, drawing, width: printedBox(drawing, statedFrame(scaled), measure).width };
  });
}

export function applyFit(store: Store, send: Send, { scale, trial }: Fitted): void {
  const { inputs, plan, layout, drawing } = trial;
  if (store.get().write || !isCurrent(store.get(), inputs)) return;
  const [{ settings }, placed] = [plan, placesOf(layout)];
  store.update((state) => ({ ...state, note: null, write: { phase: "sent", measured: true, inputs, placed, scale } }));
  const shortfall = shortfallOf(trial, settings);
  send("apply", {
    revision: inputs.stored.revision,
    settings,
    drawing,
    placed,
    shortfall,
    edits: NO_EDITS,
    measured: true,
    scale,
  });
}
