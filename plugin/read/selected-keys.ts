// The selection on the canvas, in the panel's terms and back.
import { lineageOf, figmaPageOf, present } from "../canvas/tree.js";
import { numberPart } from "../record/tags.js";
import type { Key } from "../../figure/model/settings.js";
import { anchorLayer, layersOfLiveTerm, lineParts, type LiveTerm } from "./live-term.js";
import type { LiveFigure } from "./live-figure.js";

function layersFor(liveTerm: LiveTerm, { parts }: LiveFigure): SceneNode[] {
  const drawn = [...lineParts(liveTerm), numberPart(liveTerm.key)];
  return [...layersOfLiveTerm(liveTerm), ...liveTerm.old, ...present(drawn.map((part) => parts.get(part)))];
}

/** The terms that have a layer selected, or something within one. */
export function selectedKeys(live: LiveFigure): Key[] {
  const keys = new Map(
    live.liveTerms.flatMap((liveTerm) => layersFor(liveTerm, live).map((node) => [node, liveTerm.key])),
  );
  const nearest = (node: SceneNode): Key | undefined => present(lineageOf(node).map((at) => keys.get(at)))[0];
  const selected = new Set(figma.currentPage.selection.map(nearest));
  return live.liveTerms.map(({ key }) => key).filter((key) => selected.has(key));
}

export function layersToSelect({ liveTerms }: LiveFigure, keys: readonly Key[]): SceneNode[] {
  const wanted = new Set(keys);
  return liveTerms
    .filter(({ key }) => wanted.has(key))
    .flatMap((liveTerm) => present([anchorLayer(liveTerm), liveTerm.label]))
    .filter((node) => figmaPageOf(node) === figma.currentPage);
}
