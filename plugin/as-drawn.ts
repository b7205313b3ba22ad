// The conversation with the panel about a figure that opens as its author laid it out.
import { layersById } from "./canvas/look-up.js";
import { send } from "./channel.js";
import type { Outcome, ToMain } from "./messages.js";
import { exportWithout } from "./read/artwork.js";
import { readDrawn } from "./read/drawn.js";
import type { Open } from "./workspace.js";
import { mendLayers } from "./write/mend.js";
import { explainFailure } from "./write/transaction.js";

export class AsDrawn {
  /** What the panel was last told. */
  private told = { revision: 0, of: "null" };
  /** What that was read for. Reading a scene is slow, so it is done again only after an edit. */
  private basis: string | null = null;
  private exports = 0;

  get isOpen(): boolean {
    return this.told.of !== "null";
  }

  outdate(): void {
    this.basis = null;
  }

  report(open: Open | null): void {
    const basis = open ? String([open.figure.id, open.figure.boundary.id, open.live.stored === null]) : "";
    if (basis === this.basis) return;
    this.basis = basis;
    const drawn = open && readDrawn(open.intent, open.live);
    const of = JSON.stringify(drawn);
    const wasOpen = this.isOpen;
    this.told = { revision: this.told.revision + Number(of !== this.told.of), of };
    if (drawn) send("drawn", { ...drawn, figure: open.figure.id, revision: `${this.told.revision}` });
    else if (wasOpen) send("drawn", null);
  }

  async sendPicture(open: Open | null, layers: string[]): Promise<void> {
    if (open === null) return;
    const turn = ++this.exports;
    const nodes = await layersById(layers);
    const isWanted = (): boolean => layers.length === 0 || turn === this.exports;
    const picture = await exportWithout(open.live, nodes, isWanted).catch(() => ({ pictures: [], isBare: true }));
    if (isWanted()) send("picture-without", { layers, ...picture });
  }

  async mend(open: Open | null, request: ToMain["mend"]): Promise<Outcome> {
    if (open === null) return { state: "stale" };
    const isCurrent = (): boolean =>
      request.revision === `${this.told.revision}` &&
      JSON.stringify(readDrawn(open.intent, open.live)) === this.told.of;
    try {
      return await mendLayers(open.live, request, isCurrent);
    } catch (error) {
      return { state: "failed", message: explainFailure(error) };
    }
  }
}
