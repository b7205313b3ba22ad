import type { Size } from "../figure/geometry.js";
import type { Key } from "../figure/model/settings.js";
import { AsDrawn } from "./as-drawn.js";
import { listFonts } from "./canvas/font-list.js";
import { inTime } from "./canvas/look-up.js";
import { present } from "./canvas/tree.js";
import { type Handlers, send } from "./channel.js";
import { duplicate } from "./duplicate.js";
import { beginErrand, type Errand, type Target, waitingNotices, workspaceForErrand, workspaceOn } from "./errand.js";
import { FigureSet } from "./figure-set.js";
import { insertSample } from "./insert-sample.js";
import { discardKeptOf, keptFor, KeptWork } from "./kept.js";
import { LastApply } from "./last-apply.js";
import type { Outcome, PickPurpose, ToMain, ToPanel } from "./messages.js";
import { notify } from "./notify.js";
import { answerPick } from "./picking.js";
import { fitWindow, remember } from "./preferences.js";
import { anchorText, chooseBoundary, pairAgain } from "./read/edit-intent.js";
import { holdersFor } from "./read/figure-for.js";
import { membersFor } from "./read/members.js";
import { layersToSelect } from "./read/selected-keys.js";
import { mendedLayers } from "./record/mended.js";
import { Reporter, touchesArtwork } from "./reporter.js";
import { SAMPLE } from "./sample/index.js";
import { watchCanvas } from "./watch.js";
import { causeOf } from "./wording.js";
import { UPDATE_ALL, Workspace } from "./workspace.js";
import { explainFailure } from "./write/transaction.js";

/** Milliseconds between readings: few enough for the preview to follow a drag. */
const READ_DELAY = 30;

/** An export would make a drag stutter, so it waits until the artwork has been still for this long. */
const EXPORT_DELAY = 250;

const UPDATE_EACH = {
  id: UPDATE_ALL,
  message: "Apply makes these figures a set, with one style. They can also be updated as they are.",
  action: "Update them all",
};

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
export class PluginSession {
  private workspace = new Workspace();
  /** While a set is open, `workspace` is that of one of its figures. */
  private set: FigureSet | null = null;
  private reporter = new Reporter();
  private readonly asDrawn = new AsDrawn();
  private readonly lastApply = new LastApply();
  private queue = Promise.resolve();
  private readonly kept = new KeptWork();
  /** The selection that the panel asked for, while it lasts. */
  private ownSelection: Set<SceneNode> | null = null;
  /** The user may leave the figure's page to pick a layer, and is brought back. */
  private picking: { purpose: PickPurpose; page: PageNode } | null = null;
  private readPending = false;
  private exportTimer: number | undefined;

  readonly handlers: Handlers = {
    ready: () => this.begin(),
    apply: (request) => this.answer(() => this.apply(request), !request.copy),
    "apply-set": (request) => this.enqueue(() => this.applySet(request)),
    mend: (request) => this.answer(() => this.mend(request)),
    "picture-without": (layers) => void this.asDrawn.sendPicture(this.workspace.open, layers),
    member: ({ figure }) => this.enqueue(() => this.turnTo(figure)),
    survey: ({ figure }) =>
      this.enqueue(async () => send("surveyed", (await this.set?.survey(figure).catch(() => null)) ?? null)),
    cancel: () => this.set?.cancel(),
    remove: () => this.answer(() => this.remove()),
    undo: () => this.answer(async () => this.lastApply.undo(await this.workspace.read())),
    choose: ({ id }) =>
      id === UPDATE_ALL ? this.enqueue(() => this.updateAll()) : this.answer(() => this.workspace.choose(id)),
    "insert-sample": () => this.answer(insert),
    select: (keys) => this.enqueue(() => this.select(keys)),
    pair: ({ anchor, text }) => this.edit((intent, live) => pairAgain(intent, live, anchor, text)),
    "anchor-text": ({ text }) => this.edit((intent, live) => anchorText(intent, live, text)),
    "choose-boundary": ({ layer }) => this.edit((intent) => chooseBoundary(intent, layer)),
    settings: (settings) =>
      this.enqueue(() => {
        this.workspace.assume(settings);
        return this.workspace.read();
      }),
    keep: ({ figure, ...work }) => void (this.queue = this.queue.then(() => this.kept.keep(figure, work))),
    pick: (request) => (this.picking = request && { ...request, page: figma.currentPage }),
    "list-fonts": () => void listFonts().then((families) => send("fonts", families)),
    resize,
    show: () => this.enqueue(() => this.finish(true)),
    close: () => this.enqueue(() => this.finish(false)),
  };

