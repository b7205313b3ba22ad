// What stands beside a figure, or loose on top of it: the layers next to it, and next to each layer round it.
import { grow, intersect } from "../../../figure/geometry.js";
import type { Box } from "../../../src/problem/types.js";
import { ancestorsOf, childrenOf, lineageOf } from "../../canvas/tree.js";
import { hasRole, readTag } from "../../record/tags.js";
import { common, liesIn, type Sighting, type Survey } from "./survey.js";

/** Of one container, this many layers on either hand of the figure are looked at. */
const SIBLINGS = 500;
/** A group of more layers than this is taken as one. */
const GROUP_LIMIT = 200;
const MOST_NEIGHBOURS = 150;
/** Labels stand within this many pixels of a small figure, and within its own size of a larger one. */
const LEAST_REACH = 600;

function gapBetween(a: Box, b: Box): number {
  const across = Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width);
  return Math.hypot(across, Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height));
}

/** `beside` has the nearest first. */
export function layersAround({ boundary, frame, ours, shown }: Survey): { beside: Sighting[]; upon: SceneNode[] } {
  const reach = grow(frame, Math.max(LEAST_REACH, frame.width, frame.height));
  const holders = new Set<SceneNode>([...ours].flatMap(ancestorsOf));
  const beside: Sighting[] = [];
  const upon: SceneNode[] = [];

  const visit = (node: SceneNode, isAbove: boolean): void => {
    const box = shown(node);
    if (box === null || common(box, reach) === null) return;
    // A group's box is too coarse if it spans the figure, or if it holds a neighbouring figure's labels.
    const part = node.type === "GROUP" ? (readTag(node)?.part ?? "") : null;
    const opens = part !== null && (holders.has(node) || intersect(box, frame) || hasRole(part, "folder"));
    const children = opens ? childrenOf(node) : [];
    if (opens && children.length <= GROUP_LIMIT) children.forEach((child) => visit(child, isAbove));
    else if (holders.has(node) || liesIn(frame, box)) return;
    else if (!liesIn(box, frame)) beside.push({ node, box });
    else if (isAbove) upon.push(node);
  };
  for (const branch of lineageOf(boundary)) {
    const siblings = branch.parent === null ? [] : childrenOf(branch.parent);
    const at = siblings.indexOf(branch);
    for (const node of siblings.slice(Math.max(0, at - SIBLINGS), at)) visit(node, false);
    for (const node of siblings.slice(at + 1, at + 1 + SIBLINGS)) visit(node, true);
  }
  beside.sort((a, b) => gapBetween(a.box, frame) - gapBetween(b.box, frame));
  return { beside: beside.slice(0, MOST_NEIGHBOURS), upon };
}
