import { ancestorsOf, pageOf, type Layer } from "../model/layer.js";
import type { Host } from "./host.js";

/** What Figma calls a change to each of the stand-in's properties, where the names differ. */
const REPORTED_AS: Partial<Record<string, string[]>> = {
  relativeTransform: ["x", "y", "relativeTransform"],
  characterStyles: ["styledTextSegments"],
  relaunchData: [],
};

/**
 * Raises Figma's events: late, merged, and the same for the plugin's own edits as for the user's.
 * Returns a function that raises at once those that are due.
 */
export function reportChanges(host: Host): () => void {
  let pending = new Map<Layer, { page: Layer | undefined; properties: Set<string> }>();
  let [page, selection] = [host.page, ""];
  let isScheduled = false;

  host.store.observer = (layer, properties) => {
    const entry = pending.get(layer) ?? { page: pageOf(layer), properties: new Set<string>() };
    for (const property of properties)
      for (const name of REPORTED_AS[property] ?? [property]) entry.properties.add(name);
    pending.set(layer, entry);
  };

  const nodeChangesOn = (watched: Layer, batch: typeof pending): object[] =>
    [...batch].flatMap(([layer, { page: before, properties }]): object[] => {
      const [wasHere, isHere] = [before === watched, pageOf(layer) === watched];
      const change = { id: layer.id, origin: "LOCAL", node: host.nodeOf(layer) };
      if (wasHere && isHere) {
        return properties.size > 0 ? [{ ...change, type: "PROPERTY_CHANGE", properties: [...properties] }] : [];
      }
      // Only the topmost of the layers that came or went is reported.
      const crossedToo = (ancestor: Layer): boolean =>
        batch.has(ancestor) && (batch.get(ancestor)?.page === watched) === wasHere;
      if (wasHere === isHere || ancestorsOf(layer).some(crossedToo)) return [];
      return [{ ...change, type: isHere ? "CREATE" : "DELETE" }];
    });

  const flush = (): void => {
    const [batch, pageBefore, selectionBefore] = [pending, page, selection];
    pending = new Map();
    isScheduled = false;
    page = host.page;
    selection = String(host.selectionOn(page).map(({ id }) => id));
    if (page !== pageBefore) host.events.emit("currentpagechange");
    if (selection !== selectionBefore) host.events.emit("selectionchange");
    for (const watched of host.store.root.children.filter(({ id }) => host.events.has(`nodechange ${id}`))) {
      const nodeChanges = nodeChangesOn(watched, batch);
      if (nodeChanges.length > 0) host.events.emit(`nodechange ${watched.id}`, { nodeChanges });
    }
  };

  host.watchers.add(() => {
    if (!isScheduled) host.tasks.schedule(flush);
    isScheduled = true;
  });
  return flush;
}
