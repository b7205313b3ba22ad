// Edits of an XML text that leave every other character as it was.
import { markupOf } from "../../../figure/draw/svg-tree.js";
import type { XmlElement } from "../../../figure/scene/svg/element.js";

interface Splice {
  start: number;
  end: number;
  text: string;
}

const ATTRIBUTE = /(\s+)([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;

export class Splices {
  private readonly splices: Splice[] = [];
  private readonly attributes = new Map<XmlElement, Map<string, string | null>>();

  constructor(private readonly text: string) {}

  /** Null removes the attribute. */
  set(element: XmlElement, name: string, value: string | null): void {
    if (value === (element.attributes[name] ?? null)) return;
    this.attributes.set(element, (this.attributes.get(element) ?? new Map<string, string | null>()).set(name, value));
  }

  replace({ start, end }: XmlElement, text: string): void {
    this.splices.push({ start, end, text });
  }

  fill({ contentStart, contentEnd }: XmlElement, text: string): void {
    this.splices.push({ start: contentStart, end: contentEnd, text });
  }

  /** An edit within something that is replaced goes with it. */
  result(): string {
    const tags = [...this.attributes].map(([{ start, contentStart }, values]) => {
      return { start, end: contentStart, text: withAttributes(this.text.slice(start, contentStart), values) };
    });
    let [done, at] = ["", 0];
    for (const { start, end, text } of [...this.splices, ...tags].sort((a, b) => a.start - b.start || b.end - a.end)) {
      if (start >= at) [done, at] = [done + this.text.slice(at, start) + text, end];
    }
    return done + this.text.slice(at);
  }
}

function withAttributes(tag: string, values: ReadonlyMap<string, string | null>): string {
  const missing = new Map(values);
  const written = (space: string, name: string): string => {
    const value = values.get(name) ?? null;
    missing.delete(name);
    return value === null ? "" : `${space}${name}="${markupOf(value.replace(/\s/g, " "))}"`;
  };
  return tag
    .replace(ATTRIBUTE, (all, space: string, name: string) => (values.has(name) ? written(space, name) : all))
    .replace(/\s*\/?>$/, (end) => [...missing.keys()].map((name) => written(" ", name)).join("") + end);
}

/** Short, and exact enough in units of any size. */
export function digits(value: number): string {
  return String(Number(Number(value.toFixed(8)).toPrecision(7)));
}
