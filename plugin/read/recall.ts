// From a stored record back to terms.
import { bucket } from "../../figure/bucket.js";
import type { Key } from "../../figure/model/settings.js";
import { distance } from "../../figure/geometry.js";
import type { Point } from "../../src/problem/types.js";
import { compose } from "../../figure/matrix.js";
import { inTime } from "../canvas/look-up.js";
import { asidesOf, textsOf } from "../canvas/text.js";
import { figmaPageOf, present } from "../canvas/tree.js";
import { spotOn } from "../record/attachments.js";
import type { Parts } from "../record/locate.js";
import { isTypedOver } from "../record/restyled.js";
import type { Attachment, FigureRecord, StoredLabel } from "../record/schema.js";
import { hasRole, numberedKey, numberPart, partName, type Role, ROOT } from "../record/tags.js";
import { notice, quote } from "../wording.js";
import type { Followed, Pointer } from "./dragged-anchors.js";
import { layerAt } from "./layer-at.js";
import { follows, type LiveTerm, oldTexts, wordsOfLiveTerm } from "./live-term.js";
import { drawnLayers, findStored } from "./stored.js";
import { stretchLabel, stretchLayout } from "./stretch.js";

/** Words that the user wrote: a label of their own, or one of ours that they typed over. */
export interface UserText {
  key: Key;
  /** Null if the layer was deleted with our group, and has to be made again. */
  layer: SceneNode | null;
  /** Null for words that only their layer holds, as on a heading or a connector. */
  past: StoredLabel | null;
  anchor: LiveTerm["anchor"] | null;
  /** The hidden texts that a made label stood for, before it was given other words. */
  replaces?: SceneNode[];
}

/** An anchor as it is now. It is lost if the layer that it was attached to is gone. */
type Pointed = Followed<LiveTerm["anchor"]> & { on: SceneNode | null; isLost?: boolean };

export interface Recalled {
  /** The boundary, or the group of labels if the record is its spare. */
  holder: SceneNode;
  record: FigureRecord;
  parts: Parts;
  liveTerms: LiveTerm[];
  /** The user's texts, which must survive removing the labels, even those whose anchor is gone. */
  texts: UserText[];
  /** The terms that wait for an anchor again, since the layer that they were attached to was deleted. */
  orphans: LiveTerm[];
  /** The labels that were deleted on the canvas. */
  deleted: Key[];
  /** The user's layers that stay hidden because their label was deleted, lately or earlier. */
  shelved: SceneNode[];
  /** Anchors whose label was deleted. */
  unlabeled: SceneNode[];
  /** Tips and leaders that were dragged where their anchors cannot follow. */
  strays: SceneNode[];
  notices: string[];
}

/**
 * Whether the labels were all deleted at once, with their group. A label deleted by itself counts as deleted on
 * purpose.
 */
function wereSweptAway({ parts: stored }: FigureRecord, parts: Parts): boolean {
  const lost = stored.map(({ name }) => name).filter((name) => !parts.has(name));
  const labels = lost.filter((name) => hasRole(name, "text", "label")).length;
  // The names of a numbered figure are filed with its table.
  const folder = stored.some(({ name }) => name === partName("folder", "Labels")) ? "Labels" : "Legend";
  return lost.includes(partName("folder", folder)) && labels > (lost.includes(ROOT) ? 0 : 1);
}

function typedNotes(parts: Parts): UserText[] {
  const notes = [...parts].filter(([name, node]) =>
    node.type === "CONNECTOR" ? node.text.characters !== "" : hasRole(name, "note") && isTypedOver(node),
  );
  return notes.map(([key, layer]) => ({ key, layer, past: null, anchor: null }));
}

/** The notes that the user typed over and that were deleted with their folder. */
function lostNotes({ notes = [] }: FigureRecord, parts: Parts, toPage: Transform): UserText[] {
  return notes
    .filter(({ part, folder }) => !parts.has(part) && !parts.has(partName("folder", folder)))
    .map(({ part, label }) => {
      const home = label.home && { ...label.home, transform: compose(toPage, label.home.transform) };
      return { key: part, layer: null, past: { ...label, home }, anchor: null };
    });
}

/** Whether the user has typed in a made instance elsewhere than in its caption. Rewording its component is not that. */
async function hasTypedAside(label: InstanceNode, { asides }: StoredLabel): Promise<boolean> {
  const changed = asides === undefined ? [] : asidesOf(label).filter((words) => !asides.includes(words));
  const component = changed.length > 0 ? await inTime(() => label.getMainComponentAsync()) : null;
  const shared = component === null ? [] : textsOf(component).map(({ characters }) => characters);
  return changed.some((words) => !shared.includes(words));
}

/** The canvas has the last word on a number: the user may have typed it, and earlier releases stored none. */
export function withShownNumber(label: StoredLabel, layer: SceneNode | undefined): StoredLabel {
  const number = layer?.type === "TEXT" ? layer.characters.trim().replace(/\s+/g, " ") : "";
  return number === "" ? label : { ...label, wording: { text: label.words, ...label.wording, number } };
}

function whereLabelsAre(parts: Parts, swept: boolean): string[] {
  const root = parts.get(ROOT);
  const page = root && figmaPageOf(root);
  if (swept) return ["This figure came without its labels, so it gets new ones."];
  return page && page !== figma.currentPage
    ? [`Its labels were left on the page ${quote([page.name])}, so they are brought here.`]
    : [];
}

