// Changes a label's words, and keeps its styled ranges: a bold title stays bold in another language.
import { captionOf, textsOf } from "../canvas/text.js";
import { quote, Refusal } from "../wording.js";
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

/** `made` says that the label is ours. Of the user's own objects, only one with a single text can be reworded. */
export function setWords(label: SceneNode, words: string, made: boolean, fonts: LoadedFonts): void {
  const text = captionOf(label);
  if (text === undefined || (!made && textsOf(label).filter(({ visible }) => visible).length > 1)) {
    throw new Refusal(`${quote([label.name])} is not a single text. Change its words on the canvas.`);
  }
  if (!isEditable(text, fonts)) throw new Refusal(`${quote([label.name])} cannot be reworded, as its font is missing.`);
  const property = text.componentPropertyReferences?.characters;
  if (label.type === "INSTANCE" && property !== undefined && hasProperty(label, property)) {
    label.setProperties({ [property]: words });
  } else {
    retype(text, words);
  }
}
