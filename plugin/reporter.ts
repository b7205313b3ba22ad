import { isWithin, lineageOf } from "./canvas/tree.js";
import { send } from "./channel.js";
import type { Reading } from "./messages.js";
import { exportArtwork } from "./read/artwork.js";
import { anchorLayer } from "./read/member.js";
import { drawnLayers } from "./read/recall.js";
import { selectedKeys } from "./read/selected.js";
import type { Open } from "./workspace.js";

type Topic = "reading" | "selected" | "artwork";

/** Changes when the preview needs other pictures even though no artwork was edited. */
function framingOf({ figure }: Open): unknown {
  const layers = figure.items.map(({ anchor, label }) => [anchor.layer?.id, label.kind !== "made" && label.layer?.id]);
  return [figure.id, figure.boundary, layers];
}

export function touchesArtwork(changes: readonly NodeChange[], { scene }: Open): boolean {
  const { boundary, members, parts } = scene;
  const objects = members.map(({ label }) => label).filter((label) => label?.type !== "TEXT");
  const shown = new Set([boundary, ...members.map(anchorLayer), ...objects]);
  const drawn = new Set([...drawnLayers(parts), ...members.map(({ label }) => label)]);
  return changes.some(({ node }) => {
    if (node.removed || boundary.removed) return true;
    const nearest = lineageOf(node).find((at) => shown.has(at) || drawn.has(at));
    return nearest === undefined ? isWithin(boundary, node) : shown.has(nearest);
  });
}

/** Tells the panel only what it does not know yet. That is why the events of our own writes start no loop. */
export class Reporter {
  private readonly told = new Map<Topic, string>();
  private exports = 0;

  report(reading: Reading, open: Open | null, withArtwork: boolean): void {
    if (this.isNews("reading", reading)) send("reading", reading);
    if (open === null) {
      this.forget("selected");
      this.forget("artwork");
      return;
    }
    const selected = selectedKeys(open.scene);
    if (this.isNews("selected", [open.figure.id, selected])) send("selected", selected);
    if (withArtwork && this.isNews("artwork", framingOf(open))) void this.sendArtwork(open);
  }

  /** Has the next report tell this again. */
  forget(topic: Topic): void {
    this.told.delete(topic);
  }

  /** Takes the selection as known, because the panel asked for it. */
  assumeSelection(open: Open): void {
    this.isNews("selected", [open.figure.id, selectedKeys(open.scene)]);
  }

  private isNews(topic: Topic, value: unknown): boolean {
    const [before, now] = [this.told.get(topic), JSON.stringify(value)];
    this.told.set(topic, now);
    return now !== before;
  }

  private async sendArtwork({ scene, figure }: Open): Promise<void> {
    const turn = ++this.exports;
    // This fails only if a layer goes while it is being exported, and that edit asks for the pictures again.
    const artwork = await exportArtwork(scene).catch(() => null);
    if (artwork !== null && turn === this.exports) send("artwork", { figure: figure.id, ...artwork });
  }
}
