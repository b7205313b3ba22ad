import { type Handlers, send } from "./channel.js";
import { insertSample } from "./insert-sample.js";
import type { Size } from "../figure/model/figure.js";
import type { Outcome, ToMain, ToPanel } from "./messages.js";
import { fitWindow, remember } from "./preferences.js";
import { anchorText, chooseBoundary, pairAgain } from "./read/edit-intent.js";
import { layersToSelect } from "./read/selected.js";
import { Reporter, touchesArtwork } from "./reporter.js";
import { SAMPLE } from "./sample/index.js";
import type { Key } from "../figure/model/settings.js";
import { watchCanvas } from "./watch.js";
import { causeOf } from "./wording.js";
import { Workspace } from "./workspace.js";
import { explainFailure } from "./write/transaction.js";

/** Milliseconds between readings: few enough for the preview to follow a drag. */
const READ_DELAY = 30;

/** An export would make a drag stutter, so it waits until the artwork has been still for this long. */
const EXPORT_DELAY = 250;

function resize(size: Size): void {
  const fitted = fitWindow(size);
  figma.ui.resize(fitted.width, fitted.height);
  void remember("window", fitted);
}

function insert(): Promise<Outcome> {
  return insertSample(SAMPLE).then(
    () => ({ state: "done", message: "Inserted a sample figure." }),
    (error: unknown) => ({ state: "failed", message: explainFailure(error) }),
  );
}

/** The conversation with the panel. */
export class Session {
  private readonly workspace = new Workspace();
  private readonly reporter = new Reporter();
  private queue = Promise.resolve();
  private hidden: boolean;
  /** What to tell the user on closing, when there was no panel to say it. */
  private farewell: string | undefined;
  /** The selection that the panel asked for, while it lasts. */
  private ownSelection: Set<SceneNode> | null = null;
  private readPending = false;
  private exportTimer: number | undefined;

  readonly handlers: Handlers = {
    ready: () => this.begin(),
    apply: (request) => this.answer(() => this.apply(request)),
    remove: () => this.answer(() => this.workspace.remove()),
    "insert-sample": () => this.answer(insert),
    select: (keys) => this.enqueue(() => this.select(keys)),
    pair: ({ anchor, text }) => this.edit((intent, scene) => pairAgain(intent, scene, anchor, text)),
    "anchor-text": ({ text }) => this.edit((intent, scene) => anchorText(intent, scene, text)),
    "choose-boundary": ({ layer }) => this.edit((intent) => chooseBoundary(intent, layer)),
    undo: () => undefined,
    keep: () => undefined,
    settings: () => undefined,
    choose: () => undefined,
    pick: () => undefined,
    resize,
    show: () => this.show(),
    close: () => void this.queue.then(() => figma.closePlugin(this.farewell)),
  };

  constructor(private readonly start: ToPanel["start"]) {
    this.hidden = start.command === "update";
  }

  /** Reading and writing wait on Figma here and there, so each task waits its turn, and is followed by a report. */
  private enqueue(task: () => Promise<unknown>): void {
    this.queue = this.queue
      .then(task)
      .then(() => this.reporter.report(this.workspace.reading, this.workspace.open, !this.hidden))
      .catch((error: unknown) => void figma.notify(causeOf(error), { error: true }));
  }

  private begin(): void {
    send("start", this.start);
    this.enqueue(() => this.workspace.followSelection());
    watchCanvas(
      () => this.onSelection(),
      (changes) => this.onEdit(changes),
    );
  }

  private show(): void {
    this.hidden = false;
    figma.ui.show();
    this.enqueue(() => this.workspace.read());
  }

  private edit(change: Parameters<Workspace["edit"]>[0]): void {
    this.enqueue(() => this.workspace.edit(change));
  }

  private answer(task: () => Promise<Outcome>): void {
    this.enqueue(async () => {
      const notices = this.workspace.open?.figure.notices ?? [];
      const outcome = await task();
      send("outcome", outcome);
      if (outcome.state === "done" && this.hidden) this.farewell = [outcome.message, ...notices].join(" ");
      if (outcome.state === "stale") this.reporter.forget("reading");
      await this.workspace.read();
    });
  }

  private async apply(request: ToMain["apply"]): Promise<Outcome> {
    const outcome = await this.workspace.apply(request);
    if (outcome.state === "done" && !this.hidden) await remember("style", request.settings.style);
    return outcome;
  }

  private async select(keys: readonly Key[]): Promise<void> {
    const open = await this.workspace.read();
    if (open === null) return;
    figma.currentPage.selection = layersToSelect(open.scene, keys);
    this.ownSelection = new Set(figma.currentPage.selection);
    this.reporter.assumeSelection(open);
  }

  private onSelection(): void {
    const [own, { selection }] = [this.ownSelection, figma.currentPage];
    if (own?.size === selection.length && selection.every((node) => own.has(node))) return;
    this.ownSelection = null;
    this.enqueue(() => this.workspace.followSelection());
  }

  private onEdit(changes: readonly NodeChange[]): void {
    this.readSoon();
    const { open } = this.workspace;
    if (open === null || !touchesArtwork(changes, open)) return;
    if (this.exportTimer !== undefined) clearTimeout(this.exportTimer);
    this.exportTimer = setTimeout(() => {
      this.reporter.forget("artwork");
      this.readSoon();
    }, EXPORT_DELAY);
  }

  /** One reading serves every edit that comes before it starts, however slow the last one was. */
  private readSoon(): void {
    if (this.readPending) return;
    this.readPending = true;
    const read = (): Promise<unknown> => {
      this.readPending = false;
      return this.workspace.open === null ? this.workspace.followSelection() : this.workspace.read();
    };
    setTimeout(() => this.enqueue(read), READ_DELAY);
  }
}
