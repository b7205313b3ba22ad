// A relaunch button works on every labeled figure that is selected, one after another, with the panel hidden.
import { count } from "../src/explain/wording.js";
import { layerById } from "./canvas/look-up.js";
import { hasWaitingWork } from "./kept.js";
import type { Outcome } from "./messages.js";
import { holdersFor } from "./read/figure-for.js";
import { areOneSet } from "./read/members.js";
import { quote } from "./wording.js";
import { type Open, Workspace } from "./workspace.js";

/** The id of the layer that holds a figure's record. Null stands for whatever is selected. */
export type Target = string | null;

export async function workspaceOn(target: Target): Promise<Workspace> {
  const workspace = new Workspace();
  const holder = await layerById(target);
  await workspace.follow(target === null ? figma.currentPage.selection : holder === null ? [] : [holder]);
  return workspace;
}

/** An errand does not label layers just because they are selected, since the user gets no preview of the result. */
export async function workspaceForErrand(target: Target): Promise<Workspace> {
  const workspace = await workspaceOn(target);
  const { open } = workspace;
  if (open?.live.stored && open.intent.passing.pairs.length > 0) await workspace.follow([open.live.boundary]);
  return workspace;
}

/**
 * The notice that an update gives when the figure has unapplied work in the panel. The update does not apply that work.
 */
export async function waitingNotices(open: Open | null): Promise<string[]> {
  if (open === null || !(await hasWaitingWork(open.figure))) return [];
  const name = quote([open.figure.boundary.name]);
  return [`Your edits to ${name} in the panel are not applied yet. Open the plugin to apply or discard them.`];
}

/** An outcome's first sentence only counts labels. The rest says what does not hold, and what was left alone. */
function remarksOf(message: string): string {
  return message.slice(message.indexOf(".") + 1).trim();
}

export class Errand {
  /** The figures that the panel has yet to lay out, the present one first. */
  readonly targets: Target[] = [];
  private readonly done: string[] = [];
  private readonly failed: string[] = [];
  private readonly notices: string[] = [];
  private readonly postponed = new Set<Target>();

  constructor(private readonly verb: string) {}

  get hasFailed(): boolean {
    return this.failed.length > 0;
  }

  note(outcome: Outcome, notices: readonly string[]): void {
    if ("message" in outcome) this[outcome.state].push(outcome.message);
    this.notices.push(...notices);
  }

  /** Moves on to the next figure. One that needs the user is put off until the others are done. */
  advance(needsUser: boolean): "next" | "show" | "close" {
    const [present, ...rest] = this.targets;
    if (needsUser && rest.every((target) => this.postponed.has(target))) return "show";
    this.targets.shift();
    if (needsUser) this.targets.push(present);
    if (needsUser) this.postponed.add(present);
    return this.targets.length > 0 ? "next" : "close";
  }

  /** One message for all, with the failures first. */
  get summary(): string | undefined {
    const { done, failed, notices } = this;
    const total = done.length + failed.length + this.targets.length;
    if (total === this.targets.length) return undefined;
    if (total === 1) return [...done, ...failed, ...notices].join(" ");
    const tally = `${this.verb} ${done.length < total ? `${done.length} of ` : ""}${count(total, "figure")}.`;
    return [...new Set([tally, ...failed, ...done.map(remarksOf), ...notices])].filter(Boolean).join(" ");
  }
}

/**
 * Runs the command on the selected figures that need no layout, and lists the others as `targets`. Null if nothing is
 * labeled yet, so that the panel opens instead: an instance may show its component's button, and a new figure needs a
 * preview.
 */
export async function beginErrand(command: "update" | "remove"): Promise<Errand | null> {
  const holders = await holdersFor(figma.currentPage.selection);
  const isUpdate = command === "update";
  const errand = new Errand(isUpdate ? "Updated" : "Removed the labels of");
  // A set is updated as one, so that its numbers and its list stay in step.
  if (isUpdate && areOneSet(holders)) {
    errand.targets.push(null);
    return errand;
  }
  for (const target of holders.length > 1 ? holders.map(({ id }) => id) : [null]) {
    const workspace = await workspaceForErrand(target);
    const live = workspace.open?.live;
    if (isUpdate && target === null && !live?.stored) return null;
    if (isUpdate && live && live.liveTerms.length + live.resting.length > 0) errand.targets.push(target);
    else errand.note(await workspace.remove(), (isUpdate && live?.notices) || []);
  }
  return errand;
}