export async function recall(holder: SceneNode): Promise<Recalled> {
  const { record: kept, parts, toPage, stretch, pointOf, follow, layerOf, pathOf } = await findStored(holder);
  const record = stretchLayout(kept, parts, stretch);
  const stored = new Set(record.parts.map(({ name }) => name));
  const swept = wereSweptAway(record, parts);
  const oldParts = bucket(
    [...stored].filter((name) => hasRole(name, "old")),
    (name) => name.replace(/#\d+$/, ""),
  );
  const oldOf = (key: Key): SceneNode[] =>
    present((oldParts.get(partName("old", key)) ?? []).map((name) => parts.get(name)));

  const recalled: Recalled = {
    holder,
    record,
    parts,
    liveTerms: [],
    texts: [...typedNotes(parts), ...lostNotes(record, parts, toPage)],
    orphans: [],
    deleted: [],
    shelved: oldOf("").filter(({ visible }) => !visible),
    unlabeled: [],
    strays: [],
    notices: [],
  };
  const ours = new Set(drawnLayers(parts));
  /** A point goes where the user dragged it, onto whatever lies there. Otherwise it goes with its layer. */
  const followPoint = (at: Point, attachment: Attachment | null | undefined, pointer: Pointer): Pointed => {
    const layer = attachment ? layerOf(attachment) : undefined;
    const untouched = attachment && layer ? spotOn(layer, attachment) : pointOf(at);
    const followed = follow.point(untouched, pointer);
    const wasDragged = distance(followed.anchor, untouched) > 0.5;
    return {
      ...followed,
      on: wasDragged ? layerAt(followed.anchor, holder, ours) : (layer ?? null),
      isLost: !wasDragged && layer === null,
    };
  };
  const followLayer = (layer: SceneNode, pointer: Pointer): Pointed => {
    const followed = follow.layer(layer, pointer);
    return { ...followed, on: Array.isArray(followed.anchor) ? layerAt(followed.anchor, holder, ours) : null };
  };
  const [noAnchor, noLabel, uncertain, fewer]: string[][] = [[], [], [], []];
  for (const { key, point, more = [], on = [], label: saved } of record.items) {
    const { made } = saved;
    const part = (role: Role, branch?: number): SceneNode | null =>
      parts.get(partName(role, numberedKey(key, branch))) ?? null;
    const lost = (role: Role): boolean => stored.has(partName(role, key)) && part(role) === null;
    const [layer, label, source] = [part("anchor"), part(made ? "label" : "text"), part("source")];
    const pointer = (branch?: number): Pointer => ({
      tip: part("tip", branch),
      leader: part("leader", branch),
      em: saved.typography.size,
    });
    const first = point === null ? layer && followLayer(layer, pointer()) : followPoint(point, on[0], pointer());
    const further = more.map((at, branch) => followPoint(at, on[branch + 1], pointer(branch)));
    const followed = present([first, ...further]).filter(({ isLost }) => !isLost);
    const anchor = first && (followed[0] ?? first).anchor;

    const before = stretchLabel(saved, label, stretch);
    const home = before.home && {
      ...before.home,
      path: pathOf(before.home, layer),
      transform: compose(toPage, before.home.transform),
    };
    const past = {
      ...withShownNumber(before, parts.get(numberPart(key))),
      home,
      follows: before.follows && (anchor === null || !lost("source")),
    };
    const wasDeleted = !swept && (lost("label") || lost("text"));
    const old = oldOf(key);
    if (wasDeleted) {
      recalled.deleted.push(key);
      recalled.shelved.push(...old);
      // Remove labels shows the old leader again, so the text that it led to must be restored too.
      if (!made && old.length > 0) recalled.texts.push({ key, layer: null, past, anchor });
    } else if (label?.type === "INSTANCE" && (await hasTypedAside(label, past))) {
      recalled.texts.push({ key, layer: label, past: null, anchor: null });
    } else if (!follows({ made, label, past })) {
      recalled.texts.push({ key, layer: label, past, anchor, replaces: made ? oldTexts({ old }) : [] });
    }

    if (anchor === null) {
      noAnchor.push(past.words);
    } else if (wasDeleted) {
      noLabel.push(past.words);
      recalled.unlabeled.push(...present([layer]));
    } else {
      const points = followed.slice(1).flatMap((one) => (Array.isArray(one.anchor) ? [one.anchor] : []));
      const liveTerm = { key, anchor, more: points, on: followed.map((one) => one.on), old, label, made, source, past };
      (followed.length > 0 ? recalled.liveTerms : recalled.orphans).push(liveTerm);
      if (followed.length > 0 && followed.length <= more.length) fewer.push(past.words);
      recalled.strays.push(...present(followed.map(({ stray }) => stray)));
      if (followed.some(({ isUncertain }) => isUncertain)) uncertain.push(past.words);
    }
  }
  recalled.notices = [
    ...notice("No longer labeled, as the anchor was deleted", noAnchor),
    ...notice("Waiting for a new anchor, as their layer was deleted", recalled.orphans.map(wordsOfLiveTerm)),
    ...notice("These lose a leader, as its layer was deleted", fewer),
    ...notice("No longer labeled, as the label was deleted", noLabel),
    ...notice("The figure moved without its labels, so check the anchors that you dragged", uncertain),
    ...whereLabelsAre(parts, swept),
  ];
  return recalled;
}

/** What is stored about each label layer that is the user's own. */
export function pastsOf(stored: Recalled | null): Map<SceneNode, StoredLabel> {
  return new Map(
    (stored?.texts ?? []).flatMap(({ layer, past }) => (layer && past && !past.made ? [[layer, past]] : [])),
  );
}
