// Runs in an element that the browser lets the user edit, and back.
import { normalised, type Run } from "../../../figure/text/runs.js";

export type Format = "bold" | "italic" | "subscript" | "superscript";

export function tagsOf({ bold, italic, script }: Run): ("b" | "i" | "sub" | "sup")[] {
  return [...(bold ? (["b"] as const) : []), ...(italic ? (["i"] as const) : []), ...(script ? [script] : [])];
}

function nodeOf(run: Run): Node {
  const text: Node = new Text(run.text.replace(/\r\n?|[\u2028\u2029]/g, "\n"));
  return tagsOf(run).reduce((inner, tag) => {
    const element = document.createElement(tag);
    element.append(inner);
    return element;
  }, text);
}

export function fill(field: HTMLElement, runs: readonly Run[]): void {
  field.replaceChildren(...runs.map(nodeOf));
}

/** Browsers differ in the elements that their editing makes, so this asks how each text looks. */
export function runsIn(element: Element): Run[] {
  const { fontWeight, fontStyle } = getComputedStyle(element);
  const script = element.closest("sub") ? "sub" : element.closest("sup") ? "sup" : undefined;
  const emphasis = { bold: Number(fontWeight) >= 600, italic: fontStyle !== "normal", script } as const;
  return normalised(
    [...element.childNodes].flatMap((node): Run[] => {
      if (node instanceof HTMLBRElement) return [{ text: "\n" }];
      return node instanceof Element ? runsIn(node) : [{ ...emphasis, text: node.textContent ?? "" }];
    }),
  );
}

/** `execCommand` is deprecated with no successor: nothing else edits a field and keeps its undo history. */
export function command(name: Format | "insertLineBreak" | "insertHTML", value?: string): void {
  document.execCommand(name, false, value);
}

/** The markup is made from nodes, so the user's text stays text. */
export function insert(runs: readonly Run[]): void {
  const holder = document.createElement("div");
  fill(holder, runs);
  command("insertHTML", holder.innerHTML);
}

const FORMAT_KEYS: Partial<Record<string, Format>> = { b: "bold", i: "italic", ",": "subscript", ".": "superscript" };

export function formatOf({ key, metaKey, ctrlKey, altKey }: KeyboardEvent): Format | undefined {
  return (metaKey || ctrlKey) && !altKey ? FORMAT_KEYS[key.toLowerCase()] : undefined;
}

export function isEditable(target: EventTarget | null): boolean {
  return target instanceof HTMLElement && target.isContentEditable;
}
