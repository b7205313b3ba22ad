// A number stands at each leader, and the words in a legend.
import { SIDES } from "../../../src/problem/sides.js";
import type { Size } from "../../geometry.js";
import type { TextMark } from "../../model/drawing.js";
import { numberTerms } from "../numbering.js";
import type { Key } from "../../model/settings.js";
import { homeOf } from "../constraints.js";
import { type Lettering, lettering, noteMark, noteTypography } from "../lettering.js";
import type { Setup } from "../setup.js";
import type { Presentation, Stand } from "./presentation.js";

function numberOf(setup: Setup, key: Key, number: string): Lettering {
  const usual = noteTypography(setup, homeOf(key, setup.groups));
  return lettering(setup, `number:${key}`, number, { ...usual, color: setup.colors.get(key) ?? usual.color });
}

/** A term that has no number gets one only after solving, so each has a box that holds any of them. */
function sizer(setup: Setup): () => Size {
  const numbers = numberTerms(setup, setup.figure.terms).map(({ key, number }) => numberOf(setup, key, number));
  const size = {
    width: Math.max(1, ...numbers.map(({ width }) => width)),
    height: Math.max(1, ...numbers.map(({ height }) => height)),
  };
  return () => size;
}

/** Side by side, as names come. */
function draw(setup: Setup, stands: readonly Stand[]): TextMark[] {
  const marks = stands.map(({ term: { key, number = "" }, box, align }) => ({
    ...noteMark("number", numberOf(setup, key, number), box, align),
    owner: key,
    isCallout: true,
  }));
  return SIDES.flatMap((side) => marks.filter((_, at) => stands[at].side === side));
}

export const NUMBERS: Presentation = { hasLegend: true, isEnclosed: false, sizer, draw };
