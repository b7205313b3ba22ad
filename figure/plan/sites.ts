// A term as the solver sees it: where its leader may start, and the box that its label needs.
import type { Point, Site } from "../../src/problem/types.js";
import { centre, intersection, type Size } from "../geometry.js";
import type { Term } from "../model/figure.js";
import type { Key, Look } from "../model/settings.js";
import type { LabelSize } from "./label-size.js";
import { indentOf } from "./lettering.js";
import type { Setup } from "./setup.js";
import { presentationOf } from "./presentations/choose.js";

/** A term with its sizes. */
export interface SizedTerm {
  term: Term;
  /** Of its text, unturned. */
  size: LabelSize;
  /** Of what its presentation puts at its leader's end. */
  callout: Size;
  /** Its leader as the user bent it. */
  route?: Point[];
  /** The middle of its callout, if that lies on its part. */
  onPart?: Point;
}

/** The points at which the term's first leader may start, the best first. */
export function startsOf({ anchor }: Term, look: Look | undefined): Point[] {
  return look !== undefined && anchor.inside?.length ? anchor.inside : [centre(anchor.box)];
}

/** The callout with its padding. A leader meets a title, and not the description beneath it. */
function boxOf(setup: Setup, key: Key, { term, size, callout }: SizedTerm): Site["label"] {
  const { look, style, metrics, groups } = setup;
  const { padding, em } = metrics;
  const { hasLegend, isEnclosed } = presentationOf(style);
  const isText = (look !== undefined || setup.stated.literal || size.detail !== undefined) && !hasLegend && !isEnclosed;
  // Labels of several lines run together, unless they are farther apart than their lines.
  const apart =
    isText && look !== undefined && size.lines.length > 1 && setup.arrangement.gap === null
      ? 2 * Math.round(em * 0.15)
      : 0;
  const indent =
    padding.width > 0 ? indentOf(setup) * groups.filter((each) => each.name && each.members.has(key)).length : 0;
  const nameHeight = size.detail && size.detail.from * term.label.typography.lineHeight;
  const { kind, titleHeight: read } = term.label;
  const titleHeight = (kind === "object" ? read : (nameHeight ?? read)) ?? callout.height;
  return {
    text: term.text,
    width: callout.width + padding.width + indent,
    height: callout.height + padding.height + apart,
    ...(isText && titleHeight < callout.height && { portY: (padding.height + apart + titleHeight) / 2 }),
  };
}

export function siteOf(setup: Setup, label: SizedTerm): Site {
  const { key, anchor, moreAnchors } = label.term;
  const [[x, y], ...orAt] = startsOf(label.term, setup.look);
  const isControl =
    (setup.look !== undefined || setup.stated.literal) && anchor.kind === "layer" && !anchor.inside?.length;
  const within = isControl ? intersection(anchor.box, setup.frame) : undefined;
  return {
    id: key,
    x,
    y,
    label: boxOf(setup, key, label),
    ...(within && { within }),
    ...(orAt.length > 0 && { orAt }),
    ...(moreAnchors?.length && { alsoAt: moreAnchors }),
  };
}
