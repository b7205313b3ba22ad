import { Button, IconMinusSmall24 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { oneLine } from "../../../figure/text/wrap.js";
import type { PickPurpose } from "../../../plugin/messages.js";
import { pickedIds, withPicked } from "../../state/picking.js";
import { FieldRow } from "../controls/fields.js";
import { ToolButton } from "../controls/tool-button.js";
import { usePanel } from "../panel-context.js";

/** The layers that were picked on the canvas for a purpose, and a button to pick one. */
export function PickField({ label, purpose }: { label: string; purpose: PickPurpose }): JSX.Element {
  const { session, state, figure, settings } = usePanel();
  const ids = pickedIds(settings, purpose);
  const isPicking = state.picking === purpose;
  const nameOf = (id: string): string =>
    oneLine(
      figure.neighbours?.find((layer) => layer.id === id)?.name ?? state.pickedNames.get(id) ?? "The picked layer",
    );
  const drop = (id: string): void =>
    session.edit((now) =>
      withPicked(
        now,
        purpose,
        ids.filter((other) => other !== id),
      ),
    );
  return (
    <FieldRow label={label}>
      <div class="picked">
        {ids.map((id) => (
          <div key={id}>
            <span class="truncated">{nameOf(id)}</span>
            <ToolButton label={`Remove ${nameOf(id)}`} onClick={() => drop(id)}>
              <IconMinusSmall24 />
            </ToolButton>
          </div>
        ))}
        {(ids.length === 0 || purpose === "keep-clear") && (
          <Button
            secondary
            aria-label={`${label}: pick a layer`}
            aria-pressed={isPicking}
            onClick={() => session.update((now) => ({ ...now, picking: isPicking ? null : purpose }))}
          >
            {isPicking ? "Select it on the canvas…" : "Pick a layer"}
          </Button>
        )}
      </div>
    </FieldRow>
  );
}
