// A list or a table, read into the figure as terms to place, as groups and orders, and as new wording.
import { bucket } from "../../figure/bucket.js";
import type { Settings } from "../../figure/model/settings.js";
import { isSameWording, reworded, wordingOf } from "../../figure/model/wording.js";
import { labelFinder, type TermMatch, matchTerms } from "../../figure/table/match-terms.js";
import type { TermRow } from "../../figure/table/read-terms.js";
import { foldName } from "../../figure/text/names.js";
import { oneLine } from "../../figure/text/wrap.js";
import { count, listed } from "../../src/explain/wording.js";
import { LIMITS } from "../../src/problem/limits.js";
import { commit, nextCheckpoint } from "./editing.js";
import { addGroup, groupWith, renameGroup, setMembers } from "./groups.js";
import { canRename, newKey, reword } from "./labeling.js";
import { addOrder, labelSteps } from "./orders.js";
import { askForTerms, waitingTerms } from "./placing.js";
import { particularsOf, wordingOfRows } from "./row-wording.js";
import { editedFigure, type State } from "./state.js";
import { type Named, translate, type Translation } from "./translation.js";

/** The rows that are remarked on one by one. */
const MOST_REMARKS = 5;

/**
 * A group of a name that exists takes the table's members, so a corrected table can be read over an earlier one. One
 * whose members exist under another name takes the table's name, so headings are translated with the labels.
 */
function applyRules(settings: Settings, { groups, orders, ambiguous }: TermMatch, labels: Named[]): Settings {
  const unsure = new Set(ambiguous.map(({ label }) => foldName(label)));
  const untold = new Set(labels.filter(({ text }) => unsure.has(foldName(text))).map(({ key }) => key));
  const names = new Set(groups.map(({ name }) => foldName(name)));
  const grouped = groups.reduce((next, { name, members }) => {
    const namesake = next.groups.find((group) => foldName(group.name) === foldName(name));
    if (namesake)
      return setMembers(next, namesake.id, [...members, ...namesake.members.filter((key) => untold.has(key))]);
    const twin = groupWith(next, members);
    return twin && !names.has(foldName(twin.name)) ? renameGroup(next, twin.id, name) : addGroup(next, members, name);
  }, settings);
  return orders.reduce((next, { steps }) => addOrder(next, labelSteps(steps.flat())), grouped);
}

function remarksOn(...kinds: [terms: TermRow[], remark: string][]): string[] {
  const rows = kinds.flatMap(([terms, remark]) => terms.map((term) => ({ ...term, remark })));
  const lines = rows
    .sort((a, b) => a.row - b.row)
    .map(({ row, label, remark }) => `Row ${row}: “${oneLine(label)}” ${remark}.`);
  const rest = rows.slice(MOST_REMARKS).map(({ row }) => row);
  return rest.length > 1 ? [...lines.slice(0, MOST_REMARKS), `See also rows ${listed(rest)}.`] : lines;
}

function describeMatch({ matched, unmatched, ambiguous }: TermMatch, { groups, orders }: TermMatch): string[] {
  const rows = count(matched.length + unmatched.length + ambiguous.length, "row");
  return [
    `${matched.length} of ${rows} matched: ${count(groups.length, "group")} and ${count(orders.length, "order")}.`,
    ...remarksOn(
      [unmatched, "matches no label, and waits to be placed"],
      [ambiguous, "could be any of several labels"],
    ),
  ];
}

function describeTranslation(state: State, labels: Named[], { wording, unmatched, ambiguous }: Translation): string[] {
  const named = labels.filter(({ key }) => wording.has(key));
  const fixed = named.filter(({ key }) => !canRename(state, key)).map(({ text }) => `“${oneLine(text)}”`);
  return [
    `${named.length - fixed.length} of ${count(labels.length, "label")} reworded.`,
    ...(fixed.length > 0 ? [`A missing font keeps ${listed(fixed)} from changing.`] : []),
    ...remarksOn([unmatched, "matches no label"], [ambiguous, "has more than one new wording"]),
  ];
}

/**
 * Identical rows are separate labels. Rows with the same name that differ only in their rules describe one label,
 * such as one row for each of its groups.
 */
function sameRows(terms: TermRow[]): TermRow[][] {
  return [
    ...bucket(terms, (term) => JSON.stringify([term.label, term.groups, term.order, particularsOf(term)])).values(),
  ];
}

/** The terms that the figure has fewer labels for than the list asks, in the list's order. */
function lackingTerms(terms: TermRow[], labels: Named[]): TermRow[] {
  const bearersOf = labelFinder(labels);
  const copies = new Map(sameRows(terms).flatMap((rows) => rows.map((term, copy) => [term, copy] as const)));
  const asked = new Map<string, Set<string>>();
  return terms.filter((term) => {
    const namesakes = asked.get(term.label) ?? new Set();
    const identity = `${copies.get(term)} ${particularsOf(term)}`;
    if (namesakes.has(identity)) return false;
    asked.set(term.label, namesakes.add(identity));
    return namesakes.size > (bearersOf(term.label)?.length ?? 0);
  });
}

/** Takes the terms as one edit about `topic`, and says what came of them. Throws if they are too many. */
export function takeTerms(state: State, terms: TermRow[], topic: string): [state: State, lines: string[]] {
  const placed = editedFigure(state)?.terms ?? [];
  const labels = [...placed, ...waitingTerms(state)];
  const isTranslation = labels.length > 0 && terms.some(({ translation }) => translation);

  const fresh = isTranslation
    ? []
    : lackingTerms(terms, labels).map((row) => ({ key: newKey(), ...wordingOf({ ...row, text: row.label }) }));
  const all = [...labels, ...fresh];
  if (all.length > LIMITS.sites) throw new Error(`That would make ${all.length} labels. The limit is ${LIMITS.sites}.`);

  const distinct = sameRows(terms).map(([first]) => first);
  const [match, rules] = [matchTerms(distinct, labels), matchTerms(distinct, all)];
  const { groups } = state.history.present.settings;
  const translation = translate(terms, [...all, ...groups.map(({ id, name }) => ({ key: id, text: name }))]);
  const changes = wordingOfRows(terms, all);
  const updated = labels.filter(
    (label) => !isSameWording(label, reworded(label, { text: label.text, ...changes.get(label.key) })),
  );
  for (const [key, name] of translation.wording) changes.set(key, { ...changes.get(key), ...name });
  const checkpoint = nextCheckpoint(state, ({ settings, edits }) => {
    const waiting = [...(settings.waiting ?? []), ...fresh];
    const ruled = applyRules({ ...settings, ...(waiting.length > 0 && { waiting }) }, rules, all);
    const renamed = groups.reduce(
      (next, { id }) => renameGroup(next, id, translation.wording.get(id)?.text ?? ""),
      ruled,
    );
    return reword({ settings: renamed, edits }, placed, changes);
  });
  const taken = commit(state, checkpoint, topic);
  const next = fresh.length > 0 ? askForTerms(taken, fresh[0].key) : taken;
  if (isTranslation) return [next, describeTranslation(state, labels, translation)];
  // When every row is new, no report is needed: the panel already asks for each anchor.
  if (match.unmatched.length === distinct.length) return [next, []];
  const news = updated.length > 0 ? [`${count(updated.length, "label")} updated from the table.`] : [];
  if (terms.some(({ groups, order }) => groups.length > 0 || order !== null))
    return [next, [...describeMatch(match, rules), ...news]];
  return [next, [`The figure already has ${terms.length - fresh.length} of ${count(terms.length, "term")}.`, ...news]];
}
