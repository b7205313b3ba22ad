import { h, type JSX } from "preact";
import { svgLayers } from "../../../figure/draw/svg.js";
import type { SvgElement } from "../../../figure/draw/svg-tree.js";
import type { Key } from "../../../figure/model/settings.js";
import type { Measure } from "../../../figure/text/measure.js";
import type { Shown } from "../../state/state.js";

interface Props {
  shown: Shown;
  measure: Measure;
  /** The address of a picture of each label that is a frame or an instance. */
  pictures: ReadonlyMap<Key, string>;
}

function toNode(node: SvgElement | string): JSX.Element | string {
  if (typeof node === "string") return node;
  const { tag, attributes, children } = node;
  // With a key, a label stays the same element as the layout changes under the pointer.
  const key = "data-key" in attributes && attributes["data-part"] === "label" ? attributes["data-key"] : undefined;
  return h(tag, { ...attributes, key }, children.map(toNode));
}

/** A drawing as Apply draws it, in figure space. What belongs to a term carries `data-key` and `data-part`. */
export function DrawingView({ shown: { drawing }, measure, pictures }: Props): JSX.Element {
  const layers = svgLayers(drawing, measure, { interactive: true, pictures });
  return (
    <g class="drawing" text-rendering="geometricPrecision">
      {Object.entries(layers).map(([name, elements]) => (
        <g key={name}>{elements.map(toNode)}</g>
      ))}
    </g>
  );
}
