// The changes that the panel can ask for. None writes to the document.
import { present } from "../canvas/tree.js";
import { type Draft, merge, NOTHING, type Pairing } from "./draft.js";
import { anchorLayer, type Member } from "./member.js";
import { freshKey, type Scene } from "./scene.js";

function pairingOf(member: Member): Pairing {
  const text = member.made ? member.source : member.label;
  return { key: member.key, anchor: anchorLayer(member)?.id ?? null, label: text?.id ?? null };
}

/** Makes what was only passing stay, and adds to it. */
function withChoice(draft: Draft, pairings: Pairing[], anchors: string[], texts: string[]): Draft {
  const chosen = merge(merge(draft.chosen, draft.passing), { pairings, anchors, texts });
  return { ...draft, chosen, passing: NOTHING };
}

/** Gives an anchor a text. If that was another anchor's, the two swap, which mends a mix-up in one step. */
export function pairAgain(draft: Draft, scene: Scene, anchor: string, text: string | null): Draft {
  const pairings = scene.members.map(pairingOf);
  const taker = pairings.find((pairing) => pairing.anchor === anchor);
  const giver = pairings.find((pairing) => text !== null && pairing.label === text && pairing !== taker);
  const freed = taker?.label ?? null;
  const swapped = giver !== undefined && giver.anchor !== null && freed !== null ? [{ ...giver, label: freed }] : [];
  // A text that was its own anchor keeps its key, and so its groups and orders.
  const key = taker?.key ?? (giver?.anchor === null ? giver.key : freshKey(anchor, scene));
  const paired = { key, anchor, label: text };
  return withChoice(draft, [paired, ...swapped], present([giver?.anchor]), present([freed]));
}

export function anchorText(draft: Draft, scene: Scene, text: string): Draft {
  return withChoice(draft, [{ key: freshKey(text, scene), anchor: null, label: text }], [], []);
}

export function chooseBoundary(draft: Draft, layer: string): Draft {
  return { ...draft, boundaries: [layer, ...draft.boundaries.filter((id) => id !== layer)] };
}

/** The draft once the figure has been applied or removed. Call it before either, while the scene is good. */
export function afterWriting(draft: Draft, { members }: Scene): Draft {
  const { anchors, texts } = draft.chosen;
  return { ...draft, chosen: { ...NOTHING, anchors, texts }, passing: NOTHING, written: members.map(pairingOf) };
}
