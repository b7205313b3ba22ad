import { count } from "../../src/explain/wording.js";
import { isLabel, numbersIn } from "../../figure/model/drawing.js";
import { applyEdits } from "../../figure/model/edits.js";
import type { Figure, Term } from "../../figure/model/figure.js";
import { withType } from "../../figure/model/type.js";
import { reworded } from "../../figure/model/wording.js";
import { cornersOf } from "../../figure/matrix.js";
import { ancestorsOf } from "../canvas/tree.js";
import type { Outcome, ToMain } from "../messages.js";
import { holdsOnly } from "../read/boundary.js";
import type { Released } from "../read/edit-intent.js";
import { follows, type LiveTerm, withNewLabel, withOwnLabel } from "../read/live-term.js";
import type { LiveFigure } from "../read/live-figure.js";
import { partName } from "../record/tags.js";
import { notice, quote, Refusal } from "../wording.js";
import type { Subject } from "./draw.js";
import { withPanelEdits } from "./panel-edits.js";
import { hasFonts, isStuck } from "./fonts.js";
import type { Supplies } from "./home.js";
import { shows } from "./host.js";
import { overflow } from "./measure.js";
import { checkFamily } from "./retype.js";
import { lostWordsOf } from "./typed-notes.js";
import { guarded } from "./transaction.js";
import { says } from "./words.js";
import { type WriteJob, writeFigure } from "./write-figure.js";

/** How a write went, and what it let go of if it was done. */
export interface Written {
  outcome: Outcome;
  released?: Released;
}

function canSlide({ key }: LiveTerm, label: SceneNode, { request, live }: WriteJob): boolean {
  const [parent] = ancestorsOf(label);
  const mark = request.drawing.filter(isLabel).find(({ owner }) => owner === key);
  return parent === undefined || mark === undefined || shows(parent, cornersOf(mark.box, live.space.toPage));
}

function subjectOf(liveTerm: LiveTerm, term: Term, job: WriteJob): Subject {
  const { label, made } = liveTerm;
  const { supplies, live } = job;
  const subject = { liveTerm, term, filed: true, follows: follows(liveTerm) };
  if (label === null || hasFonts(label, supplies.fonts)) return subject;
  const unmade = { ...term, label: { ...term.label, kind: "made" as const, layer: null, size: null } };
  const renewed = { ...subject, liveTerm: withNewLabel(liveTerm), term: unmade };
  if (made && !says(label, liveTerm, term)) return renewed;
  if (!isStuck(label, supplies)) return subject;
  if (supplies.tactic === "slide" && canSlide(liveTerm, label, job)) {
    return { ...subject, filed: label.parent === live.parts.get(partName("folder", "Labels")) };
  }
  return made ? renewed : { ...renewed, liveTerm: withOwnLabel(liveTerm), follows: liveTerm.words === undefined };
}

/**
 * Draws the figure in one undo step. A measurement's scratch layers share that step, also with a second request.
 * A set measures all its figures and then writes them all, in a step of its own: `share` says which of the two to do.
 */
export async function applyDrawing(
  open: { live: LiveFigure; figure: Figure },
  request: ToMain["apply"],
  supplies: Supplies,
  share?: "measure" | "write",
): Promise<Written> {
  const { drawing, edits, shortfall } = request;
  const edited = applyEdits(open.figure, edits);
  const numbers = numbersIn(drawing);
  const terms = withType(edited, request.settings).terms.map((term) =>
    reworded(term, { text: term.text, number: numbers.get(term.key) }),
  );
  const isSetAnew = ({ label }: Term, at: number): boolean =>
    label.typography.family !== edited.terms[at].label.typography.family ||
    (label.layer === null && label.retyped?.chosen.family !== undefined);
  checkFamily(
    terms.filter(isSetAnew).map(({ label }) => label.typography),
    supplies.fonts,
  );
  const drawn = new Set(drawing.filter(isLabel).map(({ owner }) => owner));
  if (terms.length === 0 || terms.some(({ key }) => !drawn.has(key))) throw new Refusal("There is no layout to apply.");
  const job = { ...withPanelEdits(open.live, terms, edits), request, supplies, reserved: edited.reservedNumbers ?? [] };
  const { boundary, liveTerms, space, parts, models } = job.live;
  const subjects = liveTerms.map((liveTerm, at) => subjectOf(liveTerm, terms[at], job));
  const byKey = new Map(subjects.map((subject) => [subject.liveTerm.key, subject]));
  const moving = subjects.flatMap(({ liveTerm, filed }) => (filed && liveTerm.label ? [liveTerm.label] : []));
  if (holdsOnly(boundary, new Set(moving))) {
    throw new Refusal(`${quote([boundary.name])} holds only text. Put it in a frame with its artwork.`);
  }
  const context = { space, parts, models, fonts: supplies.fonts, lostWords: lostWordsOf(job.live) };
  // The step of a copy begins with the copying.
  const hasOwnStep = !share && !request.copy;
  if (share ? share === "measure" : !request.measured) {
    if (hasOwnStep) figma.commitUndo();
    const sizes = await guarded(boundary, () => overflow(context, drawing, byKey));
    if (share || sizes.length > 0) return { outcome: { state: "remeasured", sizes } };
  }
  const { told, ...released } = await guarded(boundary, () => writeFigure(job, context, byKey));
  if (hasOwnStep) figma.commitUndo();
  const left = subjects.filter(({ liveTerm }, at) => liveTerm.made !== liveTerms[at].made).map(({ term }) => term.text);
  const message = [
    `Placed ${count(terms.length, "label")}.`,
    ...(shortfall ? [shortfall] : []),
    ...notice("Text in a missing font could not move, so these got labels of their own", left),
    ...told,
  ];
  return { outcome: { state: "done", message: message.join(" ") }, released };
}
