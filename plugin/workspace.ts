import { isLabel, isText } from "../figure/model/drawing.js";
import { applyEdits } from "../figure/model/edits.js";
import type { Figure } from "../figure/model/figure.js";
import type { Settings } from "../figure/model/settings.js";
import { withType } from "../figure/model/type.js";
import { forgetAbsent, layersById } from "./canvas/look-up.js";
import type { Choice, Outcome, Reading, ToMain } from "./messages.js";
import { goToOriginal, type Offer, offersFor } from "./offers.js";
import { describe } from "./read/describe.js";
import { afterWriting } from "./read/edit-intent.js";
import type { Intent } from "./read/intent.js";
import { interpret } from "./read/interpret.js";
import { intentOf } from "./read/interpretation.js";
import { whereToChange } from "./read/original.js";
import { loadLiveFigure, type LiveFigure } from "./read/live-figure.js";
import { figureFor } from "./read/figure-for.js";
import { causeOf, Refusal } from "./wording.js";
import { fontsToEmphasise } from "./write/emphasis.js";
import { applyDrawing, type Written } from "./write/apply.js";
import type { Tactic } from "./write/fonts.js";
import type { Supplies } from "./write/home.js";
import { removeLabels } from "./write/remove.js";
import { applyScaled } from "./write/rescale.js";
import { withSupplies, type Write } from "./write/supplies.js";
import { explainFailure } from "./write/transaction.js";

/**
 * The id of the offer that starts an errand. The session handles it, because an errand needs a workspace for each
 * figure.
 */
export const UPDATE_ALL = "update all";

export interface Open {
  intent: Intent;
  live: LiveFigure;
  figure: Figure;
}

type Change = Omit<Write<Open, Written>, "read"> & { isCurrent: (open: Open) => boolean };

/** The fonts of the text that an Apply makes. */
function fontsFor(open: Open, { settings, drawing, edits }: ToMain["apply"]): FontName[] {
  const termsOf = ({ figure }: Open): Figure["terms"] => withType(applyEdits(figure, edits), settings).terms;
  const layerOf = ({ live }: Open, owner: string): SceneNode | undefined =>
    live.liveTerms.find(({ key }) => key === owner)?.label ?? live.models.label?.layer;
  return [
    ...[...termsOf(open).map(({ label }) => label), ...drawing.filter(isText).filter((text) => !isLabel(text))].map(
      ({ typography }) => typography,
    ),
    ...drawing.filter(isLabel).flatMap((mark) => fontsToEmphasise(mark, layerOf(open, mark.owner))),
  ];
}

function refused(error: unknown): Reading {
  const message = error instanceof Refusal ? error.message : `The selection could not be read. ${causeOf(error)}`;
  return { state: "refused", message };
}

function choicesOf(offers: readonly Offer[]): Choice[] {
  return offers.map(({ id, message, action, points }) => ({ id, message, action, ...(points && { points }) }));
}

/** The figure that is open, and all that can be done to it. Its methods must not overlap in time. */
export class Workspace {
  reading: Reading = { state: "empty", notices: [] };
  /** As of the last reading. */
  open: Open | null = null;
  private intent: Intent | null = null;
  private offers: Offer[] = [];
  private revision = { number: 0, of: "" };

  /** Opens the figure that these layers mean, or keeps the open one. */
  async follow(selection: readonly SceneNode[] = figma.currentPage.selection): Promise<void> {
    try {
      const opening = await figureFor(this.intent, selection);
      this.intent = "boundaries" in opening ? opening : null;
      if ("notices" in opening) this.shut({ state: "empty", notices: opening.notices });
      if ("original" in opening) {
        const { original } = opening;
        const message = whereToChange(original);
        this.shut({ state: "refused", message }, goToOriginal(original, "Every instance follows it."));
      }
      if ("several" in opening) {
        const message = `${opening.several} labeled figures are selected. Select one of them to work on it.`;
        this.shut({ state: "refused", message, choices: [{ id: UPDATE_ALL, message, action: "Update them all" }] });
      }
    } catch (error) {
      this.intent = null;
      this.shut(refused(error));
    }
    await this.read();
  }

  /** Follows the selection as if the panel had stayed open since it had this intent. */
  async resume(intent: Intent): Promise<void> {
    const { selection } = figma.currentPage;
    // If the whole frame is selected, read it afresh, since it may have new layers.
    if (!intent.corrected && selection.some(({ id }) => id === intent.boundaries[0])) return;
    this.intent = intent;
    await this.follow(selection);
  }

