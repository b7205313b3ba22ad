import { isWithin, lineageOf } from "./canvas/tree.js";
import { type Handlers, send } from "./channel.js";
import { insertSample } from "./insert-sample.js";
import type { Outcome, ToPanel } from "./messages.js";
import { fitWindow, remember } from "./preferences.js";
import { exportArtwork } from "./read/artwork.js";
import { anchorText, chooseBoundary, pairAgain } from "./read/edit-draft.js";
import { anchorLayer } from "./read/member.js";
import { drawnLayers } from "./read/recall.js";
import { layersToSelect, selectedKeys } from "./read/selected.js";
import { SAMPLE } from "./sample/index.js";
import { throttle, watchCanvas } from "./watch.js";
import { causeOf } from "./wording.js";
import { type Open, Workspace } from "./workspace.js";
import { explainFailure } from "./write/transaction.js";

/** In milliseconds: soon enough for the preview to follow a drag. An export is slower, and can lag. */
const READ_DELAY = 30;
const EXPORT_DELAY = 250;

/** Changes when the preview needs other pictures, even though no artwork was edited. */
function framingOf({ draft, figure }: Open): string {
  const users = figure.items.map(({ anchor, label }) => [anchor.layer?.id, label.kind !== "made" && label.layer?.id]);
  return JSON.stringify([draft.id, figure.boundary, users]);
}

function touchesArtwork(changes: readonly NodeChange[], { scene }: Open): boolean {
  const shown = new Set([scene.boundary, ...scene.members.map(anchorLayer)]);
  for (const { label } of scene.members) if (label?.type !== "TEXT") shown.add(label);
  const drawn = new Set(drawnLayers(scene.parts));
  return changes.some(({ node }) => {
    if (node.removed) return true;
    const nearest = lineageOf(node).find((at) => shown.has(at) || drawn.has(at));
    return nearest === undefined ? !scene.boundary.removed && isWithin(scene.boundary, node) : shown.has(nearest);
  });
}

/** The conversation with the panel. Returns what to do with each of its messages. */
export function startSession(start: ToPanel["start"]): Handlers {
  const workspace = new Workspace();
  /** What the panel has been told, so that it hears of changes only. That is why our own writes start no loop. */
  const told = { reading: "", selected: "", framing: "" };
  let hidden = start.command === "update";
  let farewell: string | undefined;
  /** The layers that we last selected for the panel. */
  let ownSelection = new Set<SceneNode>();
  let exports = 0;

  // Writing waits on Figma here and there, so every task waits its turn.
  let queue = Promise.resolve();
  const enqueue = (task: () => Promise<unknown>): void => {
    queue = queue
      .then(task)
      .then(publish)
      .catch((error: unknown) => void figma.notify(causeOf(error), { error: true }));
  };

  function sendArtwork({ scene, draft }: Open): void {
    const turn = ++exports;
    exportArtwork(scene).then(
      (artwork) => turn === exports && send("artwork", { figure: draft.id, ...artwork }),
      // A layer went while it was being exported. That edit asks for the pictures again.
      () => undefined,
    );
  }

  function publish(): void {
    const { reading, open } = workspace;
    const isNews = (subject: keyof typeof told, now: string): boolean => told[subject] !== (told[subject] = now);
    if (isNews("reading", JSON.stringify(reading))) send("reading", reading);
    const selected = open === null ? [] : selectedKeys(open.scene);
    if (isNews("selected", JSON.stringify([open?.draft.id, selected])) && open !== null) send("selected", selected);
    if (isNews("framing", open === null || hidden ? "" : framingOf(open)) && open !== null) sendArtwork(open);
  }

  const answer = (task: () => Promise<Outcome>): void =>
    enqueue(async () => {
      const notices = workspace.open?.figure.notices ?? [];
      const outcome = await task();
      send("outcome", outcome);
      if (outcome.state === "done" && hidden) farewell = [outcome.message, ...notices].join(" ");
      if (outcome.state === "stale") told.reading = "";
      await workspace.read();
    });

  const readSoon = throttle(READ_DELAY, () => enqueue(() => workspace.read()));
  const exportSoon = throttle(EXPORT_DELAY, () => {
    told.framing = "";
    readSoon();
  });
  const onEdit = (changes: readonly NodeChange[]): void => {
    if (workspace.open !== null && touchesArtwork(changes, workspace.open)) exportSoon();
    readSoon();
  };
  const onSelection = (): void => {
    const { selection } = figma.currentPage;
    const ours = selection.length === ownSelection.size && selection.every((node) => ownSelection.has(node));
    enqueue(() => (ours && selection.length > 0 ? workspace.read() : workspace.followSelection()));
  };

  return {
    ready: () => {
      send("start", start);
      enqueue(() => workspace.followSelection());
      watchCanvas(onSelection, onEdit);
    },
    apply: (request) =>
      answer(async () => {
        const outcome = await workspace.apply(request);
        if (outcome.state === "done" && !hidden) await remember("style", request.settings.style);
        return outcome;
      }),
    remove: () => answer(() => workspace.remove()),
    "insert-sample": () =>
      answer(() =>
        insertSample(SAMPLE).then(
          (): Outcome => ({ state: "done", message: "Inserted a sample figure." }),
          (error: unknown): Outcome => ({ state: "failed", message: explainFailure(error) }),
        ),
      ),
    select: (keys) =>
      enqueue(async () => {
        const open = await workspace.read();
        if (open === null) return;
        figma.currentPage.selection = layersToSelect(open.scene, keys);
        ownSelection = new Set(figma.currentPage.selection);
        told.selected = JSON.stringify([open.draft.id, selectedKeys(open.scene)]);
      }),
    pair: ({ anchor, text }) => enqueue(() => workspace.edit((draft, scene) => pairAgain(draft, scene, anchor, text))),
    "anchor-text": ({ text }) => enqueue(() => workspace.edit((draft) => anchorText(draft, text))),
    "choose-boundary": ({ layer }) => enqueue(() => workspace.edit((draft) => chooseBoundary(draft, layer))),
    resize: (size) => {
      const fitted = fitWindow(size);
      figma.ui.resize(fitted.width, fitted.height);
      void remember("window", fitted);
    },
    show: () =>
      enqueue(() => {
        hidden = false;
        figma.ui.show();
        return workspace.read();
      }),
    close: () => void queue.then(() => figma.closePlugin(farewell)),
  };
}
