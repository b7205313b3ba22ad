import type { Point } from "../../src/problem/types.js";
import { centreOf } from "../canvas/geometry.js";
import { nameOf, wordsOf } from "../canvas/text.js";
import { present } from "../canvas/tree.js";
import type { StoredLabel } from "../record/schema.js";
import type { Key } from "../../figure/model/settings.js";
import { isMovable } from "./kinds.js";

/** An anchor with its label, as layers of the document. Good only until the next edit. */
export interface Member {
  key: Key;
  /** A layer, or a point on the page. */
  anchor: SceneNode | Point;
  /** Null for a label that Apply has yet to make. */
  label: SceneNode | null;
  /** Whether the label is ours rather than the user's. */
  made: boolean;
  /** Text that stays in the artwork and lends a made label its words. */
  source: SceneNode | null;
  /** What the last Apply stored about this label, with its home in page space. */
  past: StoredLabel | null;
  /** Set for a text that is labeled by the name that the user gave its layer, rather than by its words. */
  byName?: true;
}

export function anchorLayer({ anchor }: Member): SceneNode | null {
  return Array.isArray(anchor) ? null : anchor;
}

export function anchorPoint({ anchor }: Member): Point {
  return Array.isArray(anchor) ? anchor : centreOf(anchor);
}

export function layersOfMember(member: Member): SceneNode[] {
  return present([anchorLayer(member), member.label, member.source]);
}

/** The member with its label left in place, and a made one that repeats it. */
export function withOwnLabel(member: Member): Member {
  return member.made ? member : { ...member, label: null, made: true, source: member.label, past: null };
}

/** The member as it can be drawn: a label that is part of the artwork stays there. */
export function drawable(member: Member): Member {
  return member.label === null || isMovable(member.label) ? member : withOwnLabel(member);
}

/** Among layers that are labeled by their names, as in a handoff, text is too. By itself it lends its words. */
export function withLayerNames(members: Member[]): Member[] {
  const nameGiver = (member: Member): SceneNode | null =>
    member.made && member.source === null ? anchorLayer(member) : null;
  if (present(members.map(nameGiver)).every(({ type }) => type === "TEXT")) return members;
  return members.map((member) => {
    const anchor = nameGiver(member);
    return anchor?.type === "TEXT" && !anchor.autoRename ? { ...member, byName: true } : member;
  });
}

/** Whether a made label still repeats its source or anchor. It stops once the user types over it. */
export function follows({ made, label, past }: Member): boolean {
  return made && (past === null || (past.follows && (label === null || wordsOf(label) === past.words)));
}

export function wordsOfMember(member: Member): string {
  const { label, source, past } = member;
  const anchor = anchorLayer(member);
  if (follows(member) && source !== null) return wordsOf(source);
  if (follows(member) && anchor !== null) return member.byName ? anchor.name : nameOf(anchor);
  return label === null ? (past?.words ?? "") : wordsOf(label);
}
