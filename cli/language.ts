// Artwork in one language. Left to a renderer or a viewer, the choice would follow its locale.
import { SaxesParser } from "saxes";
import { isSameLanguage } from "../figure/scene/svg/tree.js";
import type { Artwork } from "./artwork/artwork.js";

/** An element and its place in the markup. One without languages is for all. */
interface Part {
  name: string;
  languages?: string[];
  start: number;
  end: number;
  children: Part[];
}

function partsOf(markup: string): Part {
  const open: Part[] = [{ name: "", start: 0, end: markup.length, children: [] }];
  const parser = new SaxesParser({ fragment: true, xmlns: false });
  parser.on("opentag", ({ name, attributes }) => {
    const { systemLanguage } = attributes as Partial<Record<string, string>>;
    const languages = systemLanguage
      ?.toLowerCase()
      .replaceAll("_", "-")
      .trim()
      .split(/[\s,]+/);
    const start = markup.lastIndexOf("<", parser.position - 1);
    const part = { name: name.replace(/.*:/, ""), languages, start, end: start, children: [] };
    open[open.length - 1].children.push(part);
    open.push(part);
  });
  parser.on("closetag", () => {
    open[open.length - 1].end = parser.position;
    open.pop();
  });
  parser.write(markup).close();
  return open[0];
}

/** Keeps what is for this language, or else for English. A `switch` that would be left empty keeps its first choice. */
export function inLanguage(
  artwork: Artwork | undefined,
  asked: string | undefined,
  notices: string[],
): Artwork | undefined {
  if (!artwork?.markup.includes("systemLanguage")) {
    if (artwork && asked !== undefined) notices.push("--lang has no effect, since the artwork has only one language.");
    return artwork;
  }
  const { markup } = artwork;
  const offered = new Set<string>();
  const isFor = (language: string) => (part: Part) => part.languages?.some((each) => isSameLanguage(each, language));
  const language = asked ?? "en";
  const choiceAmong = (parts: Part[]): Part | undefined => {
    const hasDefault = parts.some(({ name, languages }) => !languages && !/^(title|desc|metadata)$/.test(name));
    const own = parts.find(({ languages }) => languages?.includes(language)) ?? parts.find(isFor(language));
    return own ?? (hasDefault ? undefined : (parts.find(isFor("en")) ?? parts.find(({ languages }) => languages)));
  };
  const written = ({ name, languages, start, end, children }: Part): string => {
    const choice = name === "switch" ? choiceAmong(children) : undefined;
    const head = markup.slice(start, children.at(0)?.start ?? end);
    const rest = children.map((child, at) => {
      for (const each of child.languages ?? []) offered.add(each);
      const isKept = !child.languages || (name === "switch" ? child === choice : isFor(language)(child));
      return (isKept ? written(child) : "") + markup.slice(child.end, children.at(at + 1)?.start ?? end);
    });
    return (languages ? head.replace(/\ssystemLanguage\s*=\s*("[^"]*"|'[^']*')/, "") : head) + rest.join("");
  };
  const chosen = written(partsOf(markup));
  if (asked !== undefined && ![...offered].some((each) => isSameLanguage(each, asked))) {
    notices.push(`The artwork has no text for --lang ${asked}. It has ${[...offered].join(", ")}.`);
  }
  return { ...artwork, markup: chosen };
}
