import type { Editor } from "../stand-in/index.js";

const ARROWS: Partial<Record<string, Vector>> = {
  arrowleft: { x: -1, y: 0 },
  arrowright: { x: 1, y: 0 },
  arrowup: { x: 0, y: -1 },
  arrowdown: { x: 0, y: 1 },
};
const BIG_NUDGE = 10;
const DUPLICATE_OFFSET = 16;

/** Figma's keys for the few edits that the canvas offers. Returns whether the key was one of them. */
export function runShortcut({ host, user }: Editor, event: KeyboardEvent): boolean {
  const selection = host.selectionOn(host.page);
  const key = (event.ctrlKey || event.metaKey ? "mod+" : "") + event.key.toLowerCase();
  const arrow = ARROWS[key];
  const step = event.shiftKey ? BIG_NUDGE : 1;
  if (arrow) user.drag(selection, arrow.x * step, arrow.y * step);
  else if (key === "delete" || key === "backspace") user.delete(selection);
  else if (key === "escape") user.select([]);
  else if (key === "mod+a") user.select(host.page.children);
  else if (key === "mod+d") user.duplicate(selection, DUPLICATE_OFFSET, DUPLICATE_OFFSET);
  else if (key === "mod+y" || (key === "mod+z" && event.shiftKey)) user.redo();
  else if (key === "mod+z") user.undo();
  else return false;
  return true;
}