  /** The panel is hidden for as long as there is an errand. */
  constructor(
    private readonly start: Omit<ToPanel["start"], "command">,
    private errand: Errand | null,
  ) {}

  /** Reads and writes are asynchronous, so tasks run one at a time. Each is followed by a report to the panel. */
  private enqueue(task: () => Promise<unknown>): void {
    this.queue = this.queue
      .then(task)
      .then(() => this.report())
      .catch((error: unknown) => notify(causeOf(error), true));
  }

  private async report(): Promise<void> {
    const { reading, open } = this.workspace;
    if (this.set?.members.has(open?.figure.id ?? "") === false) this.leaveSet();
    // An errand uses the document as it is, and leaves kept work for the next time that the panel opens.
    const kept = this.errand === null ? await this.kept.since(open) : undefined;
    const extras = reading.state === "open" && { undoable: this.lastApply.isUndoable(open), ...(kept && { kept }) };
    // A look follows the outline, which the panel traces from the pictures.
    const withArtwork = this.errand === null || open?.figure.settings?.look !== undefined;
    const offer = reading.state === "open" && this.set?.offersUpdate && { choices: [...reading.choices, UPDATE_EACH] };
    this.asDrawn.report(this.errand === null && this.set === null ? open : null);
    this.reporter.report({ ...reading, ...extras, ...offer }, open, withArtwork);
  }

  private begin(): void {
    this.enqueue(() => this.open(this.errand?.targets[0] ?? null));
    watchCanvas(
      () => this.onSelection(),
      (changes) => this.onEdit(changes),
      () => this.lastApply.forget(),
    );
  }

  private async open(target: Target): Promise<void> {
    send("start", { ...this.start, command: this.errand === null ? "open" : "update" });
    this.reporter = new Reporter();
    this.asDrawn.outdate();
    this.set = null;
    if (target === null && (await this.openSet())) return;
    this.workspace = await (this.errand === null ? workspaceOn(target) : workspaceForErrand(target));
    const { open } = this.workspace;
    const kept = this.errand === null && open !== null ? await keptFor(open.figure) : undefined;
    if (kept !== undefined) await this.workspace.resume(kept.intent);
  }

  /** Opens the selection as a set, if it is one. An update takes only figures that are labeled. */
  private async openSet(): Promise<boolean> {
    const { selection } = figma.currentPage;
    const isUpdate = this.errand !== null;
    const members = await (isUpdate ? holdersFor(selection) : membersFor(selection)).catch(() => []);
    if (members.length < 2) return false;
    const set = (this.set = new FigureSet());
    try {
      await set.open(members, !isUpdate);
    } catch (error) {
      notify(`The set was not opened. ${causeOf(error)}`, true);
      set.members.clear();
    }
    if (set.members.size < 2) this.leaveSet();
    else [this.workspace] = [...set.members.values()];
    this.reporter = new Reporter();
    return this.set !== null;
  }

  private leaveSet(): void {
    if (this.set !== null) send("set", null);
    this.set = null;
  }

  private async turnTo(figure: string | null): Promise<void> {
    if (figure === null) return this.leaveSet();
    this.workspace = this.set?.members.get(figure) ?? this.workspace;
    await this.workspace.read();
  }

  /** A set stays open for as long as the selection stays within one of its figures. */
  private async follow(): Promise<void> {
    const { selection } = figma.currentPage;
    const member = selection.length === 0 ? this.workspace : await this.set?.memberWith(selection);
    if (member === undefined) this.leaveSet();
    if (member === undefined && (await this.openSet())) return;
    this.workspace = member ?? this.workspace;
    await this.workspace.follow();
  }

  private async applySet(request: ToMain["apply-set"]): Promise<void> {
    const { set } = this;
    if (set === null) return send("set-outcome", { state: "stale" });
    const write = async (): Promise<Outcome> => {
      const outcome = await set.apply(request);
      send("set-outcome", outcome);
      return outcome.state === "remeasured" ? { state: "stale" } : outcome;
    };
    const outcome = await this.lastApply.watch(write, this.workspace.open);
    await this.workspace.read();
    if (outcome.state !== "done") return;
    if (this.errand !== null) return this.errand.note(outcome, []);
    await this.kept.discard();
    await discardKeptOf(present(request.figures.map(({ figure }) => set.members.get(figure)?.open)));
  }

