// Changes a label's words, and keeps its styled ranges: a bold title stays bold in another language.
import type { LabelMark } from "../../figure/model/drawing.js";
import type { Term } from "../../figure/model/figure.js";
import { isSameWording, nameRuns, type Wording } from "../../figure/model/wording.js";
import { plainText } from "../../figure/text/runs.js";
import { inUnicode } from "../../figure/text/scripts.js";
import { secondTextOf } from "../canvas/text.js";
import { present } from "../canvas/tree.js";
import { nameTextOf, readPassage, wordingOfLabel } from "../read/label-wording.js";
import type { LiveTerm } from "../read/live-term.js";
import { quote, Refusal } from "../wording.js";
import { charactersOf, emphasise, setDetailType } from "./emphasis.js";
import { type LoadedFonts, isEditable } from "./fonts.js";

function sharedLength(a: readonly string[], b: readonly string[]): number {
  const length = a.findIndex((letter, at) => letter !== b[at]);
  return a.slice(0, length === -1 ? a.length : length).join("").length;
}

/** Replaces only the middle of a range, where it differs. New letters take the style of those that they replace. */
function replaceRange(text: TextNode, start: number, before: string, after: string): void {
  const head = sharedLength([...before], [...after]);
  const tail = sharedLength([...before.slice(head)].reverse(), [...after.slice(head)].reverse());
  const [removed, added] = [before.length - head - tail, after.slice(head, after.length - tail)];
  const at = start + head;
  if (added !== "") text.insertCharacters(at, added, removed > 0 || head === 0 ? "AFTER" : "BEFORE");
  if (removed > 0) text.deleteCharacters(at + added.length, at + added.length + removed);
}

/** Each line takes the place of the same line of the old words, and any further lines go with the last. */
function retype(text: TextNode, words: string): void {
  if (text.getStyledTextSegments(["fontName", "fontSize", "fills", "textDecoration", "hyperlink"]).length < 2) {
    text.characters = words;
    return;
  }
  const [before, after] = [text.characters.split("\n"), words.split("\n")];
  if (after.length < before.length) {
    text.deleteCharacters(before.slice(0, after.length).join("\n").length, text.characters.length);
  }
  const lines = Math.min(before.length, after.length);
  for (let line = 0, start = 0; line < lines; line++) {
    const wanted = line === lines - 1 ? after.slice(line).join("\n") : after[line];
    replaceRange(text, start, before[line], wanted);
    start += wanted.length + 1;
  }
}

/** Figma throws if the instance's component set has an error. The text can still be typed over. */
function hasProperty(instance: InstanceNode, property: string): boolean {
  try {
    return property in instance.componentProperties;
  } catch {
    return false;
  }
}

function setCharacters(label: SceneNode, text: TextNode, words: string): void {
  if (text.characters === words) return;
  const property = text.componentPropertyReferences?.characters;
  if (label.type === "INSTANCE" && property !== undefined && hasProperty(label, property)) {
    label.setProperties({ [property]: words });
  } else {
    retype(text, words);
  }
}

/** Whether a label already shows a term's name and detail, with their emphasis. */
export function says(label: SceneNode, { made, past }: LiveTerm, term: Wording): boolean {
  const { text, runs, detail } = wordingOfLabel(label, made, past);
  return isSameWording({ ...term, text, runs, detail }, term);
}

/** Of the user's own objects, only one with a single text can be reworded. False if a font lacks a style that is needed. */
export function setWords(
  label: SceneNode,
  liveTerm: LiveTerm,
  term: Term,
  mark: LabelMark,
  fonts: LoadedFonts,
): boolean {
  const { made, past } = liveTerm;
  const text = nameTextOf(label, made);
  const second =
    made && (term.detail || past?.wording?.detail) ? secondTextOf(label, plainText(past?.wording?.detail)) : undefined;
  if (text === undefined || !present([text, second]).every((each) => isEditable(each, fonts))) {
    if (says(label, liveTerm, term)) return true;
    const cause = text
      ? "cannot be reworded, as its font is missing."
      : "is not a single text. Change its words on the canvas.";
    throw new Refusal(`${quote([label.name])} ${cause}`);
  }
  // An object with an empty text goes by its name.
  if (text.characters === "" && says(label, liveTerm, term)) return true;
  const [name, detail] = [nameRuns(term), term.detail ?? []];
  setCharacters(label, text, charactersOf(second ? { ...term, detail: undefined } : term));
  const done = [emphasise(text, 0, name, term.label.typography.style, fonts)];
  if (second) {
    // It keeps the type that the component gives it.
    const { style } = readPassage(second, liveTerm.label ? past?.wording?.detail : []).typography;
    setCharacters(label, second, plainText(inUnicode(detail)));
    done.push(emphasise(second, 0, detail, style, fonts));
  } else if (term.detail) {
    const start = term.text.length + 1;
    done.push(emphasise(text, start, detail, setDetailType(text, start, mark, detail, fonts).style, fonts));
  }
  return done.every(Boolean);
}
