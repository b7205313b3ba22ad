import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { takeSplit } from "../../state/trouble.js";
import { hovering, usePanel } from "../panel-context.js";

/** The group that costs the longest detour, with what splitting it would save. */
export function SplitOffer(): JSX.Element {
  const { session, state, settings } = usePanel();
  const [split] = state.advice.splits;
  const group = split && settings.groups.find(({ id }) => id === split.group);
  return (
    <div class="split-offer" aria-live="polite" {...hovering(session, group?.members ?? [])}>
      {group && (
        <>
          <p>
            Splitting “{group.name}” would shorten the leaders by {Math.round(100 * split.saving)}%.
          </p>
          <Button secondary onClick={() => session.update((now) => takeSplit({ ...now, hovered: [] }, split))}>
            Split
          </Button>
        </>
      )}
    </div>
  );
}