  private async updateAll(): Promise<void> {
    const errand = await beginErrand("update");
    if (errand === null) return;
    this.errand = errand;
    if (errand.targets.length === 0) return this.finish(false);
    figma.ui.hide();
    await this.open(errand.targets[0]);
  }

  private async finish(needsUser: boolean): Promise<void> {
    const { errand } = this;
    const step = errand?.advance(needsUser) ?? (needsUser ? "show" : "close");
    if (step === "next") return this.open(errand?.targets[0] ?? null);
    notify(errand?.summary, errand?.hasFailed);
    if (step === "close") return figma.closePlugin();
    this.errand = null;
    figma.ui.show();
  }

  private edit(change: Parameters<Workspace["edit"]>[0]): void {
    this.enqueue(() => this.workspace.edit(change));
  }

  private answer(task: () => Promise<Outcome | null>, isApply = false): void {
    this.enqueue(async () => {
      const { open } = this.workspace;
      const outcome = await this.lastApply.watch(task, isApply ? open : null);
      if (outcome !== null) send("outcome", outcome);
      if (outcome?.state === "stale") this.reporter.forget("reading");
      this.asDrawn.outdate();
      const after = await this.workspace.read();
      if (outcome?.state !== "done" || this.errand === null) return;
      this.errand.note(outcome, [...(await waitingNotices(after)), ...(open?.figure.notices ?? [])]);
    });
  }

  private async apply(request: ToMain["apply"]): Promise<Outcome> {
    if (request.copy) return duplicate(this.workspace, request, request.copy);
    const outcome = await this.workspace.apply(request);
    if (outcome.state === "done" && this.errand === null) await remember("style", request.settings.style);
    return this.discardKept(outcome);
  }

  private async mend(request: ToMain["mend"]): Promise<Outcome> {
    const outcome = await this.asDrawn.mend(await this.workspace.read(), request);
    if (outcome.state === "done") await this.workspace.reinterpret();
    return outcome;
  }

  private async remove(): Promise<Outcome> {
    const { open } = this.workspace;
    const wasMended = open !== null && !open.live.boundary.removed && mendedLayers(open.live.boundary).length > 0;
    const outcome = await this.workspace.remove();
    if (outcome.state === "done" && wasMended) await this.workspace.reinterpret();
    return this.discardKept(outcome);
  }

  private async discardKept(outcome: Outcome): Promise<Outcome> {
    if (outcome.state === "done") await this.kept.discard();
    return outcome;
  }

  private async select(keys: readonly Key[]): Promise<void> {
    const open = await this.workspace.read();
    if (open === null) return;
    figma.currentPage.selection = layersToSelect(open.live, keys);
    this.ownSelection = new Set(figma.currentPage.selection);
    this.reporter.assumeSelection(open);
  }

  private onSelection(): void {
    const [own, { selection }] = [this.ownSelection, figma.currentPage];
    if (this.errand !== null || (own?.size === selection.length && selection.every((node) => own.has(node)))) return;
    this.ownSelection = null;
    const { picking } = this;
    if (picking === null) return this.enqueue(() => this.follow());
    if (!answerPick(picking.purpose, selection)) return;
    this.picking = null;
    if (picking.page !== figma.currentPage) this.enqueue(() => inTime(() => figma.setCurrentPageAsync(picking.page)));
  }

  private onEdit(changes: readonly NodeChange[]): void {
    const ours = this.lastApply.isEchoing;
    if (!ours && changes.some(({ origin }) => origin === "LOCAL")) this.lastApply.forget();
    this.readSoon();
    // Queued behind any write in progress, so that the layers it creates are recognised as ours.
    this.queue = this.queue.then(() => this.exportSoon(changes, ours)).catch(() => undefined);
  }

  private exportSoon(changes: readonly NodeChange[], ours: boolean): void {
    const { open } = this.workspace;
    if (open === null || (!(this.asDrawn.isOpen && !ours) && !touchesArtwork(changes, open, ours))) return;
    if (this.exportTimer !== undefined) clearTimeout(this.exportTimer);
    this.exportTimer = setTimeout(() => {
      this.reporter.forget("artwork");
      if (this.asDrawn.isOpen) this.asDrawn.outdate();
      this.readSoon();
    }, EXPORT_DELAY);
  }

  /** Schedules one reading for all the edits that arrive before it starts, so that readings do not pile up. */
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
