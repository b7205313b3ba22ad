// Which heading names which column, in our own words and in those of the tools that export point lists.
import { foldName } from "../text/names.js";
import { splitHeading } from "./units.js";

export const POINT_COLUMNS = [
  "label",
  "x",
  "y",
  "x2",
  "y2",
  "width",
  "height",
  "group",
  "order",
  "side",
  "color",
  "bold",
  "italic",
  "detail",
  "number",
  "translation",
] as const;
export type Column = (typeof POINT_COLUMNS)[number];

/** For some columns, the heading that the user says it has, or its place from 1. An empty one leaves the column out. */
export type Mapping = Partial<Record<Column, string>>;

/** For each column, the headings that it may have, the best first. Only their letters and digits count. */
export type Vocabulary = Partial<Record<Column, RegExp[]>>;

/** A heading may end in one of these, as those of an exported table do, to say how its column is read. */
export const [KEPT, MARKED] = [" (keep)", " (markup)"];

export function words(list: string): RegExp[] {
  return list.split(" ").map((word) => new RegExp(`^(${word})$`));
}

function coordinate(axis: "x" | "y"): RegExp[] {
  const place = "pos|position|center|centre|centroid|mid|coord|coordinate|point|pixel|px|loc|location|locationcenter";
  return words(`${axis} (${place}|c|image|img)${axis}|${axis}(${place}) ${axis}m regionshapeattributesc${axis}`);
}

export const TERM_WORDS: Vocabulary = {
  label: words("label labels term name text old oldwording"),
  x: words("x"),
  y: words("y"),
  group: words("group groups"),
  order: words("order"),
  detail: words("details? latin|latinname|latein|lateinisch|scientificname"),
  number: words("number itemno|itemnumber|item|balloon|callout"),
  side: words("side"),
  translation: words("translation new newwording"),
};

export const POINT_WORDS: Vocabulary = {
  label: words(
    "label labels term name text ref|reference|refdes|designator title|caption|annotation " +
      "landmark|marker|part|pin|gene|symbol classification|class regionattributes.+ " +
      "bezeichnung|beschriftung|nom|libellé|étiquette|nombre|etiqueta|nome|etichetta|naam",
  ),
  x: coordinate("x"),
  y: coordinate("y"),
  x2: words("x2"),
  y2: words("y2"),
  width: words("width w"),
  height: words("height h"),
  group: TERM_WORDS.group,
  order: TERM_WORDS.order,
  side: TERM_WORDS.side,
  detail: TERM_WORDS.detail,
  number: TERM_WORDS.number,
  translation: [],
  color: words("colou?r"),
  bold: words("bold"),
  italic: words("italics?"),
};

/** A heading without its unit, spaces and signs: "Center-X (mm)" is "centerx". */
export function nameIn(heading: string): string {
  return splitHeading(heading).name.replace(/[^\p{L}\p{N}]/gu, "");
}

/** The place of the column that a user means, or -1. */
export function placeOf(wanted: string, headings: readonly string[]): number {
  const matches = [
    headings.indexOf(wanted),
    headings.findIndex((heading) => foldName(heading) === foldName(wanted)),
    headings.findIndex((heading) => nameIn(heading) !== "" && nameIn(heading) === nameIn(wanted)),
    /^\d+$/.test(wanted) && Number(wanted) <= headings.length ? Number(wanted) - 1 : -1,
  ];
  return matches.find((place) => place >= 0) ?? -1;
}

/** napari and scikit-image number the axes of an array, whose last two are its rows and its columns. */
function arrayAxes(names: readonly string[]): { x?: number[]; y?: number[] } {
  const axes = names.flatMap((name, place) => (/^(axis|centroid)\d$/.test(name) ? place : []));
  axes.sort((a, b) => names[a].localeCompare(names[b], "en"));
  return axes.length < 2 ? {} : { x: axes.slice(-1), y: axes.slice(-2, -1) };
}

/** For each column that these headings name, the places where it may be, the likeliest first. */
export function findColumns(headings: readonly string[], known: Vocabulary, mapping: Mapping): Map<Column, number[]> {
  const names = headings.map((heading) => (heading.endsWith(KEPT) ? "" : nameIn(heading)));
  const isConverted = headings.map((heading) => Number((splitHeading(heading).unit ?? "px") !== "px"));
  const inPixelsFirst = [...headings.keys()].sort((a, b) => isConverted[a] - isConverted[b]);
  const axes: Partial<Record<Column, number[]>> = arrayAxes(names);
  const taken = Object.values(mapping).map((wanted) => (wanted === "" ? -1 : placeOf(wanted, headings)));
  const found = (Object.entries(known) as [Column, RegExp[]][]).map(([column, patterns]): [Column, number[]] => {
    const wanted = mapping[column];
    if (wanted !== undefined) return [column, wanted === "" ? [] : [placeOf(wanted, headings)].filter((at) => at >= 0)];
    const places = patterns.flatMap((pattern) => inPixelsFirst.filter((place) => pattern.test(names[place])));
    return [column, [...places, ...(axes[column] ?? [])].filter((place) => !taken.includes(place))];
  });
  return new Map(found.filter(([, places]) => places.length > 0));
}
