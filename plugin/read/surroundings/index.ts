// Reads the picture: what labels and leaders must keep clear of, and where on a shape a leader may start.
import type { Figure, Term } from "../../../figure/model/figure.js";
import { boxOf, tidyBox } from "../../canvas/geometry.js";
import { nameOf } from "../../canvas/text.js";
import { lineageOf } from "../../canvas/tree.js";
import type { LiveFigure } from "../live-figure.js";
import { layersAround } from "./neighbours.js";
import { findObstacles } from "./obstacles.js";
import { framesWithin } from "./panels.js";
import { insidesOfShapes } from "./shapes.js";
import { type Sighting, surveyOf } from "./survey.js";
import { titleHeightOf } from "./title.js";

type Surrounded = Pick<Figure, "terms" | "obstacles" | "neighbours" | "artboard" | "panels">;

/** The layers beside a figure, nearest first. */
export function neighboursOf(live: LiveFigure): Sighting[] {
  return layersAround(surveyOf(live)).beside;
}

/** `terms` describe the live figure's terms. `avoided` are the layers that the user asked to keep clear of. */
export function withSurroundings(terms: readonly Term[], live: LiveFigure, avoided: readonly SceneNode[]): Surrounded {
  const survey = surveyOf(live);
  const { beside, upon } = layersAround(survey);
  const { found, iconSize, landmarks } = findObstacles(survey, upon);
  const asked = avoided.flatMap((node) => {
    const box = survey.shown(node);
    return box === null ? [] : [{ node, box }];
  });
  const neighbours = [...asked, ...beside.filter(({ node }) => !avoided.includes(node))];
  const artboard = lineageOf(live.boundary)
    .filter((node) => "clipsContent" in node)
    .pop();
  const boxes = found.map(({ box }) => tidyBox(box));
  const insides = insidesOfShapes(survey, iconSize);
  const panels = framesWithin(survey, landmarks);
  return {
    terms: terms.map((term, at) => {
      const { anchor, label } = live.liveTerms[at];
      const inside = !Array.isArray(anchor) && insides.get(anchor);
      const titleHeight = label && titleHeightOf(label);
      return {
        ...term,
        ...(inside && { anchor: { ...term.anchor, ...inside } }),
        ...(titleHeight ? { label: { ...term.label, titleHeight } } : {}),
      };
    }),
    // Remove duplicate boxes, such as those of a control and its background.
    obstacles: [...new Map(boxes.map((box) => [JSON.stringify(box), box])).values()],
    neighbours: neighbours.map(({ node, box }) => ({ id: node.id, name: nameOf(node), box: tidyBox(box) })),
    ...(panels.length > 0 && { panels }),
    ...(artboard && { artboard: tidyBox(boxOf(artboard, survey.fromPage)) }),
  };
}
