// What the panel offers with one click, and what each click does.
import { count } from "../src/explain/wording.js";
import { carry } from "../figure/matrix.js";
import { tidyPoint } from "./canvas/geometry.js";
import { findLayers, inTime, layersById } from "./canvas/look-up.js";
import { wordsOf } from "./canvas/text.js";
import { figmaPageOf } from "./canvas/tree.js";
import type { Choice, Outcome } from "./messages.js";
import { settleDoubts } from "./read/edit-intent.js";
import type { Doubt, Intent } from "./read/intent.js";
import { interpret } from "./read/interpret.js";
import { intentOf } from "./read/interpretation.js";
import { labeledOriginal, type Original } from "./read/original.js";
import type { LiveFigure } from "./read/live-figure.js";
import { quote, Refusal } from "./wording.js";
import { transaction } from "./write/transaction.js";
import { canWrap, looseLabels, wrap } from "./write/wrap.js";

export interface Offer extends Choice {
  /** Returns the new intent, or the outcome of a write, or null if it only changed the selection. */
  take: () => Promise<Intent | Outcome | null>;
}

function otherReading(intent: Intent, { stored }: LiveFigure): Offer[] {
  const { origin } = intent;
  if (origin === undefined || stored !== null) return [];
  const moves = origin.text === "labels";
  const take = async (): Promise<Intent> => {
    const found = interpret(await layersById(origin.selection), moves ? "design" : "labels");
    return found?.boundary ? { ...intentOf(found, found.boundary), id: intent.id, settings: intent.settings } : intent;
  };
  const message = moves
    ? "The text is taken for labels, so Apply moves it out of the picture."
    : "The text is taken for part of the design, so it stays where it is.";
  return [{ id: "text", message, action: moves ? "Leave it in place" : "Use it as labels", take }];
}

/** Whether it is a top-level frame that starts a flow of the page's prototype, or has a link of its own. */
function isInPrototype(node: SceneNode): boolean {
  if (node.type !== "FRAME" || node.parent?.type === "FRAME" || node.parent?.type === "GROUP") return false;
  const flows = figmaPageOf(node)?.flowStartingPoints ?? [];
  if (flows.length === 0) return false;
  const links = (layer: SceneNode): boolean => "reactions" in layer && layer.reactions.length > 0;
  return flows.some(({ nodeId }) => nodeId === node.id) || links(node) || node.findOne(links) !== null;
}

function moveAsOne(live: LiveFigure): Offer[] {
  const { boundary } = live;
  const root = looseLabels(live);
  if (root === null || !canWrap(live, root)) return [];
  const caveat = isInPrototype(boundary) ? " A frame in a group cannot be a screen of a prototype." : "";
  const take = async (): Promise<Outcome> => {
    await wrap(boundary, root);
    return { state: "done", message: "The figure and its labels now move as one." };
  };
  const message = `The labels stand beside ${quote([boundary.name])}, and stay behind when it is moved.${caveat}`;
  return [{ id: "wrap", message, action: "Group them", take }];
}

/** A component from a library is in another file. */
export function goToOriginal({ component }: Original, message: string): Offer[] {
  const page = figmaPageOf(component);
  if (page === null) return [];
  const take = async (): Promise<null> => {
    await inTime(() => figma.setCurrentPageAsync(page));
    page.selection = [component];
    figma.viewport.scrollAndZoomIntoView([component]);
    return null;
  };
  return [{ id: "original", message, action: "Go to main component", take }];
}

async function sharedLabels({ boundary, stored }: LiveFigure): Promise<Offer[]> {
  const original = stored === null ? await labeledOriginal(boundary) : null;
  return original
    ? goToOriginal(original, "Its main component is labeled. Apply gives this instance labels of its own.")
    : [];
}

async function deleteLeftovers({ leftovers = [] }: Intent, { parts }: LiveFigure): Promise<Offer[]> {
  const inUse = new Set(parts.values());
  const texts = (await layersById(leftovers)).filter((node) => !inUse.has(node));
  if (texts.length === 0) return [];
  const take = async (): Promise<Outcome> => {
    if (texts.some(({ locked }) => locked)) throw new Refusal("Unlock the text first.");
    await transaction(figma.currentPage, () => texts.forEach((text) => text.remove()));
    return { state: "done", message: `Deleted ${count(texts.length, "text")}.` };
  };
  const message = `Your words stay on the canvas as plain text: ${quote(texts.map(wordsOf))}.`;
  return [{ id: "leftovers", message, action: "Delete them", take }];
}

async function unsureLeaders(intent: Intent, { space, liveTerms }: LiveFigure): Promise<Offer[]> {
  const { doubts = [] } = intent;
  const layers = await findLayers(doubts.flatMap(({ labelId, old }) => [labelId, old?.layerIds[0]]));
  const settle = (settled: readonly Doubt[]) => (): Promise<Intent> => Promise.resolve(settleDoubts(intent, settled));
  const open = doubts.flatMap((doubt) => {
    const [text, line] = [layers.get(doubt.labelId ?? ""), layers.get(doubt.old?.layerIds[0] ?? "")];
    return text && line && !liveTerms.some(({ old }) => old.includes(line)) ? [{ doubt, text, line }] : [];
  });
  const each = open.map(({ doubt, text, line }) => ({
    id: `leader ${text.id}`,
    message: `This line may be the leader of ${quote([wordsOf(text)])}.`,
    action: "Take it over",
    points: doubt.old?.route.map((point) => tidyPoint(carry(space.fromPage, carry(line.absoluteTransform, point)))),
    take: settle([doubt]),
  }));
  if (open.length < 3) return each;
  const message = `${open.length} lines may be leaders.`;
  return [
    { id: "leaders", message, action: "Take them all over", take: settle(open.map(({ doubt }) => doubt)) },
    ...each,
  ];
}

export async function offersFor(intent: Intent, live: LiveFigure): Promise<Offer[]> {
  const waited = await Promise.all([deleteLeftovers(intent, live), sharedLabels(live), unsureLeaders(intent, live)]);
  return [...otherReading(intent, live), ...waited.flat(), ...moveAsOne(live)];
}
