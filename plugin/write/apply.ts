import { cornersOf } from "../canvas/geometry.js";
import { ancestorsOf } from "../canvas/tree.js";
import type { Item, Outcome } from "../messages.js";
import { follows, type Member, withOwnLabel } from "../read/member.js";
import { count, notice, Refusal } from "../wording.js";
import type { Subject } from "./draw.js";
import { hasFonts } from "./fonts.js";
import { shows } from "./host.js";
import { transaction, UndoFailed } from "./transaction.js";
import { type Job, Overflow, writeFigure } from "./write-figure.js";

/**
 * What to do with the user's text when its font is missing. Figma may refuse to reparent such text, or even to move
 * it, so each is tried in turn: treat it like any other, move it within its own layer where it can be seen there, or
 * leave it in place and give it a label of its own.
 */
type Tactic = "file" | "slide" | "leave";

function isFontless({ label, made }: Member, { fonts }: Job): boolean {
  return label !== null && !made && !hasFonts(label, fonts);
}

function canSlide({ key, label }: Member, { request, scene }: Job): boolean {
  const [parent] = label === null ? [] : ancestorsOf(label);
  const mark = request.drawing.labels.find((candidate) => candidate.key === key);
  return parent === undefined || mark === undefined || shows(parent, cornersOf(mark.box, scene.space.toPage));
}

function subjectOf(member: Member, item: Item, tactic: Tactic, job: Job): Subject {
  const filed = tactic === "file" || !isFontless(member, job);
  if (filed || (tactic === "slide" && canSlide(member, job))) return { member, item, filed, follows: follows(member) };
  const label = { ...item.label, kind: "made" as const, layer: null, size: null };
  return { member: withOwnLabel(member), item: { ...item, label }, filed: true, follows: true };
}

async function attempt(job: Job, items: readonly Item[], [tactic, ...others]: Tactic[]): Promise<Outcome> {
  const { boundary, members } = job.scene;
  const subjects = members.map((member, at) => subjectOf(member, items[at], tactic, job));
  try {
    await transaction(boundary, () => writeFigure(job, new Map(subjects.map((one) => [one.member.key, one]))));
  } catch (error) {
    if (error instanceof Overflow) return { state: "remeasured", sizes: error.sizes };
    if (others.length === 0 || error instanceof UndoFailed) throw error;
    return attempt(job, items, others);
  }
  const left = subjects.filter(({ member }, at) => member !== members[at]).map(({ item }) => item.text);
  const told = notice("Text in a missing font could not move, so these got labels of their own", left);
  return { state: "done", message: [`Placed ${count(items.length, "label")}.`, ...told].join(" ") };
}

/** Draws the figure in one undo step. `items` are what the panel was told of the scene's members. */
export function applyDrawing(job: Job, items: readonly Item[]): Promise<Outcome> {
  const drawn = new Set(job.request.drawing.labels.map(({ key }) => key));
  if (items.length === 0 || items.some(({ key }) => !drawn.has(key))) throw new Refusal("There is no layout to apply.");
  const fontless = job.scene.members.some((member) => isFontless(member, job));
  return attempt(job, items, fontless ? ["file", "slide", "leave"] : ["file"]);
}
