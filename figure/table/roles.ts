// What each column of a term list is for, as far as its heading and its cells tell.
import { foldName } from "../text/names.js";
import { findColumns, KEPT, nameIn, TERM_WORDS, words } from "./columns.js";

export const ROLES = ["label", "detail", "number", "group", "order", "translation", "keep", "ignore"] as const;
export type Role = (typeof ROLES)[number];
export type IsKnown = (label: string) => boolean;

const [LANGUAGE] = words(
  "english|en|german|deutsch|de|french|français|fr|spanish|español|es|italian|italiano|it|portuguese|português|pt|" +
    "dutch|nederlands|nl|polish|polski|pl|swedish|svenska|sv|russian|русский|ru|japanese|日本語|ja|chinese|中文|zh|" +
    "korean|한국어|ko|arabic|العربية|ar|hindi|thai|turkish|türkçe|tr|greek|czech|danish|finnish|norwegian|hebrew",
);
const [PROSE, COUNTER, STOCK] = words(
  "description|body|notes?|definition|beschreibung no|nr|pos|position|id partnumber|partno|qty|quantity|material",
);
/** Where no heading is one of our own for the name, the likeliest first. */
const NAMES = [...words("title|partname|commonname|englishname|bezeichnung|benennung english|en"), LANGUAGE];
const LATIN = /\blatin\b/;

/** "10", "12a", "B3", "2.1" or "iv". */
const ITEM_NUMBER = /^(\p{L}{0,3}\d[\d.-]*\p{L}?|\p{L}|[ivx]+)$/iu;

/** Most are enough, since a parts list may have a row such as "n/a". */
export function areItemNumbers(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  return 2 * filled.filter((cell) => !ITEM_NUMBER.test(cell.normalize("NFKC"))).length < Math.max(filled.length, 1);
}

/** Whether a cell reads as the heading of a column. */
export function isHeading(cell: string): boolean {
  const patterns = [...Object.values(TERM_WORDS).flat(), ...NAMES, PROSE, COUNTER, STOCK];
  const name = nameIn(cell);
  return cell === "#" || patterns.some((pattern) => pattern.test(name));
}

/** The column that holds the names where no heading says so outright, or -1. */
export function likelyNames(headings: readonly string[], free: readonly number[]): number {
  const places = [...NAMES, /^description$/].flatMap((pattern) =>
    free.filter((at) => pattern.test(nameIn(headings[at]))),
  );
  return places.at(0) ?? -1;
}

/** A column that is not understood is kept, so that nothing of the table is lost. */
export function guessRoles(headings: readonly string[], rows: readonly string[][], isKnown: IsKnown): Role[] {
  const roles = headings.map((): Role => "keep");
  const cellsOf = (place: number): string[] => rows.map((cells) => cells[place]).filter(Boolean);
  const free = (): number[] => [...roles.keys()].filter((at) => roles[at] === "keep" && !headings[at].endsWith(KEPT));
  const headed = (pattern: RegExp): number[] => free().filter((at) => pattern.test(nameIn(headings[at])));
  const give = (role: Role, places: readonly number[] = []): void => {
    const place = places.find((at) => free().includes(at));
    if (place !== undefined && !roles.includes(role)) roles[place] = role;
  };
  const holdsNumbers = (place: number): boolean => areItemNumbers(cellsOf(place));
  const holdsLabels = (place: number): boolean => 2 * cellsOf(place).filter(isKnown).length > cellsOf(place).length;

  const found = findColumns(headings, TERM_WORDS, {});
  const latin = free().filter((at) => LATIN.test(foldName(headings[at])));
  give(
    "label",
    found.get("label")?.filter((at) => !latin.includes(at)),
  );
  for (const role of ["group", "order", "translation"] as const) give(role, found.get(role));
  give(
    "number",
    found.get("number")?.filter((at) => foldName(headings[at]) === "number" || holdsNumbers(at)),
  );
  give("number", [...headed(COUNTER), ...free().filter((at) => headings[at] === "#")].filter(holdsNumbers));
  // The figure may be in any of the table's languages by now.
  give("label", headed(LANGUAGE).filter(holdsLabels));

  const details = [...(found.get("detail") ?? []), ...latin];
  const worded = free().filter((at) => !holdsNumbers(at) && !details.includes(at) && !headed(STOCK).includes(at));
  give("label", [
    likelyNames(
      headings,
      free().filter((at) => !details.includes(at)),
    ),
    ...worded,
    ...details,
  ]);
  give("detail", [...details, ...headed(PROSE)]);
  if (headings.length === 2 && holdsLabels(roles.indexOf("label"))) give("translation", headed(LANGUAGE));
  return roles;
}

/** Only one column can be the name, the detail and so on. The one that was is kept. */
export function withRole(roles: readonly Role[], place: number, role: Role): Role[] {
  return roles.map((other, at) => (at === place ? role : other === role && role !== "ignore" ? "keep" : other));
}
