import { scriptNotices } from "../../figure/text/scripts.js";
import { numberClashes } from "../../figure/model/numbers.js";
import { isSameWording, wordingOf } from "../../figure/model/wording.js";
import { sizeOf, tidyPoint } from "../canvas/geometry.js";
import { asidesOf } from "../canvas/text.js";
import { isHidden, present } from "../canvas/tree.js";
import type { ToMain } from "../messages.js";
import { strayMarkers } from "../read/add.js";
import { anchorLayer, lineParts, type LiveTerm } from "../read/live-term.js";
import type { LiveFigure } from "../read/live-figure.js";
import { withResting } from "../record/prune.js";
import type { StoredLabel } from "../record/schema.js";
import { hasRole, numberedKey, numberPart, partName, readTag, ROOT } from "../record/tags.js";
import { notice } from "../wording.js";
import {
  writeLines,
  writeText,
  lookUp,
  placePieces,
  pointsReached,
  relieveText,
  type Subject,
  type Subjects,
} from "./draw.js";
import { type MarkerMove, moveMarkers } from "./panel-edits.js";
import { fetchLabels, fileAway } from "./folders.js";
import { isStuck } from "./fonts.js";
import { homesOf, modesAt, renewed, type Supplies } from "./home.js";
import { chooseHost } from "./host.js";
import type { LabelPiece } from "./lettering.js";
import { keepModes, modesOf } from "./modes.js";
import type { DrawContext } from "./piece.js";
import { release } from "./release.js";
import { storeText } from "./remake.js";
import { discardParts, type UnsavedTerm, forgetFigure, type Part, saveFigure } from "./save.js";
import { shelve } from "./shelve.js";
import { storeNotes } from "./typed-notes.js";

/** A request, with everything that had to be waited for. The live figure has the panel's edits in it. */
export interface WriteJob {
  live: LiveFigure;
  moves: MarkerMove[];
  /** The terms that were deleted in the panel. */
  deleted: LiveTerm[];
  request: ToMain["apply"];
  supplies: Supplies;
  /** The numbers of terms that are gone. */
  reserved: string[];
}

function partsOf(layers: [part: string, node: SceneNode | null | undefined][]): Part[] {
  return present(layers.map(([part, node]) => node && { part, node, style: readTag(node)?.style }));
}

/** The user's layers that Apply does not move. */
function fixedParts(liveTerm: LiveTerm): Part[] {
  const { key, source, old } = liveTerm;
  return partsOf([
    [partName("anchor", key), anchorLayer(liveTerm)],
    [partName("source", key), source],
    ...old.map((node, at): [string, SceneNode] => [partName("old", numberedKey(key, at)), node]),
  ]);
}

/** A resting term keeps what it has, but for the line to a label that is hidden. */
function restingParts({ resting, parts }: LiveFigure): Part[] {
  return resting.flatMap((liveTerm) => {
    const { key, label, made } = liveTerm;
    const lines = label === null || (isHidden(label) && !liveTerm.past?.unlisted) ? [] : lineParts(liveTerm);
    const drawn = lines.map((part): [string, SceneNode | undefined] => [part, parts.get(part)]);
    return [...fixedParts(liveTerm), ...partsOf([[partName(made ? "label" : "text", key), label], ...drawn])];
  });
}

/** The folders that hold only resting parts. */
function restingFolders({ parts }: LiveFigure, resting: readonly Part[], inUse: readonly Part[]): Part[] {
  const parents = new Set<BaseNode | null>(resting.map(({ node }) => node.parent));
  const isIdle = (part: string): boolean => hasRole(part, "folder") && !inUse.some((used) => used.part === part);
  return partsOf([...parts].filter(([part, node]) => parents.has(node) && isIdle(part)));
}

function entryOf(
  subject: Subject,
  piece: LabelPiece,
  more: Pick<StoredLabel, "home" | "modes">,
  { live, request }: WriteJob,
): UnsavedTerm {
  const { liveTerm, term, follows } = subject;
  const { key, anchor, made, past } = liveTerm;
  const { node, unwrapped, turned, unlisted, retyped } = piece;
  const { size, typography } = term.label;
  const drawn = sizeOf(node);
  const planned = size ?? (request.measured && unwrapped === null ? drawn : null);
  const label: StoredLabel = {
    made,
    follows,
    words: term.text,
    ...(!isSameWording(term, { text: term.text }) && { wording: wordingOf(term) }),
    ...(term.detail && { detailStyle: request.settings.style.detail }),
    typography,
    planned,
    drawn,
    unwrapped,
    ...more,
    ...(!follows && node.type === "TEXT" && { text: storeText(node, unwrapped) }),
    ...(turned && { turned }),
    ...(unlisted && { unlisted }),
    ...(retyped && { retyped }),
    like: made && liveTerm.label === null ? live.models.label?.like : past?.like,
    asides: made && liveTerm.label === null && node.type === "INSTANCE" ? asidesOf(node) : past?.asides,
    ignoresAnnotation: past?.ignoresAnnotation,
  };
  return { key, anchor, more: liveTerm.more, on: liveTerm.on, label };
}

