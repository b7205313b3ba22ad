// Which figures a selection means as a set, and in what order.
import { centreOf, covers } from "../canvas/geometry.js";
import { ancestorsOf, childrenOf, isWithin } from "../canvas/tree.js";
import { membershipOf } from "../record/membership.js";
import { holdersIn, holdsRecord } from "../record/store.js";
import { readTag } from "../record/tags.js";
import { holdersFor } from "./figure-for.js";

/** A frame that stands free on the page or in a section. One that lies on a larger layer is a part of that picture. */
function isScreen(node: SceneNode): boolean {
  if (!("clipsContent" in node) || !node.visible || readTag(node) !== null || node.parent === null) return false;
  if (ancestorsOf(node).some((at) => "clipsContent" in at)) return false;
  const isBeneath = (other: SceneNode): boolean =>
    other.width * other.height > node.width * node.height &&
    other.type !== "SECTION" &&
    readTag(other) === null &&
    covers(other, [centreOf(node)]);
  return !childrenOf(node.parent).some(isBeneath);
}

function screensIn(node: SceneNode): SceneNode[] {
  // A loose instance in a section is more often a title or a sticker than a screen.
  if (node.type === "SECTION") return node.children.filter(({ type }) => type !== "INSTANCE").flatMap(screensIn);
  return isScreen(node) ? [node] : [];
}

/** Row by row. A frame joins a row if it starts above the middle of the row's first. */
export function inReadingOrder(nodes: readonly SceneNode[]): SceneNode[] {
  const topOf = (node: SceneNode): number => centreOf(node)[1] - node.height / 2;
  const rows: SceneNode[][] = [];
  for (const node of [...nodes].sort((a, b) => topOf(a) - topOf(b))) {
    const row = rows[rows.length - 1];
    if (rows.length > 0 && topOf(node) < centreOf(row[0])[1]) row.push(node);
    else rows.push([node]);
  }
  return rows.flatMap((row) => row.sort((a, b) => centreOf(a)[0] - centreOf(b)[0]));
}

/** The boundaries of the set that is selected. Empty if the selection means one figure, or none. */
export async function membersFor(selection: readonly SceneNode[]): Promise<SceneNode[]> {
  if (selection.length === 1 && holdsRecord(selection[0])) return [];
  const screens = selection.map(screensIn);
  const free = screens.every((found) => found.length > 0) ? screens.flat() : [];
  const inside = free.flatMap((node) => ("children" in node && !holdsRecord(node) ? holdersIn(node) : []));
  const holders = [...(await holdersFor(selection)), ...inside];
  const unlabeled = free.filter((node) => !holders.some((holder) => isWithin(holder, node)));
  const members = [...new Set([...holders, ...unlabeled])];
  return members.length > 1 ? inReadingOrder(members) : [];
}

/** Whether these figures were last applied as one set. */
export function areOneSet(nodes: readonly SceneNode[]): boolean {
  const ids = new Set(nodes.map((node) => membershipOf(node)?.id));
  return nodes.length > 1 && ids.size === 1 && !ids.has(undefined);
}
