// Finds the anchors and labels in a frame that was selected as a whole, without visiting each stroke of its drawing.
import { bucket } from "../../figure/bucket.js";
import { foldName } from "../../figure/text/names.js";
import { wordsOf } from "../canvas/text.js";
import { ancestorsOf, childrenOf, descendants, isHidden, isInFlow, isWithin } from "../canvas/tree.js";
import { isAnnotated } from "./annotations.js";
import {
  badgeOf,
  longerSideOf,
  holdsText,
  isBlank,
  isCouple,
  isMarker,
  isMovable,
  isNamed,
  isWrapper,
  likenessOf,
} from "./kinds.js";

/** If there are more layers of one type than this, they are taken as strokes of the drawing. */
const TYPE_LIMIT = 2500;

/** If there are more layers than this, they are not taken as the parts of a design. */
const PART_LIMIT = 60;

const SHAPES = ["ELLIPSE", "RECTANGLE", "POLYGON", "STAR", "VECTOR", "BOOLEAN_OPERATION", "SHAPE_WITH_TEXT"] as const;
const CONTAINERS = ["INSTANCE", "FRAME", "GROUP"] as const;

export function layersOfTypes(frame: SceneNode, types: Iterable<SceneNode["type"]>): SceneNode[] {
  return [...types].map((type) => descendants(frame, [type])).flatMap((all) => (all.length > TYPE_LIMIT ? [] : all));
}

/** Of layers that lie in each other, only the outermost. */
function outermost(nodes: readonly SceneNode[]): SceneNode[] {
  const all = new Set(nodes);
  return [...all].filter((node) => !ancestorsOf(node).some((ancestor) => all.has(ancestor)));
}

/** The markers that were most likely put there for this many labels: circles, or copies of one small shape. */
function markerFamily(markers: readonly SceneNode[], labels: number): SceneNode[] {
  const dots = markers.filter(({ type, width, height }) => type === "ELLIPSE" && Math.abs(width - height) < 1);
  const round = [dots, ...bucket(dots, likenessOf).values(), ...bucket(dots, (dot) => dot.parent).values()];
  const misfit = ({ length }: SceneNode[]): number => Math.abs(Math.log(length / labels));
  const families = [
    ...round.filter(({ length }) => length >= labels / 2 && length <= labels * 4),
    ...[...bucket(markers, likenessOf).values()].filter((family) => family.length > 1 && misfit(family) < 0.3),
  ];
  return families.sort((a, b) => misfit(a) - misfit(b))[0] ?? [];
}

function anchorsFor(labels: readonly SceneNode[], frame: SceneNode): SceneNode[] {
  if (labels.length === 0) return [];
  const labelSet = new Set(labels);
  const layers = layersOfTypes(frame, [...SHAPES, ...CONTAINERS]).filter(
    (node) => !labelSet.has(node) && !ancestorsOf(node).some((ancestor) => labelSet.has(ancestor)),
  );
  const byName = bucket(layers.filter(isNamed), (node) => foldName(node.name));
  const couples = new Set(
    [...new Set(labels.map((label) => ancestorsOf(label)[0]))].filter((at) => at && isCouple(at)),
  );
  const partners = labels.map((label) => {
    const [parent] = ancestorsOf(label);
    if (parent !== frame && couples.has(parent)) return childrenOf(parent).filter((child) => child !== label);
    return (byName.get(foldName(wordsOf(label))) ?? []).filter((node) => !isWithin(label, node));
  });
  const known = new Set(partners.flat());
  const extent = longerSideOf(frame);
  const markers = outermost(layers.filter((node) => known.has(node) || isMarker(node, extent)));
  // A dot that an auto-layout has placed is a bullet or a status light.
  const others = markers.filter((node) => !known.has(node) && !isInFlow(node));
  // Markers like those that have a partner are anchors too, even if no label is left for them.
  const likenesses = new Set([...known].map(likenessOf));
  const alike = others.filter((node) => likenesses.has(likenessOf(node)));
  const lonely = partners.filter(({ length }) => length === 0).length;
  return outermost([...known, ...(alike.length > 0 || lonely === 0 ? alike : markerFamily(others, lonely))]);
}

