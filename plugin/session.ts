import type { Size } from "../figure/model/figure.js";
import type { Key } from "../figure/model/settings.js";
import { type Errand, summary, workspaceOn } from "./batch.js";
import { type Handlers, send } from "./channel.js";
import { insertSample } from "./insert-sample.js";
import { keep, keptFor } from "./kept.js";
import { LastApply } from "./last-apply.js";
import type { Outcome, PickPurpose, ToMain, ToPanel, Unapplied } from "./messages.js";
import { answerPick } from "./picking.js";
import { fitWindow, remember } from "./preferences.js";
import { anchorText, chooseBoundary, pairAgain } from "./read/edit-intent.js";
import { layersToSelect } from "./read/selected.js";
import { Reporter, touchesArtwork } from "./reporter.js";
import { SAMPLE } from "./sample/index.js";
import { watchCanvas } from "./watch.js";
import { causeOf } from "./wording.js";
import { type Open, Workspace } from "./workspace.js";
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
  private workspace = new Workspace();
  private reporter = new Reporter();
  private readonly lastApply = new LastApply();
  private queue = Promise.resolve();
  /** The figures that have been open, for `keep`, which may come after the selection has moved on. */
  private readonly seen = new Map<string, Open["figure"]>();
  private kept: { figure: string; work?: Unapplied } | null = null;
  /** The selection that the panel asked for, while it lasts. */
  private ownSelection: Set<SceneNode> | null = null;
  private picking: PickPurpose | null = null;
  private readPending = false;
  private exportTimer: number | undefined;

  readonly handlers: Handlers = {
    ready: () => this.begin(),
    apply: (request) => this.answer(() => this.apply(request), true),
    remove: () => this.answer(() => this.discardingKept(() => this.workspace.remove())),
    undo: () => this.answer(async () => this.lastApply.undo(await this.workspace.read())),
    choose: ({ id }) => this.answer(() => this.workspace.choose(id)),
    "insert-sample": () => this.answer(insert),
    select: (keys) => this.enqueue(() => this.select(keys)),
    pair: ({ anchor, text }) => this.edit((intent, scene) => pairAgain(intent, scene, anchor, text)),
    "anchor-text": ({ text }) => this.edit((intent, scene) => anchorText(intent, scene, text)),
    "choose-boundary": ({ layer }) => this.edit((intent) => chooseBoundary(intent, layer)),
    settings: (settings) =>
      this.enqueue(() => {
        this.workspace.assume(settings);
        return this.workspace.read();
      }),
    keep: ({ figure, ...work }) => void (this.queue = this.queue.then(() => this.keep(figure, work))),
    pick: (request) => (this.picking = request?.purpose ?? null),
    resize,
    show: () => this.enqueue(() => this.finish(true)),
    close: () => this.enqueue(() => this.finish(false)),
  };

  /** The panel is hidden for as long as there is an errand. */
  constructor(
    private readonly start: ToPanel["start"],
    private errand: Errand | null,
  ) {}

  /** Reading and writing wait on Figma here and there, so each task waits its turn, and is followed by a report. */
  private enqueue(task: () => Promise<unknown>): void {
    this.queue = this.queue
      .then(task)
      .then(() => this.report())
      .catch((error: unknown) => void figma.notify(causeOf(error), { error: true }));
  }

  private async report(): Promise<void> {
    const { reading, open } = this.workspace;
    if (reading.state !== "open" || open === null) {
      this.kept = null;
      return this.reporter.report(reading, null, false);
    }
    const { figure } = open;
    this.seen.set(figure.id, figure);
    // An update is of the document as it is, and leaves the kept work for the next time that the panel opens.
    if (this.kept?.figure !== figure.id)
      this.kept = { figure: figure.id, work: this.errand ? undefined : await keptFor(figure) };
    const extras = { undoable: this.lastApply.isUndoable(open), ...(this.kept.work && { kept: this.kept.work }) };
    // A look follows the outline, which the panel traces from the pictures.
    this.reporter.report({ ...reading, ...extras }, open, this.errand === null || figure.settings?.look !== undefined);
  }

  private begin(): void {
    this.enqueue(() => this.open(this.errand?.figures[0] ?? null));
    watchCanvas(
      () => this.onSelection(),
      (changes) => this.onEdit(changes),
      () => this.lastApply.forget(),
    );
  }

  private async open(holder: string | null): Promise<void> {
    send("start", this.start);
    this.reporter = new Reporter();
    this.workspace = await workspaceOn(holder);
  }

  /** Goes on to the next figure of an errand. After the last it closes the plugin, or shows the one that needs the user. */
  private async finish(troubled: boolean): Promise<void> {
    const { errand } = this;
    if (errand === null) return troubled ? figma.ui.show() : figma.closePlugin();
    const [present, ...rest] = errand.figures;
    const isLast = rest.length === 0;
    if (troubled && isLast && errand.troubled === undefined) {
      if (errand.outcomes.length > 0)
        figma.notify(summary("Updated", [...errand.outcomes, { state: "stale" }], errand.notices));
      this.errand = null;
      return figma.ui.show();
    }
    const waiting = errand.troubled ?? (troubled ? present : undefined);
    if (isLast && waiting === undefined) {
      return figma.closePlugin(
        errand.outcomes.length > 0 ? summary("Updated", errand.outcomes, errand.notices) : undefined,
      );
    }
    this.errand = isLast
      ? { ...errand, figures: [waiting ?? null], troubled: undefined }
      : { ...errand, figures: rest, troubled: waiting };
    await this.open(this.errand.figures[0]);
  }

  private edit(change: Parameters<Workspace["edit"]>[0]): void {
    this.enqueue(() => this.workspace.edit(change));
  }

  private answer(task: () => Promise<Outcome | null>, isApply = false): void {
    this.enqueue(async () => {
      const { open } = this.workspace;
      const outcome = await this.lastApply.watch(task, isApply ? open : null);
      if (outcome !== null) send("outcome", outcome);
      if (outcome?.state === "done") {
        this.errand?.outcomes.push(outcome);
        this.errand?.notices.push(...(open?.figure.notices ?? []));
      }
      if (outcome?.state === "stale") this.reporter.forget("reading");
      await this.workspace.read();
    });
  }

  private async apply(request: ToMain["apply"]): Promise<Outcome> {
    if (this.errand !== null) return this.workspace.apply(request);
    const outcome = await this.discardingKept(() => this.workspace.apply(request));
    if (outcome.state === "done") await remember("style", request.settings.style);
    return outcome;
  }

  private async discardingKept(write: () => Promise<Outcome>): Promise<Outcome> {
    const figure = this.workspace.open?.figure.id;
    const outcome = await write();
    if (outcome.state !== "done" || figure === undefined) return outcome;
    this.kept = { figure };
    await this.keep(figure, null);
    return outcome;
  }

  private async keep(id: string, work: Unapplied | null): Promise<void> {
    const figure = this.seen.get(id);
    if (figure !== undefined && this.errand === null) await keep(figure, work);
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
    if (this.errand !== null || (own?.size === selection.length && selection.every((node) => own.has(node)))) return;
    this.ownSelection = null;
    if (this.picking === null) this.enqueue(() => this.workspace.follow());
    else if (answerPick(this.picking, selection)) this.picking = null;
  }

  private onEdit(changes: readonly NodeChange[]): void {
    const ours = this.lastApply.isEchoing;
    if (!ours && changes.some(({ origin }) => origin === "LOCAL")) this.lastApply.forget();
    this.readSoon();
    // After a write that is under way, so that its new layers are known to be ours.
    this.queue = this.queue.then(() => this.exportSoon(changes, ours)).catch(() => undefined);
  }

  private exportSoon(changes: readonly NodeChange[], ours: boolean): void {
    const { open } = this.workspace;
    if (open === null || !touchesArtwork(changes, open, ours)) return;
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
      return this.workspace.open === null && this.errand === null ? this.workspace.follow() : this.workspace.read();
    };
    setTimeout(() => this.enqueue(read), READ_DELAY);
  }
}
