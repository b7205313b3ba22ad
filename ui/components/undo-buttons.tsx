import { IconReturn24 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { withHistory } from "../state/editing.js";
import { redo, undo } from "../state/history.js";
import { ToolButton } from "./controls/tool-button.js";
import { usePanel } from "./panel-context.js";

/** A text field has an undo of its own. */
function isTyping(target: EventTarget | null): boolean {
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type === "text");
}

export function UndoButtons(): JSX.Element {
  const { session, state } = usePanel();
  const travel = (step: typeof undo): void => session.update((now) => withHistory(now, step(now.history)));

  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      if (!(event.metaKey || event.ctrlKey) || (key !== "z" && key !== "y") || isTyping(event.target)) return;
      event.preventDefault();
      travel(key === "y" || event.shiftKey ? redo : undo);
    }
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, [session]);

  return (
    <div class="undo-buttons">
      <ToolButton label="Undo" disabled={state.history.past.length === 0} onClick={() => travel(undo)}>
        <IconReturn24 />
      </ToolButton>
      <ToolButton label="Redo" disabled={state.history.future.length === 0} onClick={() => travel(redo)}>
        <div class="mirrored">
          <IconReturn24 />
        </div>
      </ToolButton>
    </div>
  );
}
