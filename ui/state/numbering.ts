// Numbers that are typed in the panel, or given anew.
import { numbersIn } from "../../figure/model/drawing.js";
import type { Term } from "../../figure/model/figure.js";
import { inNumberOrder, type Sequence } from "../../figure/model/numbers.js";
import type { Key, Settings } from "../../figure/model/settings.js";
import { statedFrame } from "../../figure/plan/frame.js";
import { clockwise, inNameOrder, inReadingOrder, renumbered } from "../../figure/plan/numbering.js";
import { commit, nextCheckpoint } from "./editing.js";
import { reword } from "./labeling.js";
import { labelsOf } from "./rules.js";
import { editedFigure, type State } from "./state.js";

/** `numbers` keeps their present order, and closes the gaps. The last kind names one of the figure's orders. */
export type Counting = "round" | "reading" | "names" | "numbers" | `order:${string}`;

/** The labels, each with its own number or else with the one that the preview shows. */
export function numberedTerms(state: State): Term[] {
  const shown = numbersIn(state.shown?.drawing ?? []);
  return (editedFigure(state)?.terms ?? []).map((term) => ({ ...term, number: term.number ?? shown.get(term.key) }));
}

function give(state: State, numbers: ReadonlyMap<Key, string>, restyle = (now: Settings): Settings => now): State {
  const changes = new Map([...numbers].map(([key, number]) => [key, { number }]));
  const terms = editedFigure(state)?.terms ?? [];
  return commit(
    state,
    nextCheckpoint(state, ({ settings, edits }) => reword({ settings: restyle(settings), edits }, terms, changes)),
  );
}

/** The others keep the numbers that they show. A label that is given a blank takes the next free one. */
export function setNumber(state: State, keys: readonly Key[], typed: string): State {
  const numbers = new Map(numberedTerms(state).map(({ key, number = "" }) => [key, number]));
  for (const key of keys) numbers.set(key, typed.trim());
  return give(state, numbers);
}

function inOrderOf(state: State, counting: Counting): Term[] {
  const [figure, terms] = [editedFigure(state), numberedTerms(state)];
  if (!figure) return [];
  if (counting === "reading") return inReadingOrder(terms);
  if (counting === "names") return inNameOrder(terms);
  if (counting === "round") {
    const boxes = new Map(state.shown?.layout.labels.map(({ id, box }) => [id, box]));
    return clockwise(terms, ({ key, anchor }) => boxes.get(key) ?? anchor.box, statedFrame(figure));
  }
  const { settings } = state.history.present;
  const order = settings.orders.find(({ id }) => counting === `order:${id}`);
  const keys = order ? labelsOf(settings, order) : [];
  const rank = ({ key }: Term): number => (keys.includes(key) ? keys.indexOf(key) : keys.length);
  return inNumberOrder(terms, ({ number }) => number).sort((a, b) => rank(a) - rank(b));
}

/** One undo step. Labels that are added later go on in the same steps. */
export function renumber(state: State, counting: Counting, sequence: Sequence): State {
  // The style passes to the next figure, so it holds a sequence only where the numbers alone might not tell the step.
  return give(state, renumbered(inOrderOf(state, counting), sequence), ({ style, ...rest }) => ({
    ...rest,
    style: sequence.step > 1 || style.numbering ? { ...style, numbering: sequence } : style,
  }));
}
