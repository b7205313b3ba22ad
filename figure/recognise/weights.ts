// What each piece of evidence is worth. A reading's score is the sum of its evidence, each from 0 to 1, times these.
import { sum } from "../geometry.js";

/** That a line from a text is its leader. */
export const LEADER = {
  /** Any line that starts at a text and leads away. */
  start: 1.5,
  /** It leaves a gap to the text, or aims past it. */
  loose: -2,
  /** It starts so far away that it only comes near the text. */
  distant: -2.5,
  /** It ends in a dot or an arrowhead. */
  tipped: 2,
  /** It has the shape of a bracket, with the text at its middle. */
  bracket: 1,
  /** The lines of its pen, or those drawn just before and after it, start at texts too. */
  company: 4,
  /** Its pen draws much else, and it has no such company. */
  common: -1.5,
  /** It turns this way and that, as a contour does. */
  winding: -2,
  /** It is a filled sliver and no stroke. */
  sliver: -1,
  /** It is shorter than a letter is high, as the tick of an axis is. */
  stub: -3,
  /** It ends where nothing is drawn but other lines from texts. */
  nowhere: -7,
  /** It ends at another text, as the arrow of a flow chart does. */
  link: -5,
  /** Its arrowhead points at the text. */
  inbound: -2,
  /** It ends on another line of its pen, as a branch or a bond does. */
  joined: -1.5,
  /** Most lines of its pen are links, are joined or end nowhere, so they form a diagram of their own. */
  network: -7,
  /** It is one of a set of like lines, as the rules of a table are. */
  ruled: -4,
  /** It is ruled and has a tip, as the arrows after a list of links have. */
  icon: -4,
  /** It is ruled and starts at a quantity, as a chart's grid does. */
  scale: -4,
  /** It runs along its text, as an underline or a divider does, and never turns away. */
  divider: -6,
  /** Its text is a chemical symbol, and it is as short as a bond. */
  bond: -4,
  /** Its text stands on a part, as a name without a leader does, while the others of its pen stand clear. */
  onPart: -2,
  /** The few texts of its pen stand on the drawing, among others that have no line. */
  buried: -13,
  /** Its shape also holds strokes of the drawing. */
  mixed: -7,
  /** Its text has a better line in another pen. */
  outdone: -4,
};

/** That a text continues the one above it. */
export const NEXT_LINE = {
  /** Any text that is aligned beneath another. */
  start: 1,
  /** The lines are further apart than those of a paragraph. */
  apart: -4,
  /** It starts with a small letter or a parenthesis, or follows a hyphen. */
  runsOn: 2.5,
  /** It starts with a capital or a digit. */
  fresh: -1.5,
  /** It is larger than the line above, or far smaller. */
  unlike: -3,
  /** It has another colour, as a title or the next entry of a key has. */
  recoloured: -3,
  /** The leader is the upper line's, or meets the two as one block. */
  led: 1.5,
};

/** A score from which a reading is offered, and one from which it is taken without asking. */
export const [LIKELY, SURE] = [0.5, 2];

/** In the matching of lines to texts: what it costs, in font sizes of slack, to give a text a second line. */
export const SECOND_LINE = 1;

export type Evidence<Weights> = Record<keyof Weights, number | boolean>;

export function scoreOf<Name extends string>(
  weights: Record<Name, number>,
  evidence: Record<Name, number | boolean>,
): number {
  return sum((Object.keys(weights) as Name[]).map((name) => weights[name] * Number(evidence[name])));
}

/** 0 up to `from`, 1 from `to` on, and even in between. */
export function ramp(value: number, from: number, to: number): number {
  return Math.max(0, Math.min(1, (value - from) / (to - from)));
}

export function shareOf<Value>(values: readonly Value[], test: (value: Value) => number | boolean): number {
  return sum(values.map((value) => Number(test(value)))) / (values.length || 1);
}
