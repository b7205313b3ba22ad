// A set is several figures, each with a whole state of its own. The panel shows one, and holds the others.
import type { Outcome, Reading, ToPanel } from "../../plugin/messages.js";
import { receiveFigureOutcome } from "./duplicating.js";
import { read } from "./reading.js";
import { type FigureSet, INITIAL_STATE, type Member, type State, storedFigure } from "./state.js";
import { receiveOutcome } from "./writing.js";

/** Every member, with the one that is shown as it is now. */
export function membersOf(state: State): Member[] {
  const id = storedFigure(state)?.id;
  return (state.set?.members ?? []).map((member) =>
    member.id === id ? { ...member, state: { ...state, set: null } } : member,
  );
}

export function withMembers(state: State, members: Member[], changes: Partial<FigureSet> = {}): State {
  const id = storedFigure(state)?.id;
  const shown = members.find((member) => member.id === id)?.state ?? state;
  return { ...shown, set: state.set && { ...state.set, ...changes, members } };
}

export function changeMembers(state: State, change: (member: Member) => Member): State {
  return state.set ? withMembers(state, membersOf(state).map(change)) : state;
}

/** Shows the first figure. One that is open already keeps its edits. */
export function openSet(state: State, set: ToPanel["set"]): State {
  if (!set) return { ...state, set: null, progress: null };
  const { editor, hidden, lastStyle, hasWorker } = state;
  const blank = { ...INITIAL_STATE, editor, hidden, lastStyle, hasWorker };
  const members = set.members.flatMap(({ reading, toPage, settled }): Member[] => {
    if (reading.state !== "open") return [];
    const { id } = reading.figure;
    const own = storedFigure(state)?.id === id ? { ...state, set: null, progress: null } : blank;
    return [{ id, toPage, settled, given: [], state: { ...read(own, reading), look: "settled" } }];
  });
  const first = { ...members[0].state, write: state.write, shelf: read(state, { state: "empty", notices: [] }).shelf };
  return { ...first, set: { options: set.options, members, shared: null } };
}

/** A reading of another member puts the shown one away, and takes that one out. */
export function readInSet(state: State, reading: Reading): State {
  const { set, progress } = state;
  if (!set || reading.state !== "open") return read(state, reading);
  const members = membersOf(state);
  const member = members.find(({ id }) => id === reading.figure.id);
  return member ? { ...read(member.state, reading), progress, set: { ...set, members } } : read(state, reading);
}

/** Taking a set's Apply back gives every figure its edits again. */
export function receiveInSet(state: State, outcome: Outcome): State {
  const { set, write } = state;
  if (!set || write?.phase !== "undo") return receiveFigureOutcome(state, outcome);
  return changeMembers(state, (member) => ({ ...member, state: receiveOutcome({ ...member.state, write }, outcome) }));
}