/** The largest set of same-sized dots that each have their own name. */
function namedDots(frame: SceneNode): SceneNode[] {
  const dots = layersOfTypes(frame, ["ELLIPSE"]).filter(
    (node) => isNamed(node) && isMarker(node, longerSideOf(frame)) && !isInFlow(node),
  );
  const families = [...bucket(dots, likenessOf).values()].filter(
    (family) => 2 * bucket(family, ({ name }) => foldName(name)).size > family.length + 1,
  );
  return families.sort((a, b) => b.length - a.length)[0] ?? [];
}

/** The named parts of a design, below any wrappers and without its background. */
export function namedLayersOf(frame: SceneNode): SceneNode[] {
  const children = childrenOf(frame);
  if (children.length === 1 && "children" in children[0]) return namedLayersOf(children[0]);
  if (children.length > PART_LIMIT) return [];
  const area = frame.width * frame.height;
  return children.filter((child) => !isHidden(child) && isNamed(child) && child.width * child.height < 0.9 * area);
}

/**
 * The layers in a frame that have a Dev Mode annotation. Vectors are many, so they are checked only if some other layer
 * has one.
 */
export function annotatedIn(frame: SceneNode): SceneNode[] {
  const among = (types: SceneNode["type"][]): SceneNode[] =>
    layersOfTypes(frame, types).filter((node) => isAnnotated(node) && !isHidden(node));
  const found = among(["FRAME", "INSTANCE", "COMPONENT", "TEXT", "RECTANGLE", "ELLIPSE"]);
  return found.length === 0 ? [] : [...found, ...among(["VECTOR", "LINE", "POLYGON", "STAR"])];
}

/** The text in a frame that could be moved without changing anything else. */
export function looseTexts(frame: SceneNode): SceneNode[] {
  return layersOfTypes(frame, ["TEXT"]).filter((text) => !isBlank(text) && !isHidden(text) && isMovable(text));
}

/** The layers that the user would have selected. `beside` are labels that were selected along with the frame. */
export function scanFrame(frame: SceneNode, beside: readonly SceneNode[]): SceneNode[] {
  const texts = descendants(frame, ["TEXT", "STICKY", "SHAPE_WITH_TEXT"]).filter(
    (text) => holdsText(text) && !isBlank(text),
  );
  const labels = outermost(texts.map((text) => badgeOf(text, frame) ?? text));
  // Dots that are named in the layer list are labeled by those names. The few texts in such a frame are taken as
  // titles.
  const named = beside.length === 0 ? namedDots(frame) : [];
  if (named.length > 2 * labels.length) {
    const names = new Set(named.map(({ name }) => foldName(name)));
    if (!labels.some((label) => names.has(foldName(wordsOf(label))))) return named;
  }
  // Text in the artwork counts only where there is no other: lettering on a drawing, or the words on a button.
  const movable = [...labels.filter(isMovable), ...beside];
  const anchors = anchorsFor(movable.length > 0 ? movable : labels, frame);
  const free = movable.filter(({ type }) => type === "TEXT");
  if (free.length > 0 && anchors.length > 0) return [...anchors, ...movable];
  // Badges and fixed text are labels only if nearly all have a marker. Otherwise this is a design with a dot or two.
  const candidates = movable.length > 0 ? movable : labels;
  const markers = anchors.filter((node) => isMarker(node, longerSideOf(frame)));
  if (markers.length > 0.7 * candidates.length) return [...markers, ...candidates];

  const typedOn = (label: SceneNode): boolean =>
    ancestorsOf(label).every((ancestor) => isWithin(frame, ancestor) || isWrapper(ancestor));
  const typed = free.filter((label) => beside.includes(label) || typedOn(label));
  // If there is as much text on buttons and fields as free text, the free text is a design's heading and small print.
  const isDesign = beside.length === 0 && 2 * typed.length <= labels.length;
  const parts = typed.length === 0 || isDesign ? namedLayersOf(frame) : [];
  return parts.length > typed.length ? parts : typed;
}
