// The panel's style as flags.
import type { Style } from "../../figure/model/settings.js";
import { PATENT, SHOWS, switchesOf } from "../../figure/model/uses.js";
import { InputError } from "../input-error.js";
import { asSequence } from "./number-flags.js";
import { asColor, asLength, asSize, given, oneOf, onlyGiven, switched, type Values } from "./values.js";

export const STYLE_SWITCHES = ["headings", "brackets", "numbered", "balloons", "on-parts", "color-by-group", "halo"];
export const STYLE_VALUES = [
  "leader-color",
  "weight",
  "dash",
  "corner-radius",
  "tip",
  "dot-size",
  "air",
  "wrap",
  "numbers",
  "spans",
  "show",
  "style",
];

function readGroupMarks(values: Values): Style["groupMarks"] | undefined {
  const [headings, brackets] = [switched(values, "headings"), switched(values, "brackets")];
  if (headings && brackets) throw new InputError("Choose one of --headings and --brackets.");
  if (headings === undefined && brackets === undefined) return undefined;
  return headings ? "headings" : brackets ? "brackets" : "none";
}

function readShow(values: Values): Partial<Style> {
  const show = given(values, "show", oneOf(...SHOWS));
  if (show === undefined) return {};
  const switches = switchesOf(show);
  const other = (["numbered", "balloons"] as const).find((name) => switched(values, name) === !switches[name]);
  // Names may stand in balloons too.
  if (other && !(other === "balloons" && show === "names")) {
    throw new InputError(`Choose one of --show ${show} and --${switches[other] ? "no-" : ""}${other}.`);
  }
  return switches;
}

export function isPatent(values: Values): boolean {
  return given(values, "style", oneOf("patent")) !== undefined;
}

/** Only what was given. A single flag overrules --style. */
export function readStyle(values: Values): Partial<Style> {
  const { type, ...patent } = PATENT.style;
  return { ...(isPatent(values) && patent), ...readShow(values), ...readSingles(values) };
}

function readSingles(values: Values): Partial<Style> {
  return onlyGiven({
    color: given(values, "leader-color", asColor) ?? given(values, "color", asColor),
    weight: given(values, "weight", asSize),
    dash: given(values, "dash", oneOf("solid", "dashed", "dotted")),
    cornerRadius: given(values, "corner-radius", asLength),
    tip: given(values, "tip", oneOf("auto", "dot", "arrow", "none")),
    dotSize: given(values, "dot-size", asSize),
    spans: given(values, "spans", oneOf("bracket", "brace")),
    air: given(values, "air", asLength),
    wrapWidth: given(values, "wrap", (flag, text) => (text === "none" ? null : asSize(flag, text))),
    groupMarks: readGroupMarks(values),
    numbered: switched(values, "numbered"),
    numbering: given(values, "numbers", asSequence),
    balloons: switched(values, "balloons"),
    onParts: switched(values, "on-parts"),
    colorByGroup: switched(values, "color-by-group"),
    halo: switched(values, "halo"),
    plainLeaders: switched(values, "halo") === false || undefined,
  });
}
