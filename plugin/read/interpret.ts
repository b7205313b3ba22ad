// What a selection would be as a new figure.
import { foldName } from "../../figure/text/names.js";
import { centreOf } from "../canvas/geometry.js";
import { textsOf } from "../canvas/text.js";
import { ancestorsOf, childrenOf, present } from "../canvas/tree.js";
import { boundariesFor, holdsOnly } from "./boundary.js";
import { areMarked, designText } from "./evidence.js";
import type { TextRole } from "./intent.js";
import type { Interpretation } from "./interpretation.js";
import { longerSideOf, isMarker, isMovable } from "./kinds.js";
import { withOldLeaders } from "./old-leaders.js";
import type { Candidates } from "./pair.js";
import { isPicture, selectedBy, type Selected } from "./selection.js";
import { asAnchors, layersOf, type LayerPair, pairLayers } from "./propose.js";
import { annotatedIn, looseTexts, namedLayersOf } from "./scan.js";

const NONE_UNPAIRED: Candidates = { anchors: [], labels: [] };

/** A selection, with its layers paired as if all their text were labels. */
interface Sorted extends Selected {
  likely: Pick<Interpretation, "pairs" | "unpaired">;
  /** The text in a scanned frame that could move. */
  loose: SceneNode[];
  /** Its layers that have annotations, and so make it a design. */
  annotated: SceneNode[];
}

function withBoundary(found: Omit<Interpretation, "boundary" | "boundaries">, frame: SceneNode | null): Interpretation {
  const layers = found.pairs.map((pair) => layersOf(pair)[0]);
  if (layers.length === 0) return { ...found, boundaries: [], boundary: frame ?? undefined };
  const labels = new Set(present(found.pairs.map(({ label }) => label)));
  const boundaries = boundariesFor({ layers, points: layers.map(centreOf), labels }, frame === null);
  const isBoundary = frame !== null && frame.type !== "SECTION" && !holdsOnly(frame, labels);
  return { ...found, boundaries, boundary: isBoundary ? frame : boundaries[0] };
}

function movedBy(pairs: readonly LayerPair[]): SceneNode[] {
  return present(pairs.map(({ label }) => label)).filter(isMovable);
}

/** If no markers were placed for the texts, each text is anchored at the spot where it was typed. */
function pairsAsLabels({ layers, frame, scanned, extent, likely, loose }: Sorted, forced: boolean): Sorted["likely"] {
  const moved = movedBy(likely.pairs);
  if (forced) return moved.length === 0 ? pairLayers(loose, extent) : likely;
  if (!scanned || frame === null || moved.length === 0 || areMarked(likely.pairs, frame)) return likely;
  const typed = layers.filter((node) => node.type === "TEXT" && isMovable(node));
  return pairLayers(typed, extent);
}

/** Pairs the selection's texts as labels. Unless `forced`, texts that appear to belong to the design are left out. */
function asLabels(sorted: Sorted, forced: boolean): Interpretation {
  const { layers, frame, scanned, loose } = sorted;
  const guess = withBoundary(pairsAsLabels(sorted, forced), frame);
  const { boundary, pairs, unpaired } = guess;
  const [largest] = layers.filter(({ type }) => type !== "TEXT").sort((a, b) => longerSideOf(b) - longerSideOf(a));
  const scope = boundary ?? largest;
  const led = scope === undefined ? guess : withOldLeaders(guess, [...loose, ...layers], scope, scanned);
  if (forced || boundary === undefined || led.pairs.some(({ old }) => old !== undefined)) return led;
  const design = designText({ pairs, unpaired: unpaired.anchors, frame: boundary, selected: !scanned });
  const left = pairs.filter(({ label }) => label !== null && design.has(label));
  return {
    ...led,
    pairs: pairs.filter((pair) => !left.includes(pair)),
    unpaired: {
      anchors: [...unpaired.anchors, ...present(left.map(({ anchor }) => anchor))],
      labels: [...unpaired.labels, ...design],
    },
  };
}

/** The parts of a design whose names say more than the design does. A text that the user picked out by hand counts as one. */
function tellingParts(pairs: readonly LayerPair[], { layers, frame, scanned, extent }: Sorted): LayerPair[] {
  const [parent] = layers.slice(0, 1).flatMap(ancestorsOf);
  const isWhole = scanned || (parent !== undefined && childrenOf(parent).every((child) => layers.includes(child)));
  const said = new Set((frame === null ? layers : [frame]).flatMap(textsOf).map((text) => foldName(text.characters)));
  const repeats = (node: SceneNode): boolean => !isMarker(node, extent) && said.has(foldName(node.name));
  const telling = pairs.filter(({ anchor, label }) => anchor === null || label !== null || !repeats(anchor));
  // Texts are labeled by the names of their layers only among other parts.
  const hasParts = telling.some(({ anchor, label }) => label !== null || anchor?.type !== "TEXT");
  return isWhole && hasParts ? telling : scanned ? [] : [...pairs];
}

/** No text moves: each part gets a label of its own, from its annotation or its name. */
function asDesign(sorted: Sorted): Interpretation {
  const { layers, frame, scanned, likely, annotated } = sorted;
  if (annotated.length > 0) return withBoundary({ pairs: asAnchors(annotated), unpaired: NONE_UNPAIRED }, frame);
  const found =
    movedBy(likely.pairs).length === 0
      ? likely
      : { pairs: asAnchors(scanned && frame ? namedLayersOf(frame) : layers), unpaired: NONE_UNPAIRED };
  // If a frame has only one part, that part is its picture, whatever its name.
  const [only] = found.pairs.length === 1 && scanned ? layersOf(found.pairs[0]) : [];
  return withBoundary(
    only !== undefined && isPicture(only)
      ? { pairs: [], unpaired: NONE_UNPAIRED }
      : { ...found, pairs: tellingParts(found.pairs, sorted) },
    frame,
  );
}

/** Null if there is nothing to label. `role` overrules the evidence on what the text is. */
export function interpret(selection: readonly SceneNode[], role?: TextRole): Interpretation | null {
  const selected = selectedBy(selection);
  const { layers, frame, scanned } = selected;
  if (frame === null && selection.length === 1 && layers[0] === selection[0] && isPicture(selection[0])) {
    return { pairs: [], unpaired: NONE_UNPAIRED, boundaries: [], boundary: selection[0] };
  }
  const likely = pairLayers(layers, selected.extent);
  const [loose, annotated] = scanned && frame !== null ? [looseTexts(frame), annotatedIn(frame)] : [[], []];
  const sorted = { ...selected, likely, loose, annotated };
  const isDesign = role === undefined ? annotated.length > 0 : role === "design";
  const evident = isDesign ? null : asLabels(sorted, false);
  const labeled = role === "labels" && movedBy(evident?.pairs ?? []).length === 0 ? asLabels(sorted, true) : evident;
  const found =
    labeled && movedBy(labeled.pairs).length > 0 ? labeled : { ...asDesign(sorted), doubts: labeled?.doubts };
  if (found.pairs.length === 0 && (found.boundary === undefined || found.boundary.type === "SECTION")) return null;
  const moves = movedBy(found.pairs).length > 0;
  const hasText = moves || movedBy(likely.pairs).length > 0 || loose.length > 0;
  return hasText
    ? { ...found, origin: { selection: selection.map(({ id }) => id), text: moves ? "labels" : "design" } }
    : found;
}
