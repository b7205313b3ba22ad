import { IconReturn24 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { canUndoApply } from "../state/writing.js";
import { ToolButton } from "./controls/tool-button.js";
import { usePanel } from "./panel-context.js";

export function UndoButtons(): JSX.Element {
  const { session, state } = usePanel();
  const { past, future } = state.history;
  const isApply = canUndoApply(state);
  return (
    <div class="undo-buttons">
      <ToolButton
        label={isApply ? "Undo Apply" : "Undo"}
        disabled={!isApply && past.length === 0}
        onClick={() => session.undo()}
      >
        <IconReturn24 />
      </ToolButton>
      <ToolButton label="Redo" disabled={future.length === 0} onClick={() => session.redo()}>
        <div class="mirrored">
          <IconReturn24 />
        </div>
      </ToolButton>
    </div>
  );
}
