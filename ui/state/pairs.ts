import type { Figure, Layer } from "../../figure/model/figure.js";
import type { Key } from "../../figure/model/settings.js";
import { oneLine } from "../../figure/text/wrap.js";

export interface Pair {
  anchor: Layer;
  /** Null while the anchor has no label. */
  label: { key: Key; text: string; isMade: boolean; layer: Layer | null } | null;
}

/** Every anchor that is a layer, those without a label first. A text that is its own anchor has nothing to pair. */
export function pairsOf({ terms, unpaired }: Figure): Pair[] {
  const paired = terms.flatMap(({ key, text, anchor, label }) =>
    anchor.layer
      ? [
          {
            anchor: anchor.layer,
            label: { key, text: oneLine(text), isMade: label.kind === "made", layer: label.layer },
          },
        ]
      : [],
  );
  return [...unpaired.anchors.map((anchor) => ({ anchor, label: null })), ...paired];
}

/** The user's text layers that an anchor could be given, the free ones first: each id with its words. */
export function textChoices(figure: Figure): [id: string, text: string][] {
  const taken = figure.terms.flatMap(({ text, label }) =>
    label.layer && label.kind !== "made" ? [{ id: label.layer.id, name: text }] : [],
  );
  return [...figure.unpaired.texts, ...taken].map(({ id, name }) => [id, oneLine(name)]);
}
