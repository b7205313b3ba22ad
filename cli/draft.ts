import type { Box, Problem, Site } from "../src/index.js";

export interface DraftSite extends Omit<Site, "label"> {
  label: Partial<Site["label"]>;
}

/** A problem as a file gives it: the frame and the labels' sizes may be missing, and the library has yet to check it. */
export interface Draft extends Omit<Problem, "frame" | "sites"> {
  frame?: Box;
  sites: DraftSite[];
  name?: string;
  fontSize?: number;
  /** For a table: the row of each site. */
  rows?: number[];
  /** For a problem file: the fields that mean nothing, and may be misspelled. */
  ignored?: string[];
}

export function textOf({ id, label }: DraftSite): string {
  return label.text ?? String(id);
}
