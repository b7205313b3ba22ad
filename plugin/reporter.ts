import { isWithin, lineageOf, present } from "./canvas/tree.js";
import { send } from "./channel.js";
import type { Reading } from "./messages.js";
import { exportArtwork, NEIGHBOURS_SHOWN } from "./read/artwork.js";
import { anchorLayer } from "./read/live-term.js";
import { pastsOf } from "./read/recall.js";
import { labelingLayers } from "./read/live-figure.js";
import { selectedKeys } from "./read/selected-keys.js";
import type { Open } from "./workspace.js";

type Topic = "reading" | "selected" | "artwork";

/** Changes when the preview needs other pictures even though no artwork was edited. */
function framingOf({ figure, live }: Open): unknown {
  const { liveTerms, stored } = live;
  const labels = liveTerms.map(({ label, made }) => (made && label?.type === "TEXT" ? null : label));
  const layers = present([
    ...liveTerms.map(anchorLayer),
    ...labels,
    ...pastsOf(stored).keys(),
    ...liveTerms.flatMap(({ old }) => old),
  ]);
  return [
    figure.id,
    figure.boundary,
    [...new Set(layers.map(({ id }) => id))].sort(),
    figure.neighbours?.slice(0, NEIGHBOURS_SHOWN),
  ];
}

/** `ours` says that the changes came of our own write, which deletes no artwork. */
export function touchesArtwork(changes: readonly NodeChange[], { live }: Open, ours: boolean): boolean {
  const { boundary, liveTerms } = live;
  const objects = liveTerms.map(({ label }) => label).filter((label) => label?.type !== "TEXT");
  const shown = new Set([boundary, ...liveTerms.map(anchorLayer), ...objects]);
  const drawn = new Set(labelingLayers(live));
  return changes.some((change) => {
    const { node } = change;
    if (change.type === "PROPERTY_CHANGE" && change.properties.every((name) => name === "pluginData")) return false;
    if (node.removed || boundary.removed) return !ours;
    if (ours && lineageOf(node).some((at) => drawn.has(at))) return false;
    const nearest = lineageOf(node).find((at) => shown.has(at) || drawn.has(at));
    return nearest === undefined ? isWithin(boundary, node) : shown.has(nearest);
  });
}

/** Sends the panel only what has changed, so the events caused by our own writes do not start a loop. */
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
    const selected = selectedKeys(open.live);
    if (this.isNews("selected", [open.figure.id, selected])) send("selected", selected);
    if (withArtwork && this.isNews("artwork", framingOf(open))) void this.sendArtwork(open);
  }

  /** Makes the next report send this topic even if it has not changed. */
  forget(topic: Topic): void {
    this.told.delete(topic);
  }

  /** Marks the selection as already reported, because the panel itself asked for it. */
  assumeSelection(open: Open): void {
    this.isNews("selected", [open.figure.id, selectedKeys(open.live)]);
  }

  private isNews(topic: Topic, value: unknown): boolean {
    const [before, now] = [this.told.get(topic), JSON.stringify(value)];
    this.told.set(topic, now);
    return now !== before;
  }

  private async sendArtwork({ live, figure }: Open): Promise<void> {
    const turn = ++this.exports;
    const isLatest = (): boolean => turn === this.exports;
    // The panel waits for the pictures, so it gets an answer even if there are none.
    const artwork = await exportArtwork(live, isLatest).catch(() => ({ pictures: [], labels: [], neighbours: [] }));
    if (isLatest()) send("artwork", { figure: figure.id, ...artwork });
  }
}
