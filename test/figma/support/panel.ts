import type { Size } from "../../../figure/geometry.js";
import { applyEdits, NO_EDITS, type Edits } from "../../../figure/model/edits.js";
import type { Figure } from "../../../figure/model/figure.js";
import type { Outcome, ToMain, ToPanel } from "../../../plugin/messages.js";
import { DEFAULT_SETTINGS, type Arrangement, type Settings, type Style } from "../../../figure/model/settings.js";
import { solve, type Layout, type Problem } from "../../../src/index.js";
import { drawFigure } from "../../../figure/draw/drawing.js";
import type { Measure } from "../../../figure/text/measure.js";
import { planFigure } from "../../../figure/plan/plan.js";
import { byRole } from "../../figure/by-role.js";

/** A way to a running main thread. */
export interface Line {
  send(message: unknown): void;
  received: unknown[];
  settle(): Promise<void>;
}

export type Changes = Partial<Omit<Settings, "style" | "arrangement">> & {
  style?: Partial<Style>;
  arrangement?: Partial<Arrangement>;
  edits?: Partial<Edits>;
  shortfall?: string | null;
};

export const measure: Measure = (line, { size }) => line.length * size * 0.5;

const layouts = new Map<string, Layout>();

/** Many tests label the same figure, and the same problem always has the same layout. */
function solveOnce(problem: Problem): Layout {
  const key = JSON.stringify(problem);
  const layout = layouts.get(key) ?? solve(problem);
  layouts.set(key, layout);
  return structuredClone(layout);
}

/** Plays the panel's part without a browser, with its own planning, solving and drawing. */
export class Panel {
  measure = measure;
  solve: (problem: Problem) => Layout = solveOnce;
  /** Off, so that a test which changes a setting gets the layout of that setting alone. */
  storesLayout = false;
  /** The colours of the artwork, which the panel reads off its pictures. */
  backdrop?: () => string;
  /** What the last `apply` asked for. */
  drawing!: ReturnType<typeof byRole>;
  private readonly from: number;

  constructor(private readonly line: Line) {
    this.from = line.received.length;
  }

  all<Name extends keyof ToPanel>(name: Name): ToPanel[Name][] {
    const messages = this.line.received.slice(this.from) as [string, ToPanel[Name]][];
    return messages.filter((message) => message[0] === name).map((message) => message[1]);
  }

  last<Name extends keyof ToPanel>(name: Name): ToPanel[Name] {
    const message = this.all(name).at(-1);
    if (message === undefined) throw new Error(`The panel has had no "${name}".`);
    return message;
  }

  get figure(): Figure {
    const reading = this.last("reading");
    if (reading.state !== "open") throw new Error(`No figure is open: ${JSON.stringify(reading)}`);
    return reading.figure;
  }

  /** Each label's text, with the name of its anchor. */
  get pairs(): Record<string, string | null> {
    return Object.fromEntries(this.figure.terms.map(({ text, anchor }) => [text, anchor.layer?.name ?? null]));
  }

  term(text: string) {
    const term = this.figure.terms.find((candidate) => candidate.text === text);
    if (term === undefined) throw new Error(`No label says "${text}".`);
    return term;
  }

  keys(...texts: string[]) {
    return texts.map((text) => this.term(text).key);
  }

  async send<Name extends keyof ToMain>(name: Name, payload: ToMain[Name]) {
    this.line.send([name, payload]);
    await this.line.settle();
  }

  get choices() {
    const reading = this.last("reading");
    return ("choices" in reading && reading.choices) || [];
  }

  /** Presses the button of an offer. */
  async choose(action: string) {
    const choice = this.choices.find((candidate) => candidate.action === action);
    if (choice === undefined) throw new Error(`"${action}" is not among ${JSON.stringify(this.choices)}.`);
    await this.send("choose", { id: choice.id });
  }

  request({ edits: given, shortfall = null, ...changes }: Changes = {}, sizes?: [string, Size][]): ToMain["apply"] {
    const edits = { ...NO_EDITS, ...given };
    const figure = applyEdits(this.figure, edits);
    const stored = figure.settings ?? DEFAULT_SETTINGS;
    const pins = new Map([...stored.pins, ...(figure.handPins ?? [])].map((pin) => [pin.label, pin]));
    const dragged = figure.handLegend && { legend: { ...stored.style.legend, place: figure.handLegend } };
    const settings = {
      ...stored,
      pins: [...pins.values()],
      ...changes,
      style: { ...stored.style, ...dragged, ...changes.style },
      arrangement: { ...stored.arrangement, ...changes.arrangement },
    };
    const plan = planFigure(figure, settings, this.measure, new Map(sizes));
    const layout = this.solve(plan.problem);
    const drawing = drawFigure(plan, layout, this.backdrop);
    const placed = this.storesLayout ? layout.labels.map(({ id, side, leader }) => ({ id, side, leader })) : [];
    return { revision: figure.revision, settings, drawing, measured: sizes !== undefined, edits, placed, shortfall };
  }

  async tryApply(changes: Changes = {}, sizes?: [string, Size][]): Promise<Outcome> {
    const request = this.request(changes, sizes);
    this.drawing = byRole(request.drawing);
    await this.send("apply", request);
    const outcome = this.last("outcome");
    return outcome.state === "remeasured" && !sizes ? this.tryApply(changes, outcome.sizes) : outcome;
  }

  async apply(changes: Changes = {}) {
    const outcome = await this.tryApply(changes);
    if (outcome.state !== "done") throw new Error(`Apply did not go through: ${JSON.stringify(outcome)}`);
    return outcome.message;
  }
}
