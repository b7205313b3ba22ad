import { cornersOf } from "../canvas/geometry.js";
import { ancestorsOf } from "../canvas/tree.js";
import type { Item } from "../../figure/model/figure.js";
import type { Outcome } from "../messages.js";
import { follows, type Member, withOwnLabel } from "../read/member.js";
import { count, notice, Refusal } from "../wording.js";
import type { Subject } from "./draw.js";
import { hasFonts } from "./fonts.js";
import { shows } from "./host.js";
import { overflow } from "./measure.js";
import { guarded, UndoFailed } from "./transaction.js";
import { type Job, writeFigure } from "./write-figure.js";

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

/** The scratch layers of a measurement share one undo step with the writes that follow, also in a second request. */
async function attempt(job: Job, tactic: Tactic): Promise<Outcome> {
  const { scene, items, request, fonts } = job;
  const { boundary, members, space, parts } = scene;
  const subjects = members.map((member, at) => subjectOf(member, items[at], tactic, job));
  const byKey = new Map(subjects.map((subject) => [subject.member.key, subject]));
  if (!request.measured) {
    figma.commitUndo();
    const sizes = await guarded(boundary, () => overflow({ space, parts, fonts }, request.drawing, byKey));
    if (sizes.length > 0) return { state: "remeasured", sizes };
  }
  await guarded(boundary, () => writeFigure(job, byKey));
  figma.commitUndo();
  const left = subjects.filter(({ member }, at) => member !== members[at]).map(({ item }) => item.text);
  const told = notice("Text in a missing font could not move, so these got labels of their own", left);
  return { state: "done", message: [`Placed ${count(items.length, "label")}.`, ...told].join(" ") };
}

/**
 * Draws the figure in one undo step. `prepare` reads the document, and gives null if the request is stale. Each tactic
 * calls it anew, since the undo of the one before may have outdated the nodes that it held.
 */
export async function applyDrawing(
  prepare: () => Promise<Job | null>,
  [tactic, ...others]: Tactic[] = ["file", "slide", "leave"],
): Promise<Outcome> {
  const job = await prepare();
  if (job === null) return { state: "stale" };
  const { items, request, scene } = job;
  const drawn = new Set(request.drawing.labels.map(({ key }) => key));
  if (items.length === 0 || items.some(({ key }) => !drawn.has(key))) throw new Refusal("There is no layout to apply.");
  const mayRetry = others.length > 0 && scene.members.some((member) => isFontless(member, job));
  try {
    return await attempt(job, tactic);
  } catch (error) {
    if (!mayRetry || error instanceof UndoFailed) throw error;
    return applyDrawing(prepare, others);
  }
}
