// A figure that its author has labeled, as plain data for the panel to mend.
import { distanceToBox } from "../../figure/geometry.js";
import { readLabels } from "../../figure/recognise/read-labels.js";
import type { Scene } from "../../figure/scene/scene.js";
import { sizeOf } from "../canvas/geometry.js";
import { typographyOf } from "../canvas/text.js";
import { isInFlow, isInInstance } from "../canvas/tree.js";
import type { Drawn } from "../messages.js";
import { mendedLayers } from "../record/mended.js";
import { isBeside } from "./evidence.js";
import type { Intent } from "./intent.js";
import { isMarker } from "./kinds.js";
import type { LiveFigure } from "./live-figure.js";
import { anchorLayer } from "./live-term.js";
import { layersOfTypes } from "./scan.js";
import { readScene } from "./scene.js";

/** A line that ends within this many ems of a text was drawn with that text in mind. */
const NEAR = 2;

/**
 * Whether the texts belong to the lines, as in a tree, a molecule or a flow chart. Texts that were typed on a picture to
 * say where their labels should point have no lines of their own.
 */
function isDiagram({ texts, shapes }: Scene<SceneNode>): boolean {
  const ends = shapes
    .flatMap(({ subpaths }) => subpaths)
    .flatMap(({ points, closed }) => (closed ? [] : [points[0], points[points.length - 1]]));
  const tied = texts.filter(({ box, size }) => ends.some((end) => distanceToBox(end, box) < NEAR * size));
  return tied.length > 2 && 2 * tied.length >= texts.length;
}

/** Whether the user has put a marker beside most texts, and so is asking for leaders. */
function isMarked({ liveTerms, space }: LiveFigure): boolean {
  const marked = liveTerms.filter((liveTerm) => {
    const [anchor, { label }] = [anchorLayer(liveTerm), liveTerm];
    return anchor && isMarker(anchor, Math.max(space.width, space.height)) && (!label || isBeside({ anchor, label }));
  });
  return 2 * marked.length > liveTerms.length;
}

function withIds({ shapes, texts, pictures }: Scene<SceneNode>): Scene<string> {
  return {
    shapes: shapes.map(({ source, parent, spoken, ...shape }) => ({
      ...shape,
      source: source.id,
      ...(parent && { parent: parent.id }),
      ...(spoken && { spoken: { source: spoken.source.id, words: spoken.words } }),
    })),
    texts: texts.map(({ source, lines, ...text }) => ({
      ...text,
      source: source.id,
      ...(lines && { lines: lines.map((line) => ({ ...line, source: source.id })) }),
    })),
    pictures: pictures.map(({ source, box }) => ({ source: source.id, box })),
  };
}

/** Null for a figure that is ours already, and for one that is waiting to be labeled. */
export function readDrawn(intent: Intent, live: LiveFigure): Omit<Drawn, "figure" | "revision"> | null {
  const { boundary, space, stored, liveTerms } = live;
  const hasLeaders = liveTerms.some(({ old }) => old.length > 0);
  if (stored !== null || (!hasLeaders && isMarked(live))) return null;
  const own = liveTerms.flatMap(({ label, old }) => [label, ...old]).filter((node) => node?.type === "TEXT");
  const layers = [...new Set([...layersOfTypes(boundary, ["TEXT"]), ...own])];
  const isDesign = 2 * layers.filter((node) => isInFlow(node) || isInInstance(node)).length > layers.length;
  // Texts that were picked out by hand are meant to be labeled.
  const isWhole = intent.origin?.selection.includes(boundary.id) ?? true;
  if (!hasLeaders && (isDesign || !isWhole || !("children" in boundary))) return null;

  const scene = readScene(boundary, layers, space.fromPage);
  const isMended = mendedLayers(boundary).length > 0;
  const isLed = (): boolean => readLabels(scene).some(({ leaders, isSure }) => leaders.length > 0 && isSure);
  if (!hasLeaders && !isMended && !isDiagram(scene) && !isLed()) return null;
  const texts = scene.texts.flatMap(({ source }): Drawn["texts"] =>
    source.type === "TEXT" ? [[source.id, typographyOf(source)]] : [],
  );
  return { scene: withIds(scene), page: { x: 0, y: 0, ...sizeOf(space) }, texts, isMended };
}
