// CSS selectors, as tests of an element in a drawing that is at rest.
import type { CssNode, Selector } from "css-tree";
import type { XmlElement } from "./element.js";

type Test = (element: XmlElement) => boolean;

export interface Matcher {
  matches: Test;
  specificity: number;
  /** One of the `keysOf` every element that it matches. */
  key: string;
}

const SPECIFICITY: Partial<Record<string, number>> = { IdSelector: 1e6, TypeSelector: 1, Combinator: 0 };
const OF_A_CLASS = 1e3;

function classesOf({ attributes }: XmlElement): string[] {
  return attributes.class?.match(/\S+/g) ?? [];
}

export function keysOf(element: XmlElement): string[] {
  return ["*", element.localName, `#${element.attributes.id ?? ""}`, ...classesOf(element).map((name) => `.${name}`)];
}

function keyOf(part: CssNode): string | undefined {
  if (part.type === "TypeSelector") return part.name;
  if (part.type === "IdSelector") return `#${part.name}`;
  return part.type === "ClassSelector" ? `.${part.name}` : undefined;
}

const COMPARISONS: Partial<Record<string, (value: string, wanted: string) => boolean>> = {
  "=": (value, wanted) => value === wanted,
  "~=": (value, wanted) => value.split(/\s+/).includes(wanted),
  "|=": (value, wanted) => `${value}-`.startsWith(`${wanted}-`),
  "^=": (value, wanted) => value.startsWith(wanted),
  "$=": (value, wanted) => value.endsWith(wanted),
  "*=": (value, wanted) => value.includes(wanted),
};

/** What is not known here, such as `:hover`, matches nothing. */
function testOf(part: CssNode, spend: () => void): Test {
  const key = keyOf(part);
  if (key !== undefined) return (element) => keysOf(element).includes(key);
  if (part.type === "AttributeSelector") {
    const wanted = part.value?.type === "String" ? part.value.value : (part.value?.name ?? "");
    return ({ attributes }) => {
      const value = attributes[part.name.name];
      return value !== undefined && (COMPARISONS[part.matcher ?? ""]?.(value, wanted) ?? true);
    };
  }
  if (part.type !== "PseudoClassSelector") return () => false;
  if (part.name === "root") return ({ parent }) => parent === null;
  if (part.name === "first-child") return ({ previous }) => previous === null;
  const list = part.children?.first;
  if (list?.type !== "SelectorList" || !/^(not|is|where)$/.test(part.name)) return () => false;
  const inner = list.children.toArray().flatMap((each) => (each.type === "Selector" ? matcherOf(each, spend) : []));
  return (element) => inner.some(({ matches }) => matches(element)) !== (part.name === "not");
}

/** Whether the element that a combinator leads to, or for " " and "~" any further one, passes a test. */
function across(combinator: string, test: Test, spend: () => void): Test {
  const way = combinator === " " || combinator === ">" ? "parent" : "previous";
  const goesOn = combinator === " " || combinator === "~";
  return (element) => {
    for (let other = element[way]; other; other = goesOn ? other[way] : null) {
      spend();
      if (test(other)) return true;
    }
    return false;
  };
}

export function matcherOf({ children }: Selector, spend: () => void): Matcher {
  const all = (tests: Test[]): Test => {
    return (element) => tests.every((test) => test(element));
  };
  let [tests, key, specificity]: [Test[], string, number] = [[], "*", 0];
  for (const part of children) {
    const isCombinator = part.type === "Combinator";
    tests = isCombinator ? [across(part.name, all(tests), spend)] : [testOf(part, spend), ...tests];
    key = isCombinator ? "*" : (keyOf(part) ?? key);
    if (keyOf(part) !== "*") specificity += SPECIFICITY[part.type] ?? OF_A_CLASS;
  }
  return { matches: all(tests), specificity, key };
}
