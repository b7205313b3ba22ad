import type { ToPanel } from "../../plugin/messages.js";
import type { PanelHost } from "./session.js";
import type { Store } from "./store.js";

/** Adds to the self-check's report what only the panel knows. */
export function followSelfCheck(
  store: Store,
  listen: PanelHost["listen"],
  show: (result: ToPanel["self-check"]) => void,
): void {
  const errors = new Set<string>();
  store.subscribe(({ hidden, note, reading, search }) => {
    if (!hidden) return;
    if (note?.tone === "error") errors.add(note.message);
    if (reading?.state === "refused") errors.add(reading.message);
    if (search?.phase === "failed") errors.add("The search failed.");
  });
  listen("self-check", ({ failures, report }) => {
    const lines = [`workersRun: ${store.get().hasWorker}`, ...[...errors].map((error) => `The panel said: ${error}`)];
    show({ failures, report: [report, ...lines].join("\n") });
  });
}