  /**
   * Reads the open figure again. If its boundary is gone the intent is kept, since an undo may bring the boundary back.
   */
  async read(): Promise<Open | null> {
    const { intent } = this;
    if (intent === null) return null;
    try {
      const live = await loadLiveFigure(intent);
      if (live === null) return this.shut({ state: "empty", notices: [] });
      if (live.stored === null && live.liveTerms.length === 0 && !intent.bare) {
        return this.shut({ state: "empty", notices: live.notices });
      }
      const described = describe(live);
      const { boundaries, unpaired, labeled, notices, ...laidOutFrom } = described;
      const of = JSON.stringify(laidOutFrom);
      if (of !== this.revision.of) this.revision = { number: this.revision.number + 1, of };
      const figure = { id: intent.id, revision: `${this.revision.number}`, ...described };
      this.offers = await offersFor(intent, live);
      this.reading = {
        state: "open",
        figure,
        choices: choicesOf(this.offers),
        ...(intent.style && { style: intent.style }),
        ...(intent.rules && { rules: intent.rules }),
      };
      return (this.open = { intent, live, figure });
    } catch (error) {
      return this.shut(refused(error));
    }
  }

  async edit(change: (intent: Intent, live: LiveFigure) => Intent): Promise<void> {
    const open = await this.read();
    if (open !== null) this.intent = { ...change(open.intent, open.live), corrected: true };
    await this.read();
  }

  /** Finds the labels of a figure that is not yet ours again, after its layers have been exchanged. */
  async reinterpret(): Promise<void> {
    const { intent } = this;
    if (intent === null) return;
    const found = interpret(await layersById(intent.boundaries.slice(0, 1)));
    if (found?.boundary?.id === intent.boundaries[0])
      this.intent = { ...intentOf(found, found.boundary), id: intent.id };
  }

  /** Makes later readings include the layers that these settings name. */
  assume(settings: Settings): void {
    this.intent &&= { ...this.intent, settings };
  }

  /** Takes up an offer. Gives an outcome only if that was a write. */
  async choose(id: string): Promise<Outcome | null> {
    await this.read();
    try {
      const result = (await this.offers.find((offer) => offer.id === id)?.take()) ?? null;
      if (result === null || "state" in result) return result;
      this.intent = { ...result, corrected: true };
      return null;
    } catch (error) {
      return { state: "failed", message: explainFailure(error) };
    }
  }

  apply(request: ToMain["apply"]): Promise<Outcome> {
    const { revision, settings, edits } = request;
    this.assume(settings);
    return this.write({
      isCurrent: ({ figure }) => figure.revision === revision,
      fonts: (open) => fontsFor(open, request),
      run: (open, supplies) =>
        edits.deleted.length > 0 && applyEdits(open.figure, edits).terms.length === 0
          ? removeLabels(open.live, edits.deleted, supplies)
          : request.scale === undefined
            ? applyDrawing(open, request, supplies)
            : applyScaled(open, request, request.scale, supplies),
    });
  }

  /** This figure's share of a set's Apply, which may yet be taken back. Call `keep` once it stands. */
  async applyInSet(
    request: ToMain["apply"],
    share: "measure" | "write",
    tactic: Tactic,
    isCurrent: Change["isCurrent"],
  ): Promise<{ open: Open; outcome: Outcome; keep: () => void }> {
    this.assume(request.settings);
    forgetAbsent();
    const read = async (): Promise<Open | null> => {
      const now = await this.read();
      return now !== null && isCurrent(now) ? now : null;
    };
    const run = async (open: Open, supplies: Supplies): ReturnType<Workspace["applyInSet"]> => {
      const next = afterWriting(open.intent, open.live);
      const { outcome, released } = await applyDrawing(open, request, supplies, share);
      return { open, outcome, keep: () => void (released && (this.intent = next(released))) };
    };
    const result = await withSupplies({ read, fonts: (open) => fontsFor(open, request), run }, await read(), [tactic]);
    if (result === null) throw new Refusal("A figure changed just then. Apply again.");
    return result;
  }

  remove(): Promise<Outcome> {
    return this.write({
      isCurrent: () => true,
      fonts: () => [],
      run: ({ live }, supplies) => removeLabels(live, [], supplies),
    });
  }

  private async write({ isCurrent, fonts, run }: Change): Promise<Outcome> {
    forgetAbsent();
    const open = await this.read();
    if (open === null) return { state: "failed", message: this.whyShut() };
    const next = afterWriting(open.intent, open.live);
    const read = async (): Promise<Open | null> => {
      const now = await this.read();
      return now !== null && isCurrent(now) ? now : null;
    };
    try {
      const written = await withSupplies({ read, fonts, run }, open);
      if (written?.released) this.intent = next(written.released);
      return written?.outcome ?? { state: "stale" };
    } catch (error) {
      return { state: "failed", message: explainFailure(error) };
    }
  }

  private whyShut(): string {
    const { reading } = this;
    if (reading.state === "refused") return reading.message;
    return (reading.state === "empty" && reading.notices[0]) || "Select a labeled figure first.";
  }

  private shut(reading: Reading, offers: Offer[] = []): null {
    this.offers = offers;
    this.reading =
      reading.state === "refused" && offers.length > 0 ? { ...reading, choices: choicesOf(offers) } : reading;
    return (this.open = null);
  }
}
