import { present } from "./canvas/tree.js";
import type { Figure } from "../figure/model/figure.js";
import type { Outcome, Reading, ToMain } from "./messages.js";
import { describe } from "./read/describe.js";
import type { Intent } from "./read/intent.js";
import { afterWriting } from "./read/edit-intent.js";
import { loadScene, type Scene } from "./read/scene.js";
import { figureFor } from "./read/select.js";
import { causeOf, Refusal } from "./wording.js";
import { applyDrawing } from "./write/apply.js";
import { loadFonts } from "./write/fonts.js";
import { findContainers } from "./write/home.js";
import { removeLabels } from "./write/remove.js";
import { explainFailure } from "./write/transaction.js";

export interface Open {
  intent: Intent;
  scene: Scene;
  figure: Figure;
}

function refused(error: unknown): Reading {
  const message = error instanceof Refusal ? error.message : `The selection could not be read. ${causeOf(error)}`;
  return { state: "refused", message };
}

/** The figure that is open, and all that can be done to it. Its methods must not overlap in time. */
export class Workspace {
  reading: Reading = { state: "empty", notices: [] };
  /** As of the last reading. */
  open: Open | null = null;
  private intent: Intent | null = null;
  private revision = { number: 0, of: "" };

  /** Opens the figure that the selection means, or keeps the open one. */
  async followSelection(): Promise<void> {
    try {
      const ids = figma.currentPage.selection.map(({ id }) => id);
      const opening = await figureFor(this.intent, ids);
      this.intent = "boundaries" in opening ? opening : null;
      if ("notices" in opening) this.shut({ state: "empty", notices: opening.notices });
    } catch (error) {
      this.intent = null;
      this.shut(refused(error));
    }
    await this.read();
  }

  /** Reads the open figure again. One whose boundary is gone is kept in mind, since an undo may bring it back. */
  async read(): Promise<Open | null> {
    const { intent } = this;
    if (intent === null) return null;
    try {
      const scene = await loadScene(intent);
      if (scene === null) return this.shut({ state: "empty", notices: [] });
      if (scene.stored === null && scene.members.length === 0) {
        return this.shut({ state: "empty", notices: scene.notices });
      }
      const described = describe(scene);
      const of = JSON.stringify([described.boundary, described.background, described.items, described.settings]);
      if (of !== this.revision.of) this.revision = { number: this.revision.number + 1, of };
      const figure = { id: intent.id, revision: `${this.revision.number}`, ...described };
      this.reading = { state: "open", figure };
      return (this.open = { intent, scene, figure });
    } catch (error) {
      return this.shut(refused(error));
    }
  }

  async edit(change: (intent: Intent, scene: Scene) => Intent): Promise<void> {
    const open = await this.read();
    if (open !== null) this.intent = change(open.intent, open.scene);
    await this.read();
  }

  apply(request: ToMain["apply"]): Promise<Outcome> {
    return this.write(async ({ scene, figure }) => {
      const pasts = scene.stored?.pasts;
      const labels = [...present(scene.members.map(({ label }) => label)), ...(pasts?.keys() ?? [])];
      const wanted = [...figure.items.map(({ label }) => label), ...request.drawing.notes];
      const fonts = await loadFonts(
        labels,
        wanted.map(({ typography }) => typography),
      );
      return applyDrawing(async () => {
        const containers = await findContainers(pasts?.values() ?? []);
        // The user may have gone on editing while the fonts loaded.
        const open = await this.read();
        if (open?.figure.revision !== request.revision) return null;
        return { scene: open.scene, items: open.figure.items, request, fonts, containers };
      });
    });
  }

  remove(): Promise<Outcome> {
    return this.write(({ scene }) => {
      if (scene.stored === null) throw new Refusal("This figure has no labels to remove.");
      return removeLabels(scene.stored);
    });
  }

  private async write(change: (open: Open) => Promise<Outcome>): Promise<Outcome> {
    const open = await this.read();
    if (open === null) return { state: "failed", message: this.whyShut() };
    const next = afterWriting(open.intent, open.scene);
    try {
      const outcome = await change(open);
      if (outcome.state === "done") this.intent = next;
      return outcome;
    } catch (error) {
      return { state: "failed", message: explainFailure(error) };
    }
  }

  private whyShut(): string {
    const { reading } = this;
    if (reading.state === "refused") return reading.message;
    return (reading.state === "empty" && reading.notices[0]) || "Select a labeled figure first.";
  }

  private shut(reading: Reading): null {
    this.reading = reading;
    return (this.open = null);
  }
}
