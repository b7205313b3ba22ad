// The flags for a drawing that already has labels.
import { InputError } from "../input-error.js";
import { asText, given, type Reader, type Values } from "./values.js";

export interface DrawingFlags {
  /** Whether the input is a labeled SVG, and not a table or a problem file. */
  isDrawing: boolean;
  list: boolean;
  /** In lower case, as "pt-br". */
  language?: string;
  /** A table of translations. */
  translate?: string;
}

const OF_A_DRAWING = ["list", "lang", "translate"];
/** These count where the author's layout is kept. */
const WITHOUT_A_LOOK = [...OF_A_DRAWING, "output", "encoding", "font", "quiet"];
const OF_OTHER_INPUT = "artwork frame previous columns unit origin merge markup boxes y-up y-down".split(" ");

const asLanguage: Reader<string> = (flag, text) => {
  if (/^[a-z]{2,8}([-_][a-z\d]{1,8})*$/i.test(text)) return text.toLowerCase().replaceAll("_", "-");
  throw new InputError(`--${flag} must be the code of a language, such as de or pt-BR, not "${text}".`);
};

function refuseIdleFlags(values: Values): void {
  const names = Object.keys(values);
  const foreign = names.find((name) => OF_OTHER_INPUT.includes(name));
  if (foreign) throw new InputError(`--${foreign} is for tables and problem files, and not for a labeled SVG.`);
  const [first, second] = ["list", "translate", "look"].filter((name) => name in values);
  if (second) throw new InputError(`Choose one of --${first} and --${second}.`);
  const idle = first === "look" ? undefined : names.find((name) => !WITHOUT_A_LOOK.includes(name));
  if (idle) throw new InputError(`A labeled SVG keeps its own layout and style. For --${idle}, add --look auto.`);
  const output = String(values.output);
  if (first === "list" && /\.(svg|png|pdf|tiff?)$/i.test(output)) {
    throw new InputError(`--list writes CSV, so its output cannot be named ${output}.`);
  }
}

export function readDrawingFlags(values: Values, input: string): DrawingFlags {
  // Beside --artwork, --lang is about that.
  const telling = OF_A_DRAWING.filter((name) => name !== "lang" || !("artwork" in values));
  const isDrawing = /\.svgz?$/i.test(input) || telling.some((name) => name in values);
  if (isDrawing) refuseIdleFlags(values);
  return {
    isDrawing,
    list: values.list === true,
    language: given(values, "lang", asLanguage),
    translate: given(values, "translate", asText),
  };
}
