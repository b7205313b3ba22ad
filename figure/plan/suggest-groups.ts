import type { Term } from "../model/figure.js";
import type { Color, Key } from "../model/settings.js";
import { channels } from "../color.js";
import { foldName } from "../text/names.js";

/** The groups that one way of reading the figure finds. */
export interface Suggestion {
  source: "categories" | "layers" | "names" | "colors";
  groups: { name: string; members: Key[] }[];
}

/** Something that terms may have in common. Those with the same `id` form a group. */
interface Trait {
  id: string;
  name: string;
}

/** What stands between the parts of a name such as "Skull / Mandible". A bare slash may be a word's own: "I/O". */
const SEPARATOR = /\s+[/>›»]\s+|:\s+|(?<=\p{L}{3})\/(?=\p{L}{3})/u;

/** Each hue's name, with the angle at which it ends. */
const HUES: [end: number, name: string][] = [
  [15, "Red"],
  [45, "Orange"],
  [70, "Yellow"],
  [165, "Green"],
  [190, "Teal"],
  [255, "Blue"],
  [295, "Purple"],
  [345, "Pink"],
];

function colorName(color: Color): string {
  const [red, green, blue] = channels(color);
  const [least, most] = [Math.min(red, green, blue), Math.max(red, green, blue)];
  if (most - least < 24) return most < 64 ? "Black" : least > 224 ? "White" : "Grey";
  const angle = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
  return HUES.find(([end]) => (angle + 360) % 360 < end)?.[1] ?? "Red";
}

/** Every beginning of the label's name, or failing that of its anchor's: "A / B / C" is in "A" and in its "B". */
function prefixes({ text, anchor }: Term): Trait[] {
  const split = [text, anchor.layer?.name ?? ""].map((name) => name.split(SEPARATOR).map((part) => part.trim()));
  const parts = split.find((each) => each.length > 1)?.slice(0, -1) ?? [];
  return parts.map((name, at) => ({ id: JSON.stringify(parts.slice(0, at + 1).map(foldName)), name }));
}

const TRAITS: [source: Suggestion["source"], traitsOf: (term: Term) => Trait[]][] = [
  ["categories", ({ category }) => (category ? [{ id: foldName(category), name: category }] : [])],
  ["layers", (term) => term.path],
  ["names", prefixes],
  ["colors", ({ anchor: { color } }) => (color === null ? [] : [{ id: color.toLowerCase(), name: colorName(color) }])],
];

/** Names that Figma gives, which say nothing about what a layer holds. */
const UNNAMED = /^((Group|Frame|Section|Component)( \d+)?)?$/;

function groupsBy(terms: readonly Term[], traitsOf: (term: Term) => Trait[]): Suggestion["groups"] {
  const byTrait = new Map<string, Suggestion["groups"][number]>();
  for (const term of terms) {
    for (const { id, name } of traitsOf(term)) {
      const group = byTrait.get(id) ?? { name, members: [] };
      group.members.push(term.key);
      byTrait.set(id, group);
    }
  }
  // One label, or all of them, is no grouping. Of wrappers round the same labels, the outermost with a name speaks.
  const byMembers = new Map<string, Suggestion["groups"][number]>();
  for (const group of byTrait.values()) {
    if (group.members.length < 2 || group.members.length === terms.length) continue;
    const members = JSON.stringify(group.members);
    if (UNNAMED.test(byMembers.get(members)?.name ?? "")) byMembers.set(members, group);
  }
  const uses = new Map<string, number>();
  return [...byMembers.values()].map(({ name, members }) => {
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return { name: use === 1 ? name : `${name} ${use}`, members };
  });
}

/** Groups that the layer tree, the names and the anchors' colours suggest. A source that finds none is left out. */
export function suggestGroups(terms: readonly Term[]): Suggestion[] {
  const suggestions = TRAITS.map(([source, traitsOf]) => ({ source, groups: groupsBy(terms, traitsOf) }));
  return suggestions.filter(({ groups }) => groups.length > 0);
}
