// Several figures that are open together. Each has a workspace and a record of its own.
import { count } from "../src/explain/wording.js";
import { layerById } from "./canvas/look-up.js";
import { isWithin, present } from "./canvas/tree.js";
import { send } from "./channel.js";
import { keptFor } from "./kept.js";
import type { SetOutcome, ToMain, ToPanel } from "./messages.js";
import { exportArtwork } from "./read/artwork.js";
import { holdersFor } from "./read/figure-for.js";
import { areOneSet, inReadingOrder } from "./read/members.js";
import { fellowsOf, membershipOf, writeMembership } from "./record/membership.js";
import { holdsRecord, rawRecord } from "./record/store.js";
import { quote, Refusal } from "./wording.js";
import { type Open, Workspace } from "./workspace.js";
import { type Tactic, TACTICS } from "./write/fonts.js";
import { explainFailure, guarded, UndoFailed } from "./write/transaction.js";

type Request = ToMain["apply-set"];

/** What a layout rests on, apart from the neighbours, which change as the other figures are written. */
function subjectOf({ figure: { boundary, terms } }: Open): string {
  return JSON.stringify([boundary, terms.map(({ key, text, anchor }) => [key, text, anchor.box])]);
}

export class FigureSet {
  /** By the ids of their figures, in the set's order. */
  readonly members = new Map<string, Workspace>();
  /** Whether several are labeled and not yet a set, so that the user may only mean to update them. */
  offersUpdate = false;
  private isCancelled = false;

  cancel(): void {
    this.isCancelled = true;
  }

  /** Reads the figures and tells the panel of them. A stored set opens whole, so that no number is given twice. */
  async open(selected: readonly SceneNode[], withKept: boolean): Promise<void> {
    const [stored] = present(selected.map(membershipOf));
    const fellows = selected
      .filter((node) => membershipOf(node)?.id === stored?.id)
      .slice(0, 1)
      .flatMap(fellowsOf);
    const placeOf = (node: SceneNode): number => membershipOf(node)?.place ?? 0;
    // The canvas decides the order, so that a screen can be put between two others. Stored places break ties.
    const nodes = inReadingOrder([...new Set([...fellows.sort((a, b) => placeOf(a) - placeOf(b)), ...selected])]);
    const labeled = nodes.filter(holdsRecord);
    this.offersUpdate = labeled.length > 1 && !areOneSet(labeled);
    const members: NonNullable<ToPanel["set"]>["members"] = [];
    for (const [done, node] of nodes.entries()) {
      await this.pause("Reading", done, nodes.length);
      const workspace = new Workspace();
      await workspace.follow(node.removed ? [] : [node]);
      const { open, reading } = workspace;
      if (reading.state === "refused") throw new Refusal(`${quote([node.name])}: ${reading.message}`);
      if (open === null || reading.state !== "open" || this.members.has(open.figure.id)) continue;
      const work = withKept ? await keptFor(open.figure) : undefined;
      this.members.set(open.figure.id, workspace);
      members.push({
        reading: { ...reading, ...(work && { kept: { settings: work.settings, edits: work.edits } }) },
        toPage: open.live.space.toPage,
        settled: (fellows.includes(node) && membershipOf(node)?.keys) || [],
      });
    }
    const options = { numbers: stored?.numbers ?? "run-on", list: stored?.list ?? "each" };
    send("set", members.length > 1 ? { options, members } : null);
  }

  /** The member that all of these layers belong to. */
  async memberWith(selection: readonly SceneNode[]): Promise<Workspace | undefined> {
    const holders = await holdersFor(selection);
    const holds = (boundary: SceneNode): boolean =>
      holders.length > 0
        ? holders.every((node) => node === boundary)
        : selection.every((node) => isWithin(node, boundary));
    return [...this.members.values()].find(
      ({ open }) => open?.live.boundary.removed === false && holds(open.live.boundary),
    );
  }

  /** A figure as it is now, with its pictures. Null if it is gone. */
  async survey(id: string): Promise<ToPanel["surveyed"]> {
    const workspace = this.members.get(id);
    const open = await workspace?.read();
    if (!workspace || !open) return null;
    const artwork = await exportArtwork(open.live, () => true).catch(() => null);
    return { reading: workspace.reading, toPage: open.live.space.toPage, pictures: artwork?.pictures ?? [] };
  }

