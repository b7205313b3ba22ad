// A figure's place in a set. It lies beside the record, so that an Apply of the figure alone leaves it as it is.
import * as v from "valibot";
import { decode, findWithEntry, readEntry, writeEntry } from "./entries.js";

const KEY = "set";

const MembershipSchema = v.object({
  id: v.string(),
  place: v.number(),
  /** The boundary's id when this was written. Any other layer that holds it is a copy, and no member. */
  self: v.string(),
  numbers: v.picklist(["run-on", "by-name"]),
  list: v.picklist(["each", "one"]),
  /** The terms that had their numbers at the set's last Apply. */
  keys: v.array(v.string()),
});

type Membership = v.InferOutput<typeof MembershipSchema>;

export function membershipOf(node: SceneNode): Membership | null {
  const stored = decode(MembershipSchema, readEntry(node, KEY));
  return stored?.self === node.id ? stored : null;
}

export function writeMembership(node: SceneNode, membership: Omit<Membership, "self"> | null): void {
  writeEntry(node, KEY, membership ? JSON.stringify({ ...membership, self: node.id }) : "");
}

/** The members of this layer's set on the page, itself included. */
export function fellowsOf(node: SceneNode): SceneNode[] {
  const id = membershipOf(node)?.id;
  return id === undefined ? [] : findWithEntry(figma.currentPage, KEY).filter((at) => membershipOf(at)?.id === id);
}
