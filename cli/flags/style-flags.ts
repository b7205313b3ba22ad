// The panel's style as flags.
import type { Style } from "../../figure/model/settings.js";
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
];

function readGroupMarks(values: Values): Style["groupMarks"] | undefined {
  const [headings, brackets] = [switched(values, "headings"), switched(values, "brackets")];
  if (headings && brackets) throw new InputError("Choose one of --headings and --brackets.");
  if (headings === undefined && brackets === undefined) return undefined;
  return headings ? "headings" : brackets ? "brackets" : "none";
}

/** Only what was given. */
export function readStyle(values: Values): Partial<Style> {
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