  /** Writes every figure in one undo step, or none. */
  async apply(request: Request, [tactic, ...others]: readonly Tactic[] = TACTICS): Promise<SetOutcome> {
    this.isCancelled = false;
    const records = new Map<string, string>();
    try {
      const subjects: string[] = [];
      for (const [done, { figure, revision }] of request.figures.entries()) {
        await this.pause("Checking", done, request.figures.length);
        const open = await this.members.get(figure)?.read();
        if (open?.figure.revision !== revision) return { state: "stale" };
        subjects.push(subjectOf(open));
        records.set(open.live.boundary.id, rawRecord(open.live.boundary));
      }
      return await this.write(request, subjects, tactic);
    } catch (error) {
      // The editor has had turns, so a step of the user's may have come between ours, and taken the undo.
      for (const [id, before] of records) {
        const node = await layerById(id);
        if (node && rawRecord(node) !== before) return { state: "failed", message: explainFailure(new UndoFailed("")) };
      }
      const lacksFont = ({ open }: Workspace): boolean =>
        open?.figure.terms.some(({ label }) => !label.editable) ?? false;
      const isFinal = error instanceof Refusal || error instanceof UndoFailed || others.length === 0;
      if (!isFinal && [...this.members.values()].some(lacksFont)) return this.apply(request, others);
      return { state: "failed", message: explainFailure(error) };
    }
  }

  private async write({ figures, options }: Request, subjects: readonly string[], tactic: Tactic): Promise<SetOutcome> {
    const pass = async (share: "measure" | "write"): Promise<Awaited<ReturnType<Workspace["applyInSet"]>>[]> => {
      const results = [];
      for (const [at, request] of figures.entries()) {
        await this.pause(share === "write" ? "Writing" : "Measuring", at, figures.length);
        const isCurrent = (open: Open): boolean => subjectOf(open) === subjects[at];
        const result = await this.members.get(request.figure)?.applyInSet(request, share, tactic, isCurrent);
        if (result) results.push(result);
      }
      return results;
    };
    // The scratch layers of a measurement share the undo step, also with a second request.
    if (!figures.some(({ measured }) => measured)) {
      figma.commitUndo();
      const measured = await guarded(figma.currentPage, () => pass("measure"));
      const sizes = measured.map(({ outcome }) => (outcome.state === "remeasured" ? outcome.sizes : []));
      if (sizes.some(({ length }) => length > 0)) return { state: "remeasured", sizes };
    }
    const written = await guarded(figma.currentPage, async () => {
      const results = await pass("write");
      const boundaries = results.map(({ open }) => open.live.boundary);
      // Not a layer's id, which the first figure would bring to the next set that it founds.
      const id = present(boundaries.map(membershipOf))[0]?.id ?? `${boundaries[0].id} ${Date.now()}`;
      for (const [place, node] of boundaries.entries()) {
        writeMembership(node, { id, place, ...options, keys: figures[place].keys });
      }
      return results;
    });
    figma.commitUndo();
    this.offersUpdate = false;
    for (const { keep } of written) keep();
    const remarks = written.flatMap(({ open: { figure }, outcome }) => {
      const told = outcome.state === "done" ? outcome.message.slice(outcome.message.indexOf(".") + 1).trim() : "";
      const all = [told, ...figure.notices].filter(Boolean);
      return all.length > 0 ? [`${quote([figure.boundary.name])}: ${all.join(" ")}`] : [];
    });
    const labels = count(figures.flatMap(({ keys }) => keys).length, "label");
    return {
      state: "done",
      message: [`Placed ${labels} on ${count(figures.length, "figure")}.`, ...remarks].join(" "),
    };
  }

  /** Gives the editor a turn, in which the panel can show progress and the user can cancel. */
  private async pause(doing: string, done: number, total: number): Promise<void> {
    send("progress", { doing, done, total });
    await new Promise<void>((resume) => setTimeout(resume, 0));
    if (this.isCancelled) throw new Refusal("You cancelled.");
  }
}
