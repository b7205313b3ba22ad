// Adds newly selected layers to an open figure.
import { bucket } from "../../figure/bucket.js";
import { covers } from "../canvas/geometry.js";
import { layersById } from "../canvas/look-up.js";
import { lineageOf, present } from "../canvas/tree.js";
import { designText } from "./evidence.js";
import { type Intent, merge, NOTHING, type Proposal } from "./intent.js";
import { withoutInsets } from "./inset.js";
import { isMarker, isNamed, likenessOf } from "./kinds.js";
import { anchorLayer, anchorPoint, follows } from "./live-term.js";
import { asAnchors, layersOf, type LayerPair, pairLayers, propose, unpack } from "./propose.js";
import { layersOfTypes, looseTexts } from "./scan.js";
import { freshKey, type LiveFigure, userLayers } from "./live-figure.js";

/** The markers in the boundary that look like the figure's own but are not among them. */
export function strayMarkers(live: LiveFigure): SceneNode[] {
  const { boundary, space, liveTerms, resting } = live;
  const anchors = new Set(present([...liveTerms, ...resting].map(anchorLayer)));
  const markers = [...anchors].filter((anchor) => isMarker(anchor, Math.max(space.width, space.height)));
  const likenesses = new Set(markers.map(likenessOf));
  const candidates = layersOfTypes(boundary, new Set(markers.map(({ type }) => type)));
  const strays = candidates.filter((node) => !anchors.has(node) && likenesses.has(likenessOf(node)));
  return withoutInsets(live, strays);
}

/** Selecting the boundary of a figure that had all its markers labeled picks up new ones, with any free text. */
function newcomers(live: LiveFigure, isNew: (node: SceneNode) => boolean): SceneNode[] {
  const markers = live.stored?.record.complete === true ? strayMarkers(live).filter(isNew) : [];
  if (markers.length === 0) return [];
  const texts = looseTexts(live.boundary);
  return [...markers, ...withoutInsets(live, texts.filter(isNew))];
}

/**
 * Whether an unpaired layer should get a label, because others like it in the figure have one. If not, it was only
 * clicked on.
 */
function standsAlone({ anchor }: LayerPair, { liveTerms }: LiveFigure, extent: number): boolean {
  if (anchor === null) return liveTerms.some((liveTerm) => anchorLayer(liveTerm) === null);
  return liveTerms.some(follows) || (isMarker(anchor, extent) && isNamed(anchor));
}

/** The selected layers that are new to the figure. Its containers and its background are not candidates. */
function strangers(live: LiveFigure, selection: readonly SceneNode[], extent: number): SceneNode[] {
  const { boundary, liveTerms } = live;
  const labels = new Set(liveTerms.map(({ label }) => label));
  const known = new Set([boundary, ...userLayers(live), ...live.parts.values()].flatMap(lineageOf));
  const isNew = (node: SceneNode): boolean => !known.has(node) && !lineageOf(node).some((at) => labels.has(at));
  const selected = selection.filter(isNew).flatMap((node) => unpack(node, extent));
  const found = [...selected, ...(selection.includes(boundary) ? newcomers(live, isNew) : [])];
  const points = found.length > 0 ? liveTerms.map(anchorPoint) : [];
  return found.filter((node) => points.length < 2 || !covers(node, points));
}

/** The markers that were selected a moment ago, and may be waiting for the text that is selected now. */
async function waitingMarkers({ pairs, anchors }: Proposal, extent: number): Promise<SceneNode[]> {
  const layers = await layersById([...anchors, ...present(pairs.map(({ anchorId }) => anchorId))]);
  return layers.filter((node) => isMarker(node, extent));
}

/**
 * Pairs the new layers. Text that belongs to the design does not become a label; if the user selected it, it is a part
 * to label.
 */
function pairNewLayers(
  layers: readonly SceneNode[],
  { boundary, space }: LiveFigure,
  selection: readonly SceneNode[],
): ReturnType<typeof pairLayers> {
  const extent = Math.max(space.width, space.height);
  const likely = pairLayers(layers, extent);
  const selected = !selection.includes(boundary);
  const design = designText({ pairs: likely.pairs, unpaired: likely.unpaired.anchors, frame: boundary, selected });
  if (design.size === 0) return likely;
  const { pairs, unpaired } = pairLayers(
    layers.filter((node) => !design.has(node)),
    extent,
  );
  return { pairs: [...pairs, ...asAnchors(selected ? [...design] : [])], unpaired };
}

function withFreshKeys(proposal: Proposal, live: LiveFigure): Proposal {
  return { ...proposal, pairs: proposal.pairs.map((one) => ({ ...one, key: freshKey(one.key, live) })) };
}

/** A new pair stays in the figure. An unpaired layer is in the figure only while it is selected. */
export async function addLayers(intent: Intent, live: LiveFigure, selection: readonly SceneNode[]): Promise<Intent> {
  const extent = Math.max(live.space.width, live.space.height);
  const fresh = strangers(live, selection, extent);
  if (fresh.length === 0) return { ...intent, passing: NOTHING };

  const waiting = fresh.every(({ type }) => type === "TEXT") ? await waitingMarkers(intent.passing, extent) : [];
  const reselected = [...live.unpaired.anchors, ...live.unpaired.texts].filter((node) => selection.includes(node));
  const { pairs, unpaired } = pairNewLayers([...new Set([...fresh, ...waiting, ...reselected])], live, selection);
  const fates = bucket(pairs, (pair) =>
    layersOf(pair).length === 2 ? "joins" : standsAlone(pair, live, extent) ? "passes" : "waits",
  );
  const idle = fates.get("waits") ?? [];
  const passing = propose(fates.get("passes") ?? [], {
    anchors: [...unpaired.anchors, ...present(idle.map(({ anchor }) => anchor))],
    labels: [...unpaired.labels, ...present(idle.map(({ label }) => label))],
  });
  const joining = propose(fates.get("joins") ?? [], { anchors: [], labels: [] });
  return {
    ...intent,
    chosen: merge(intent.chosen, withFreshKeys(joining, live)),
    passing: withFreshKeys(passing, live),
  };
}
