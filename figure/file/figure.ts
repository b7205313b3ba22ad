import { squareAround } from "../geometry.js";
import type { Measure } from "../text/measure.js";
import type { Figure, Term } from "../model/figure.js";
import type { FileSite } from "./schema.js";
import { setLabel, typographyOfFile } from "./typeset.js";
import type { FramedFile } from "./read.js";

function anchorOf({ x, y, within, anchor }: FileSite): Term["anchor"] {
  const unknown = { layer: null, color: null };
  if (anchor !== undefined) {
    const { kind, inside, ...box } = anchor;
    return { ...unknown, kind, box, ...(inside && { inside }) };
  }
  return within
    ? { ...unknown, kind: "layer", box: within }
    : { ...unknown, kind: "point", box: squareAround([x, y], 0) };
}

/** A file as a figure, in the file's own coordinates. Its keys are the ids of the sites. */
export function figureOfFile(file: FramedFile, measure: Measure): Figure {
  const { name = "Figure", frame, background = "#ffffff", outline, obstacles, previous } = file;
  const usual = typographyOfFile(file, measure);
  const wrapWidth = file.style?.wrapWidth;
  // A look wraps labels by rules of its own.
  const wrapsNotes = wrapWidth === undefined && file.look === undefined;

  const terms = file.sites.map((site, layerOrder): Term => {
    const { lines, typography, size } = setLabel(site, file, usual, { measure, wrapsNotes });
    const { width, height, portY, textSize } = site.label;
    const titleHeight = textSize ? textSize.titleHeight : portY && 2 * portY;
    const restyled = { ...(site.color !== undefined && { color: site.color }), ...site.stroke };
    return {
      key: site.id,
      text: lines.join("\n"),
      anchor: anchorOf(site),
      ...(site.alsoAt && { moreAnchors: [...site.alsoAt] }),
      label: {
        kind: file.look === undefined ? "text" : "made",
        layer: null,
        size,
        typography,
        editable: width === undefined && height === undefined && wrapWidth !== null,
        ...(titleHeight !== undefined && { titleHeight }),
      },
      path: [],
      layerOrder,
      ...(Object.keys(restyled).length > 0 && { restyled }),
    };
  });
  return {
    id: name,
    revision: "",
    boundary: { ...frame, id: name, name },
    boundaries: [],
    background,
    terms,
    typography: usual,
    unpaired: { anchors: [], texts: [] },
    settings: null,
    labeled: false,
    notices: [],
    ...(outline && { outline: outline.map((ring) => [...ring]) }),
    ...(obstacles && { obstacles: [...obstacles] }),
    ...(previous && { previous: [...previous] }),
  };
}
