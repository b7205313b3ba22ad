// The characters of a `text` and of all the spans in it, in runs that each have one style and one place.
import { type Context, enter } from "./context.js";
import type { XmlElement } from "./element.js";
import { lengthOf, listOf } from "./lengths.js";

export interface Run {
  words: string;
  element: XmlElement;
  context: Context;
  /** Where it says that it starts. Without `x`, it follows the run before. */
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
}

const POSITIONS = ["x", "y", "dx", "dy"] as const;
const SPANS = ["tspan", "a", "textPath"];

/** The positions that an element lists for its characters, and how many of those have passed. */
interface Listed {
  lists: (number | undefined)[][];
  used: number;
}

function listedBy({ attributes }: XmlElement, { em, viewport }: Context): Listed {
  const wholeOf = (name: string): number => (name.endsWith("x") ? viewport.width : viewport.height);
  const lists = POSITIONS.map((name) => listOf(attributes[name]).map((each) => lengthOf(each, em, wholeOf(name))));
  return { lists, used: 0 };
}

/** The next character's position: each part of it from the innermost element that lists one. */
function takePosition(open: readonly Listed[]): Pick<Run, (typeof POSITIONS)[number]> | undefined {
  let position: ReturnType<typeof takePosition>;
  for (const listed of open) {
    POSITIONS.forEach((name, at) => {
      const value = listed.lists[at][listed.used];
      if (value !== undefined) position = { ...position, [name]: value };
    });
    listed.used++;
  }
  return position;
}

export function runsOf(text: XmlElement, textContext: Context): Run[] {
  const runs: Run[] = [];
  let followsSpace = true;
  const visit = (element: XmlElement, context: Context, outer: readonly Listed[], keptOutside: boolean): void => {
    const own = listedBy(element, context);
    const open = own.lists.some((list) => list.length > 0) ? [...outer, own] : outer;
    const space = element.attributes["xml:space"];
    const keepsSpaces = space === undefined ? keptOutside : space === "preserve";
    for (const child of element.children) {
      if (typeof child !== "string") {
        const inner = SPANS.includes(child.localName) ? enter(child, context) : undefined;
        // A span cannot be transformed, and one that is not displayed takes no room.
        if (inner?.isOff === context.isOff) visit(child, { ...inner, transform: context.transform }, open, keepsSpaces);
        continue;
      }
      let run: Run | undefined;
      for (const character of child.replace(/[\t\r\n]/g, " ")) {
        if (character === " " && followsSpace && !keepsSpaces) continue;
        followsSpace = character === " ";
        const position = takePosition(open);
        if (run === undefined || position) runs.push((run = { words: "", element, context, ...position }));
        run.words += character;
      }
    }
  };
  const isKept = (element: XmlElement | null): boolean =>
    element !== null && (element.attributes["xml:space"] === "preserve" || isKept(element.parent));
  visit(text, textContext, [], isKept(text));
  return runs;
}
