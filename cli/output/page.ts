// The drawing on its page, over the artwork, as an SVG document.
import { drawingBounds } from "../../figure/draw/drawing.js";
import { printedBox } from "../../figure/draw/printed.js";
import { textBounds, textElement } from "../../figure/draw/svg-text.js";
import { element, markupOf, round, startTag, styleOf, type SvgElement } from "../../figure/draw/svg-tree.js";
import { svgLayers } from "../../figure/draw/svg.js";
import { boundsOf, enclose, grow } from "../../figure/geometry.js";
import {
  type Drawing,
  isLabel,
  isLeader,
  isPath,
  isShownText,
  type Mark,
  type TextMark,
} from "../../figure/model/drawing.js";
import { isQuiz } from "../../figure/model/uses.js";
import { statedFrame } from "../../figure/plan/frame.js";
import { PIXELS_PER } from "../../figure/scene/svg/lengths.js";
import { oneLine } from "../../figure/text/wrap.js";
import type { Box } from "../../src/index.js";
import { anonymous } from "../artwork/anonymous.js";
import type { Artwork } from "../artwork/artwork.js";
import type { Fonts } from "../font.js";
import { embedFonts } from "../fonts/embed.js";
import type { Labeled } from "../solve.js";
import { withPresentation } from "./presentation.js";

export interface Paper {
  artwork: Artwork | undefined;
  fonts: Fonts;
  isClear: boolean;
  /** One, unless the figure keeps the units of a labeled drawing, or the pixels of a picture that has a resolution. */
  pixelsPerUnit?: number;
  /** For a figure that has a size on paper: the unit in which that is stated. */
  unit?: string;
  /** What was asked of its pixels: so many to a unit of the figure, or to the inch. */
  scale?: number;
  dpi?: number;
}

function widened(box: Box, width: number): Box {
  return box.width < width ? { ...box, x: box.x - (width - box.width) / 2, width } : box;
}

/** The drawing with an em to spare round its text, in whole pixels. A `page` that was given is not widened for that. */
export function outputBox({ canvas, plan, drawing, fit }: Labeled, { measure }: Fonts): Box {
  if (fit) return widened(printedBox(drawing, canvas, measure), fit.width);
  const [frame, { options }] = [statedFrame(plan.figure), plan.stated];
  const texts = drawing.filter(isShownText).map((text) => textBounds(text, measure));
  const paths = drawing.filter(isPath);
  const shapes = paths.filter(({ closed }) => closed).map(({ points }) => boundsOf(points));
  const spared = grow(enclose([frame, ...texts, ...shapes]), plan.metrics.em);
  const lines = drawingBounds(paths, frame);
  const { x, y, width, height } = enclose([canvas, lines, ...(options?.page ? [options.page, ...texts] : [spared])]);
  const [left, top] = [Math.floor(x), Math.floor(y)];
  return { x: left, y: top, width: Math.ceil(x + width) - left, height: Math.ceil(y + height) - top };
}

/** The solver keeps labels on the page, but knows nothing of what is drawn beside them. */
export function overflowOf(labeled: Labeled, fonts: Fonts): string[] {
  const [{ canvas }, { options }] = [labeled, labeled.plan.stated];
  if (!options?.page || labeled.fit) return [];
  const [drawn, allowed] = [outputBox(labeled, fonts), enclose([options.page, canvas])];
  const excess = Math.max(drawn.width - allowed.width, drawn.height - allowed.height);
  // Rounding outward adds up to a pixel at each end.
  if (excess <= 2) return [];
  return [
    `The drawing is ${drawn.width} × ${drawn.height} px, which is larger than the page. ` +
      "A legend, and labels with a given size or a pinned point can reach past it.",
  ];
}

/** In the order of the file, so that a small change to a layout is a small change to its SVG. */
function inFileOrder({ plan, drawing }: Labeled): Drawing {
  // That order would be a hint in a quiz.
  if (isQuiz(plan.style)) return drawing;
  const places = new Map(plan.figure.terms.map(({ key }, at) => [key, at]));
  const placeOf = (mark: Mark): number =>
    isLabel(mark) || isLeader(mark) ? (places.get(mark.owner) ?? 0) : places.size;
  return [...drawing].sort((a, b) => placeOf(a) - placeOf(b));
}

/** Artwork is scaled to fit its box. Without any, a faint outline shows where it would be. */
function artworkMarkup({ canvas, plan }: Labeled, artwork: Artwork | undefined): string {
  const { x, y, width, height } = canvas;
  if (artwork) {
    const holder = element("svg", { x, y, width, height, viewBox: `0 0 ${artwork.width} ${artwork.height}` });
    return `${startTag(holder)}${isQuiz(plan.style) ? anonymous(artwork.markup) : artwork.markup}</svg>`;
  }
  const { color, weight } = plan.metrics;
  const style = styleOf({ fill: "none", stroke: color, "stroke-opacity": 0.2, "stroke-width": weight });
  return markupOf(withPresentation(element("rect", { x, y, width, height, style })));
}

/** For a PNG, `painted` enlarges the page and sets its text. */
export function svgOf(
  labeled: Labeled,
  { artwork, fonts, isClear, pixelsPerUnit = 1, unit }: Paper,
  painted?: { scale: number; outline: (text: TextMark) => SvgElement | undefined },
): string {
  const { plan } = labeled;
  const { name } = plan.figure.boundary;
  const page = outputBox(labeled, fonts);
  const { sheets, stackOf } = painted ? { ...fonts, sheets: [] } : embedFonts(labeled.drawing, fonts);
  const layers = svgLayers(inFileOrder(labeled), fonts.measure, {
    softHalos: plan.stated.unstyled === true,
    setText: (text) => painted?.outline(text) ?? textElement(text, stackOf),
  });
  const [width, height] = [page.width, page.height].map((length) => {
    if (unit === undefined) return Math.ceil(length * (painted?.scale ?? pixelsPerUnit));
    if (painted) return Math.max(1, Math.round(length * painted.scale));
    return `${Number(((length * pixelsPerUnit) / PIXELS_PER[unit]).toFixed(3))}${unit}`;
  });
  const viewBox = [page.x, page.y, page.width, page.height].map(round).join(" ");
  // The artwork's own text would otherwise flip in a right-to-left page.
  const root = element("svg", { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox, direction: "ltr" });
  // Whole pixels have a slightly different shape than the page, which would leave a clear edge.
  if (painted) root.attributes.preserveAspectRatio = "none";
  const paper = element("rect", { ...page, style: styleOf({ fill: plan.figure.background, stroke: "none" }) });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    startTag(root),
    ...(name && !isQuiz(plan.style) ? [markupOf(element("title", {}, [oneLine(name)]))] : []),
    ...(isClear ? [] : [markupOf(withPresentation(paper))]),
    artworkMarkup(labeled, artwork),
    ...sheets.map(markupOf),
    // Editors show the id as the layer's name. Its prefix keeps it apart from the ids in the artwork.
    ...Object.entries(layers)
      .filter(([, children]) => children.length > 0)
      .map(([name, children]) => markupOf(element("g", { id: `boundary-${name}` }, children.map(withPresentation)))),
    "</svg>\n",
  ].join("\n");
}
