// Anchors that are shapes of a drawing, such as an organ. Their leaders start inside them; a control's stops at its edge.
import { areaOf, grow } from "../../../figure/geometry.js";
import { insidePoints, type Shape, visibleRegion } from "../../../figure/picture/inside.js";
import type { Term } from "../../../figure/model/figure.js";
import { tidyPoint } from "../../canvas/geometry.js";
import { fillsOf } from "../../canvas/paint.js";
import { shapeOf } from "../../canvas/shape.js";
import { bottomFirst, childrenOf, descendants, isInFlow, isMask, isWithin } from "../../canvas/tree.js";
import { longerSideOf, isWrapper } from "../kinds.js";
import { common, type Sighting, type Survey } from "./survey.js";

type Insides = Pick<Term["anchor"], "inside" | "region">;

const SHAPES: SceneNode["type"][] = ["VECTOR", "BOOLEAN_OPERATION", "ELLIPSE", "POLYGON", "STAR", "LINE"];
/** Further anchors stay boxes. */
const MOST_ANCHORS = 120;
/** Layers looked at, from the top down, for what hides the anchors. */
const BUDGET = 1000;
/** Of the layers that make up a shape, and of those that hide it, only the largest count. */
const LARGEST = 8;

function isShape(node: SceneNode, iconSize: number): boolean {
  if (longerSideOf(node) <= iconSize || isInFlow(node)) return false;
  if (SHAPES.includes(node.type)) return !fillsOf(node).some(({ type }) => type === "IMAGE");
  const isDesign = (): boolean => descendants(node, ["TEXT", "INSTANCE"]).length > 0;
  return isWrapper(node) && !isDesign() && descendants(node, SHAPES).length > 0;
}

function isOpaque(node: SceneNode): boolean {
  return fillsOf(node).some(({ type, opacity = 1 }) => type !== "IMAGE" && opacity > 0.7);
}

function largest(sightings: Sighting[], size: (sighting: Sighting) => number): Sighting[] {
  return sightings.sort((a, b) => size(b) - size(a)).slice(0, LARGEST);
}

/** The layers that a shape is made of. */
function piecesOf(node: SceneNode, { shown }: Survey): Sighting[] {
  const layers = SHAPES.includes(node.type) ? [node] : descendants(node, [...SHAPES, "RECTANGLE"]).slice(0, 60);
  const pieces = layers.flatMap((piece) => {
    const box = isMask(piece) || piece.parent?.type === "BOOLEAN_OPERATION" ? null : shown(piece);
    return box === null ? [] : [{ node: piece, box }];
  });
  return largest(pieces, ({ box }) => areaOf(grow(box, 1)));
}

/** The opaque layers from the top down, and for each anchor how many of them lie above it. */
function stackOver(
  anchors: readonly SceneNode[],
  survey: Survey,
): { stack: Sighting[]; above: Map<SceneNode, number> } {
  const { boundary, shown } = survey;
  const stack: Sighting[] = [];
  const above = new Map<SceneNode, number>();
  let budget = BUDGET;
  const visit = (node: SceneNode, hides: boolean): void => {
    if (anchors.includes(node)) above.set(node, stack.length);
    const box = shown(node);
    if (box === null) return;
    const children = node.type === "BOOLEAN_OPERATION" ? [] : childrenOf(node);
    // What a mask lets through is not known, so nothing masked is taken to hide anything.
    const solid = hides && !("opacity" in node && node.opacity <= 0.7) && !children.slice(0, 1).some(isMask);
    for (let at = children.length - 1; at >= 0 && budget-- > 0 && above.size < anchors.length; at--) {
      visit(children[at], solid);
    }
    if (solid && budget > 0 && above.size < anchors.length && isOpaque(node)) stack.push({ node, box });
  };
  const roots = bottomFirst([boundary, ...anchors.filter((anchor) => !isWithin(anchor, boundary))]);
  for (const root of roots.reverse()) visit(root, true);
  return { stack, above };
}

/** For each anchor that is a shape, its visible part and points well inside that. */
export function insidesOfShapes(survey: Survey, iconSize: number): Map<SceneNode, Insides> {
  const anchors = survey.anchors.filter((node) => isShape(node, iconSize)).slice(0, MOST_ANCHORS);
  const points = new Map<SceneNode, Insides>();
  if (anchors.length === 0) return points;
  const { stack, above } = stackOver(anchors, survey);
  const known = new Map<SceneNode, Shape>();
  const shape = ({ node }: Sighting): Shape => {
    const found = known.get(node) ?? shapeOf(node, survey.fromPage);
    known.set(node, found);
    return found;
  };
  for (const anchor of anchors) {
    const box = survey.shown(anchor);
    if (box === null) continue;
    const hiding = (cover: Sighting): number => areaOf(common(cover.box, box));
    const over = stack.slice(0, above.get(anchor)).filter((cover) => hiding(cover) > 0);
    const covers = largest(
      over.filter(({ node }) => !isWithin(node, anchor)),
      hiding,
    );
    const pieces = piecesOf(anchor, survey).map(shape);
    const whole = { regions: pieces.flatMap(({ regions }) => regions), lines: pieces.flatMap(({ lines }) => lines) };
    const hidden = covers.flatMap((cover) => shape(cover).regions);
    const inside = insidePoints(whole, grow(box, 0.5), hidden).map(tidyPoint);
    const region = visibleRegion(whole, grow(box, 0.5), hidden).map((ring) => ring.map(tidyPoint));
    if (inside.length > 0) points.set(anchor, { inside, ...(region.length > 0 && { region }) });
  }
  return points;
}
