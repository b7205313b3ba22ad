import type { Layout, Reason } from "../../src/layout/types.js";
import { count } from "./words.js";
import type { State } from "./state.js";

export interface Status {
  tone: "busy" | "fine" | "done" | "warning" | "error";
  message: string;
}

const NO_LAYOUT: Record<Reason["kind"], string> = {
  contradiction: "No layout: some rules contradict each other.",
  crossing: "No layout: some leaders would cross.",
  room: "No layout: the labels need more room.",
  undecided: "No layout was found, though there may be one.",
};

function describe({ labels, broken, clashes, reason }: Layout): Status {
  if (reason && labels.length === 0) return { tone: "error", message: NO_LAYOUT[reason.kind] };
  const groups = broken.filter(({ kind }) => kind === "group").length;
  const orders = broken.length - groups;
  const faults = [
    groups > 0 && `${count(groups, "group is", "groups are")} split`,
    orders > 0 && `${count(orders, "order is", "orders are")} not kept`,
    clashes.length > 0 && `${count(clashes.length, "pair", "pairs")} of leaders cross or touch`,
  ].filter((fault) => fault !== false);
  const placed = `${count(labels.length, "label", "labels")} placed`;
  if (faults.length === 0) return { tone: "fine", message: `${placed}. No leaders cross.` };
  return { tone: "warning", message: `${placed}, but ${new Intl.ListFormat("en").format(faults)}.` };
}

export function statusOf({ search, write, note, dragged }: State): Status {
  if (dragged) return { tone: "fine", message: "Let go to pin the label here." };
  if (write && write.phase !== "wanted") return { tone: "busy", message: "Changing the document…" };
  if (note) return note;
  if (search?.phase === "failed")
    return { tone: "error", message: `This figure cannot be laid out. ${search.message}` };
  if (!search || search.phase === "running") {
    const doing = search?.layout ? "Looking for a better layout…" : "Placing the labels…";
    return { tone: "busy", message: write ? `${doing} It will be applied when ready.` : doing };
  }
  if (!search.layout) return { tone: "warning", message: "Stopped before a layout was found." };
  const status = describe(search.layout);
  return search.phase === "stopped" ? { ...status, message: `Stopped early. ${status.message}` } : status;
}
