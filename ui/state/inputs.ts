// From what the panel knows to a plan for the solver.
import { applyEdits } from "../../figure/model/edits.js";
import type { Figure } from "../../figure/model/figure.js";
import { restrictTo } from "../../figure/model/restrict.js";
import type { Settings } from "../../figure/model/settings.js";
import { withSeen } from "../../figure/picture/see.js";
import { type Plan, planFigure } from "../../figure/plan/plan.js";
import type { Measure } from "../../figure/text/measure.js";
import { stillAnchored } from "./previous.js";
import { type Inputs, type State, storedFigure } from "./state.js";

/** The history keeps the rules of a deleted label until the next edit, so that undoing the deletion restores them. */
export function liveSettings({ terms }: Figure, settings: Settings): Settings {
  const keys = new Set(terms.map(({ key }) => key));
  const { waiting: listed = [], ...rest } = settings;
  const waiting = listed.filter(({ key }) => !keys.has(key));
  for (const { key } of waiting) keys.add(key);
  return restrictTo(waiting.length > 0 ? { ...rest, waiting } : rest, keys);
}

export function inputsOf(state: State): Inputs | null {
  const stored = storedFigure(state);
  const { history, dragged, traced, measured } = state;
  return stored && { stored, checkpoint: dragged?.checkpoint ?? history.present, traced, measured };
}

export function isCurrent(state: State, { stored, checkpoint, traced, measured }: Inputs): boolean {
  const now = inputsOf(state);
  return stored === now?.stored && checkpoint === now.checkpoint && traced === now.traced && measured === now.measured;
}

/** Whether the outline is that of the latest pictures. */
export function isTraced({ traced, artwork }: State): boolean {
  return traced !== null && traced.pictures === artwork?.pictures;
}

/** The figure and the settings that Apply would leave in the document. */
export function resultOf({ stored, checkpoint }: Inputs): { figure: Figure; settings: Settings } {
  const figure = applyEdits(stored, checkpoint.edits);
  return { figure, settings: liveSettings(figure, checkpoint.settings) };
}

/** All that the size of a piece of text depends on. */
export function textBasis(inputs: Inputs): string {
  const { figure, settings } = resultOf(inputs);
  const { wrapWidth, numbered, groupMarks, labelLike } = settings.style;
  const texts = figure.terms.map(({ key, text, number, label }) => [key, text, number, label.typography]);
  const groups = settings.groups.map(({ id, name }) => [id, name]);
  // A name on its part is wrapped to fit it.
  const onParts = [settings.style.onParts, settings.shown, settings.pins.filter(({ onPart }) => onPart)];
  const cells = [settings.style.legend?.columns, settings.moreRows, figure.terms.map(({ fields }) => fields)];
  return JSON.stringify([
    texts,
    onParts,
    cells,
    groups,
    wrapWidth,
    numbered,
    groupMarks,
    labelLike,
    settings.look,
    settings.style.type,
  ]);
}

/** What Figma has measured, while it still holds. */
export function sizesOf(inputs: Inputs): Plan["sizes"] | undefined {
  return inputs.measured && inputs.measured.basis === textBasis(inputs) ? inputs.measured.sizes : undefined;
}

export function planOf(inputs: Inputs, measure: Measure): Plan {
  const { checkpoint, traced } = inputs;
  const { figure, settings } = resultOf(inputs);
  const previous = stillAnchored(checkpoint.previous, figure.terms);
  return planFigure({ ...withSeen(figure, traced), previous }, settings, measure, sizesOf(inputs));
}
