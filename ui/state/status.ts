import { count, listed } from "../../src/explain/wording.js";
import type { Reason } from "../../src/layout/types.js";
import { roomNeeded } from "./artboard.js";
import { isChoosingLook } from "./looks.js";
import { faultsOf, type Result } from "./shortfall.js";
import type { State } from "./state.js";

export interface StatusLine {
  tone: "busy" | "hint" | "fine" | "done" | "warning" | "error";
  message: string;
}

const NO_LAYOUT: Record<Reason["kind"], string> = {
  contradiction: "No layout: some rules contradict each other.",
  crossing: "No layout: some leaders would cross.",
  room: "No layout: the labels need more room.",
  undecided: "No layout was found, though there may be one.",
};

const LET_GO = { label: "Let go to pin the label here.", anchor: "Let go to leave the anchor here." };

/** `explained` is the reason that a longer look has found. */
function describe(result: Result, explained: Reason | null): StatusLine {
  const { layout } = result;
  const { labels } = layout;
  const reason = explained ?? layout.reason;
  if (reason && labels.length === 0) return { tone: "error", message: NO_LAYOUT[reason.kind] };
  if (labels.length === 0) return { tone: "hint", message: "Nothing is written until you press Apply." };
  const [placed, faults] = [`${count(labels.length, "label")} placed`, faultsOf(result)];
  if (faults.length === 0) return { tone: "fine", message: `${placed}. No leaders cross.` };
  return { tone: "warning", message: `${placed}, but ${listed(faults)}.` };
}

export function statusOf(state: State): StatusLine {
  const { search, write, note, dragged } = state;
  const busy = (doing: string): StatusLine => ({
    tone: "busy",
    message: write ? `${doing} It will be applied when ready.` : doing,
  });
  if (dragged) return { tone: "hint", message: LET_GO[dragged.part] };
  if (write && write.phase !== "wanted") return { tone: "busy", message: "Changing the document…" };
  // An Apply that left text off the artboard says so in its note, and gets no tick.
  const spills = note?.tone === "done" && state.beforeApply && state.shown && roomNeeded(state.shown) !== null;
  if (note) return spills ? { ...note, tone: "warning" } : note;
  if (search?.phase === "failed")
    return { tone: "error", message: `This figure cannot be laid out. ${search.message}` };
  if (!search || search.phase === "running")
    return busy(search?.solved ? "Looking for a better layout…" : "Placing the labels…");
  if (isChoosingLook(state)) return busy("Finding the best look…");
  if (write) return busy("Reading the picture…");
  if (!search.solved) return { tone: "warning", message: "Stopped before a layout was found." };
  const result = { plan: search.plan, layout: search.solved.layout, drawing: state.shown?.drawing };
  const status = describe(result, state.advice.reason);
  return search.phase === "stopped" ? { ...status, message: `Stopped early. ${status.message}` } : status;
}
