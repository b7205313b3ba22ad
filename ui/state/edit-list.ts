// The panel's list of edits. Each entry makes one change, and replaces any earlier entry for the same change.
import type { Edits } from "../../figure/model/edits.js";
import type { Figure } from "../../figure/model/figure.js";
import type { Key } from "../../figure/model/settings.js";
import { isEqual } from "./history.js";

export function withEntry<Entry extends { key: Key }>(entries: Entry[], entry: Entry): Entry[] {
  return [...entries.filter(({ key }) => key !== entry.key), entry];
}

/** The edits as Apply takes them: none about a label that is gone, and a new label in its final words and place. */
export function netEdits({ terms }: Figure, { added, renamed, moved, moreAnchors, deleted }: Edits): Edits {
  const stored = new Set(terms.map(({ key }) => key));
  const stays = ({ key }: { key: Key }): boolean => stored.has(key) && !deleted.includes(key);
  const fresh = added
    .filter(({ key }) => !stored.has(key) && !deleted.includes(key))
    .map((entry) => {
      const isOwn = ({ key }: { key: Key }): boolean => key === entry.key;
      return { ...entry, ...renamed.find(isOwn), ...moved.find(isOwn) };
    });
  return {
    added: fresh,
    renamed: renamed.filter(stays),
    moved: moved.filter(stays),
    moreAnchors: moreAnchors.filter((entry) => stays(entry) || fresh.some(({ key }) => key === entry.key)),
    deleted: deleted.filter((key) => stored.has(key)),
  };
}

/** The edits that were made while an Apply of `applied` was under way. */
export function editsSince(edits: Edits, applied: Edits): Edits {
  const rest = <Entry>(entries: Entry[], done: Entry[]): Entry[] =>
    entries.filter((entry) => !done.some((other) => isEqual(entry, other)));
  return {
    added: rest(edits.added, applied.added),
    renamed: rest(edits.renamed, applied.renamed),
    moved: rest(edits.moved, applied.moved),
    moreAnchors: rest(edits.moreAnchors, applied.moreAnchors),
    deleted: rest(edits.deleted, applied.deleted),
  };
}
