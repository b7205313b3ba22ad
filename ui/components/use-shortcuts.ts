// What the keys and the clipboard do anywhere in the panel.
import { useLayoutEffect } from "preact/hooks";
import { styledCells } from "../clipboard-html.js";
import type { Session } from "../session/session.js";
import { isAsDrawn } from "../state/as-drawn.js";
import { toggleEmphasis } from "../state/inspecting.js";
import { stopPlacing } from "../state/placing.js";
import { takeList } from "../state/pasting.js";
import { formatOf, isEditable } from "./text/editable.js";

/** A text field has an undo, a paste and an Escape of its own. */
export function isTyping({ target }: Event): boolean {
  return (
    isEditable(target) ||
    target instanceof HTMLTextAreaElement ||
    (target instanceof HTMLInputElement && target.type === "text")
  );
}

function onKeyDown(session: Session, event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (isTyping(event) || isAsDrawn(session.get())) return;
  if (key === "escape") session.update((state) => stopPlacing(state.picking ? { ...state, picking: null } : state));
  const format = formatOf(event);
  if (format === "bold" || format === "italic") {
    event.preventDefault();
    session.update((state) => toggleEmphasis(state, format));
  }
  if (!(event.metaKey || event.ctrlKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) session.redo();
  else session.undo();
}

function onPaste(session: Session, event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (isTyping(event) || text.trim() === "" || isAsDrawn(session.get())) return;
  event.preventDefault();
  session.update((state) => takeList(state, text, { styled: styledCells(event) }));
}

export function useShortcuts(session: Session): void {
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener("keydown", (event) => onKeyDown(session, event), { signal });
    window.addEventListener("paste", (event) => onPaste(session, event), { signal });
    return () => listening.abort();
  }, [session]);
}
