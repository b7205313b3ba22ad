// What the figures of a set share: one style, their numbers, and perhaps one list.
import { centre } from "../../figure/geometry.js";
import { applyEdits, type Edits } from "../../figure/model/edits.js";
import type { Figure, Term } from "../../figure/model/figure.js";
import { numberSet } from "../../figure/model/set-numbers.js";
import type { Legend, Settings } from "../../figure/model/settings.js";
import { wordingOf } from "../../figure/model/wording.js";
import { withLook } from "../../figure/plan/looks.js";
import type { SetOptions } from "../../plugin/messages.js";
import { withEntry } from "./edit-list.js";
import { commit } from "./editing.js";
import { isEqual } from "./history.js";
import { carriedOver } from "./previous.js";
import { membersOf, withMembers } from "./set.js";
import { type Checkpoint, editedFigure, type Member, type State, storedFigure } from "./state.js";

function settingsOf({ state }: Member): Settings {
  return state.history.present.settings;
}

/** What the set decides is no step of the user's, so it changes the present checkpoint in place. */
function amend(member: Member, change: Partial<Checkpoint>): Member {
  const { state } = member;
  const present = { ...state.history.present, ...change };
  if (isEqual(present, state.history.present)) return member;
  return { ...member, state: { ...state, history: { ...state.history, present } } };
}

function resettle(member: Member, settings: Settings): Member {
  const [figure, { present }] = [storedFigure(member.state), member.state.history];
  if (!figure || isEqual(settings, present.settings)) return member;
  return amend(member, {
    settings,
    previous: carriedOver(present.previous, present.settings, settings, figure.boundary),
  });
}

/** Where a list stands is each figure's own affair. */
function withStyle(member: Member, { look, style }: Settings): Member {
  const [figure, own] = [editedFigure(member.state), settingsOf(member)];
  const base = figure && look && look !== own.look ? withLook(figure, own, look) : own;
  const legend = style.legend && { ...style.legend, place: own.style.legend?.place ?? "auto" };
  return resettle(member, { ...base, style: { ...style, ...(legend && { legend }) } });
}

/** The settings that the others follow: the shown figure's, or on opening those of the first that is labeled. */
function leadOf(state: State, members: readonly Member[]): Settings {
  const { settings } = state.history.present;
  if (state.set?.shared) return settings;
  const labeled = members.find((member) => storedFigure(member.state)?.labeled || member.state.withoutKept);
  const figure = editedFigure(state);
  return labeled ? settingsOf(labeled) : figure ? withLook(figure, settings, "numbered") : settings;
}

function inReadingOrder(figure: Figure | null): Term[] {
  const spot = ({ anchor }: Term): number[] => centre(anchor.box);
  return [...(figure?.terms ?? [])].sort((a, b) => spot(a)[1] - spot(b)[1] || spot(a)[0] - spot(b)[0]);
}

/** The user's own edits. The numbers that the set has given are given anew each time, until they are applied. */
function ownEdits({ state, given }: Member): Edits {
  const { edits } = state.history.present;
  const renamed = edits.renamed.flatMap((entry) => {
    const ours = given.find(({ key, number }) => key === entry.key && number === entry.number);
    const { number, ...rest } = entry;
    return !ours ? [entry] : ours.isBare && isEqual(rest, { key: ours.key, text: ours.text }) ? [] : [rest];
  });
  return { ...edits, renamed };
}

function withNumbers(members: readonly Member[], options: SetOptions, afresh: boolean): Member[] {
  const edits = members.map(ownEdits);
  const terms = members.map(({ state }, at) => {
    const stored = storedFigure(state);
    return inReadingOrder(stored && applyEdits(stored, edits[at]));
  });
  const asked = terms.map((own, at) => {
    const typed = [...edits[at].renamed, ...edits[at].added].filter(({ number }) => number).map(({ key }) => key);
    const settled = new Set([...members[at].settled, ...typed]);
    return own.map(({ key, text, number }) => ({ text, number: afresh ? "" : number, isSettled: settled.has(key) }));
  });
  const numbers = numberSet(asked, options.numbers === "by-name", settingsOf(members[0]).style.numbering);
  return members.map((member, at) => {
    const given = terms[at].flatMap(({ key, text, number }, row) =>
      number === numbers[at][row]
        ? []
        : [{ key, text, number: numbers[at][row], isBare: !edits[at].renamed.some((entry) => entry.key === key) }],
    );
    const renamed = given.reduce(
      (entries, { isBare, ...entry }) =>
        withEntry(entries, { ...entries.find(({ key }) => key === entry.key), ...entry }),
      edits[at].renamed,
    );
    const next = { ...edits[at], renamed };
    if (!afresh) return amend({ ...member, given }, { edits: next });
    return { ...member, given: [], state: commit(member.state, { ...member.state.history.present, edits: next }) };
  });
}

function withList(member: Member, place: Legend["place"] | undefined, rows: Term[]): Member {
  const { moreRows, ...settings } = settingsOf(member);
  const style = place ? { ...settings.style, legend: { ...settings.style.legend, place } } : settings.style;
  return resettle(member, { ...settings, style, ...(rows.length > 0 && { moreRows: rows.map(wordingOf) }) });
}

function shownList(member: Member): "auto" | undefined {
  return settingsOf(member).style.legend?.place === "none" ? "auto" : undefined;
}

/** The one list stands with the last figure that has labels. */
function withOneList(members: readonly Member[]): Member[] {
  const terms = members.map(({ state }) => editedFigure(state)?.terms ?? []);
  const last = terms.map(({ length }) => length > 0).lastIndexOf(true);
  return members.map((member, at) =>
    at === last ? withList(member, shownList(member), terms.slice(0, last).flat()) : withList(member, "none", []),
  );
}

/** Brings every figure of the set into line with the one that is shown. */
export function share(state: State): State {
  const { set } = state;
  const isShared = set?.shared?.checkpoint === state.history.present && set.shared.stored === storedFigure(state);
  if (!set || isShared) return state;
  const before = membersOf(state);
  const lead = leadOf(state, before);
  const styled = before.map((member) => withStyle(member, lead));
  const numbered = lead.style.numbered ? withNumbers(styled, set.options, false) : styled;
  const next = withMembers(state, set.options.list === "one" ? withOneList(numbered) : numbered);
  const shared = { checkpoint: next.history.present, stored: storedFigure(next) };
  return { ...next, set: next.set && { ...next.set, shared } };
}

/** Has the next `share` go through the figures, though the shown one is as it was. */
export function reshared(state: State, members: Member[], options = state.set?.options): State {
  const shared = { checkpoint: null, stored: null };
  return withMembers(state, members, { shared, ...(options && { options }) });
}

export function chooseOptions(state: State, options: SetOptions): State {
  const before = state.set?.options;
  const members = membersOf(state)
    .map((member) => (options.numbers === before?.numbers ? member : { ...member, settled: [] }))
    .map((member) => (options.list === before?.list ? member : withList(member, shownList(member), [])));
  return reshared(
    { ...state, note: null },
    members.map((member) => ({ ...member, state: { ...member.state, note: null } })),
    options,
  );
}

/** Numbers the whole set afresh: figure by figure, and each from the top. */
export function renumberSet(state: State): State {
  return state.set ? reshared(state, withNumbers(membersOf(state), state.set.options, true)) : state;
}
