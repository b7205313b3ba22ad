// The list of labels: a column for each side, with the groups as brackets.
import type { Term } from "../../figure/model/figure.js";
import type { GroupSetting, Key } from "../../figure/model/settings.js";
import type { PlacedLabel } from "../../src/layout/types.js";
import { SIDES } from "../../src/problem/sides.js";
import type { Side } from "../../src/problem/types.js";
import { centre } from "../../figure/geometry.js";
import { foldForSearch } from "../../figure/text/names.js";
import type { Drop } from "./orders.js";
import { portOf } from "./pins.js";

export interface SideRows {
  /** Null for the labels that no layout has placed. Terms are `waiting` until they have an anchor. */
  side: Side | "part" | "waiting" | null;
  keys: Key[];
}

/** One run of a group's rows. A group that is split has several, all in one lane of their column. */
export interface GroupRun {
  group: GroupSetting;
  first: number;
  last: number;
  /** 0 is next to the rows. */
  lane: number;
}

export function rowsBySide(terms: Term[], placed: PlacedLabel[], sides: Side[]): SideRows[] {
  const unplaced = new Map(terms.map((term) => [term.key, centre(term.anchor.box)[1]]));
  const present = placed.filter(({ id }) => unplaced.delete(id)).sort((a, b) => portOf(a) - portOf(b));
  const standing = present.filter(({ on }) => on !== "part");
  const onParts = present.filter(({ on }) => on === "part").map(({ id }) => id);
  // Empty columns are shown as drop targets, except with four sides, where they would waste room. A label that is
  // pinned to a point may be on a side that the arrangement does not allow.
  const used = SIDES.filter((side) => sides.includes(side) || standing.some((label) => label.side === side));
  const columns: SideRows[] = (standing.length > 0 ? used : [])
    .map((side) => ({ side, keys: standing.filter((label) => label.side === side).map(({ id }) => id) }))
    .filter(({ keys }) => keys.length > 0 || sides.length <= 2);
  if (onParts.length > 0) columns.push({ side: "part", keys: onParts });
  const rest = [...unplaced].sort(([, a], [, b]) => a - b).map(([key]) => key);
  return rest.length > 0 ? [...columns, { side: null, keys: rest }] : columns;
}

/** Keeps the rows whose text, or the name of one of whose groups, holds the query. */
export function filterRows(
  columns: SideRows[],
  query: string,
  names: Map<Key, string>,
  groups: GroupSetting[],
): SideRows[] {
  const holds = (text = ""): boolean => foldForSearch(text).includes(foldForSearch(query));
  const members = new Set(groups.filter(({ name }) => holds(name)).flatMap((group) => group.members));
  return columns.map(({ side, keys }) => ({
    side,
    keys: keys.filter((key) => members.has(key) || holds(names.get(key))),
  }));
}

/** Shorter groups stand nearer the rows, so that a nested group's bracket lies inside its parent's. */
export function groupRunsOf(keys: Key[], groups: GroupSetting[]): GroupRun[] {
  const spans = groups
    .filter(({ enabled }) => enabled)
    .map((group) => {
      const members = new Set(group.members);
      const rows = keys.flatMap((key, row) => (members.has(key) ? [row] : []));
      return { group, rows, first: rows[0], last: rows[rows.length - 1], lane: 0 };
    })
    .filter(({ rows }) => rows.length > 0)
    .sort((a, b) => a.last - a.first - (b.last - b.first) || a.group.members.length - b.group.members.length);

  return spans.flatMap((span, index) => {
    const inner = spans.slice(0, index).filter(({ first, last }) => first <= span.last && span.first <= last);
    const nested = inner.filter(({ first, last }) => span.first <= first && last <= span.last);
    span.lane = Math.max(-1, ...nested.map(({ lane }) => lane)) + 1;
    while (inner.some(({ lane }) => lane === span.lane)) span.lane++;
    const { group, rows, lane } = span;
    const lasts = rows.filter((row, at) => rows[at + 1] !== row + 1);
    const firsts = rows.filter((row, at) => rows[at - 1] !== row - 1);
    return firsts.map((first, run) => ({ group, first, last: lasts[run], lane }));
  });
}

/** What letting go of rows just above `before` (null: at the end) means. Null where that changes nothing. */
export function dropOf({ side, keys }: SideRows, moved: Key[], before: Key | null): Drop | null {
  const at = before === null ? keys.length : keys.indexOf(before);
  const stays = (key: Key): boolean => !moved.includes(key);
  const [above, below] = [keys.slice(0, at).filter(stays), keys.slice(at).filter(stays)];
  const isUnchanged = [...above, ...moved, ...below].every((key, row) => key === keys[row]);
  return side === null || side === "waiting" || side === "part" || isUnchanged ? null : { moved, side, above, below };
}

/** The row that an arrow key, Home or End leads to from `from`. */
export function rowToward(columns: SideRows[], from: Key | null, keyName: string): Key | undefined {
  const filled = columns.map(({ keys }) => keys).filter((keys) => keys.length > 0);
  const rows = filled.flat();
  const column = filled.findIndex((keys) => from !== null && keys.includes(from));
  const step = (by: number): Key | undefined =>
    from === null || column < 0 ? rows[0] : (rows[rows.indexOf(from) + by] ?? from);
  const across = (by: number): Key | undefined => {
    if (from === null || column < 0) return rows[0];
    const keys = filled[column + by] ?? filled[column];
    return keys[Math.min(filled[column].indexOf(from), keys.length - 1)];
  };
  const moves: Partial<Record<string, () => Key | undefined>> = {
    ArrowUp: () => step(-1),
    ArrowDown: () => step(1),
    ArrowLeft: () => across(-1),
    ArrowRight: () => across(1),
    Home: () => rows[0],
    End: () => rows.at(-1),
  };
  return moves[keyName]?.();
}

/** The keyboard's drag: moves rows one place up or down their column. */
export function nudgeRows(columns: SideRows[], moved: Key[], by: -1 | 1): Drop | null {
  const column = columns.find(({ keys }) => keys.includes(moved[0]));
  if (!column) return null;
  const { keys } = column;
  const own = keys.filter((key) => moved.includes(key));
  const at = by < 0 ? keys.indexOf(own[0]) - 1 : keys.indexOf(own[own.length - 1]) + 2;
  return at < 0 ? null : dropOf(column, own, keys[at] ?? null);
}