/** Every write of an Apply: draws, files and places the pieces, lets go of the rest, and stores the record. */
export async function writeFigure(job: WriteJob, context: DrawContext, subjects: Subjects): ReturnType<typeof release> {
  const { live, request, supplies } = job;
  const { boundary, space, stored, parts, resting } = live;
  const { drawing, settings, placed, edits } = request;
  const liveTerms = [...subjects.values()].map(({ liveTerm }) => liveTerm);
  const homes = homesOf({ ...live, liveTerms });
  const modes = liveTerms.map(({ label, past }) =>
    label !== null && past === null
      ? modesOf(label)
      : past?.home
        ? modesAt(past.home, label ?? boundary, supplies.containers)
        : modesOf(boundary),
  );
  const complete = strayMarkers(live).length === 0;
  fetchLabels(parts);
  const host = chooseHost(boundary, parts.get(ROOT), pointsReached(drawing, space));

  moveMarkers(job.moves);
  const text = await writeText(context, drawing, subjects);
  const pieces = [
    ...text.labels.values(),
    ...text.notes.values(),
    ...(await writeLines(context, request, subjects, text)),
  ];
  const folders = fileAway(pieces, parts, host, boundary.name, (node) => isStuck(node, supplies));
  const entries = liveTerms.map(({ key, past }, at) => {
    const piece = lookUp(text.labels, key);
    const ours = keepModes(piece.node, modes[at], past?.modes ?? [], supplies.collections);
    const more = { home: homes.get(key) ?? null, ...(ours.length > 0 && { modes: ours }) };
    return entryOf(lookUp(subjects, key), piece, more, job);
  });
  placePieces(pieces, space);
  const notes = storeNotes([...text.notes.values()]);
  // The record holds each text as it is on paper, so this comes after the texts were stored.
  const edged = relieveText(drawing, subjects, text);
  for (const node of liveTerms.flatMap(({ old }) => old)) if (node.visible) node.visible = false;

  const untouched = restingParts(live);
  const kept = [
    ...liveTerms.flatMap(fixedParts),
    ...pieces,
    ...untouched,
    ...folders,
    ...restingFolders(live, untouched, folders),
  ];
  const keptNodes = new Set(kept.map(({ node }) => node));
  const pasts = new Set([...liveTerms, ...resting].map(({ past }) => past));
  // A number that was typed on the canvas lives on in its term.
  const numbers = new Set(liveTerms.map(({ key }) => numberPart(key)));
  const leaving = (stored?.texts ?? [])
    .filter(({ key, layer }) => !(layer && numbers.has(key)))
    .filter(
      ({ key, layer, past }) =>
        !(layer && keptNodes.has(layer)) && !(past && pasts.has(past)) && !pieces.some(({ part }) => part === key),
    );
  // The words of a term that has lost its layer need no layer of their own, if they wait or were placed again.
  const isHeld = (key: string): boolean =>
    subjects.has(key) || (settings.waiting ?? []).some((term) => term.key === key);
  const held = (stored?.orphans ?? []).map(({ key }) => key).filter(isHeld);
  const released = await release(leaving, [...edits.deleted, ...held], live, supplies);
  const shelf = shelve(job.deleted, live, released, keptNodes);
  discardParts(
    parts,
    new Set([...keptNodes, ...released.texts.values(), ...released.replaced, ...shelf.parts.map(({ node }) => node)]),
  );
  if (stored !== null && stored.holder !== boundary) forgetFigure(stored.holder);

  const inUse = new Set([...subjects.values()].map(({ term }) => term.number));
  const reservedNumbers = job.reserved.filter((number) => !inUse.has(number));
  const restingKeys = new Set(resting.map(({ key }) => key));
  const terms = [
    ...entries,
    ...present(resting.map(({ key, anchor, more, on, past }) => past && { key, anchor, more, on, label: past })),
  ];
  saveFigure(boundary, live.own, {
    complete,
    terms: terms.map(({ label, ...term }) => ({
      ...term,
      label: { ...label, home: label.home && renewed(label.home, supplies.containers) },
    })),
    notes,
    ...(reservedNumbers.length > 0 && { reservedNumbers }),
    parts: [...kept, ...shelf.parts],
    settings: withResting(settings, stored?.record.settings ?? settings, new Set(subjects.keys()), restingKeys),
    previous: placed.map(({ id, side, leader }) => ({ id, side, leader: leader.map(tidyPoint) })),
  });
  return {
    ...released,
    told: [
      ...released.told,
      ...shelf.told,
      ...numberClashes([...subjects.values()].map(({ term }) => term)),
      ...notice("These have an edge while they stand on the picture", edged),
      ...notice(
        "The font has no bold or italic for these",
        [...text.labels.values()].flatMap(({ unstyled }) => unstyled ?? []),
      ),
      ...scriptNotices([...subjects.values()].map(({ term }) => term)),
    ],
  };
}
