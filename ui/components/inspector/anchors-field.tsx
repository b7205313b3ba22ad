import { Button, IconPlusSmall24 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import type { Key } from "../../../figure/model/settings.js";
import { shownAs } from "../../state/inspecting.js";
import { anchorsOf, termOf } from "../../state/labeling.js";
import { askForAnchor, askForTerms } from "../../state/placing.js";
import { selectionOf } from "../../state/selection.js";
import { FieldRow } from "../controls/fields.js";
import { ToolButton } from "../controls/tool-button.js";
import { usePanel } from "../panel-context.js";

/** A button for each anchor, which singles it out to be moved or deleted. One that follows a layer bears its name. */
export function AnchorsField({ label }: { label: Key }): JSX.Element {
  const { session, state } = usePanel();
  const term = termOf(state, label);
  if (!term) {
    return (
      <FieldRow label="Anchors">
        <Button secondary onClick={() => session.update((now) => askForTerms(now, label))}>
          Place it
        </Button>
      </FieldRow>
    );
  }
  const layer = term.anchor.on ?? term.anchor.layer;
  const chosen = state.selection.anchor;
  return (
    <FieldRow label="Anchors">
      <div class="anchors">
        {anchorsOf(term).map((_, at) => (
          <button
            key={at}
            class="plain-button truncated"
            aria-pressed={at === chosen}
            title={at === 0 && layer ? `Follows the layer “${layer.name}”` : "A spot on the figure"}
            onClick={() => session.select({ ...selectionOf([label]), ...(at !== chosen && { anchor: at }) })}
          >
            {at === 0 && layer ? `On ${layer.name}` : `Spot ${at + 1}`}
          </button>
        ))}
        {shownAs(state, label) !== "span" && (
          <ToolButton label="Add anchor" onClick={() => session.update(askForAnchor)}>
            <IconPlusSmall24 />
          </ToolButton>
        )}
      </div>
    </FieldRow>
  );
}
