import type { Site } from "../../src/problem/types.js";
import type { Term } from "../model/figure.js";
import type { Settings } from "../model/settings.js";

/** A span needs just two anchors. A term that has lost one has a leader, until it gets another. */
export function isSpan({ key, moreAnchors }: Term, { shown }: Pick<Settings, "shown">): boolean {
  return moreAnchors?.length === 1 && (shown ?? []).some(({ label, as }) => label === key && as === "span");
}

/** The site of a term with two anchors, as the span between them. */
export function asSpan({ within, orAt, alsoAt, ...site }: Site): Site {
  return { ...site, spanTo: alsoAt?.[0] };
}
