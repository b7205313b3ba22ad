import { Checkbox } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { canReadAgain, readAgain, setMarkup } from "../state/pasting.js";
import type { Paste } from "../state/state.js";
import { Select } from "./controls/menus.js";
import { usePanel } from "./panel-context.js";

export const TOO_LATE = "This can be changed only straight after the paste. Paste again to change it.";

/** How a paste was read. It stays when it can no longer be switched, so that the picture does not move between clicks. */
export function PasteSwitch({ paste }: { paste: Paste }): JSX.Element | null {
  const { session, state } = usePanel();
  const { readings, chosen, options, offersMarkup } = paste;
  const disabled = !canReadAgain(state);
  if (readings.length === 1 && !offersMarkup) return state.report?.lines.length ? null : <p>Read as a table.</p>;
  return (
    <div class="paste-switch" title={disabled ? TOO_LATE : undefined}>
      {readings.length > 1 && (
        <>
          <span>Read as</span>
          <Select
            label="Read as"
            choices={readings.map(({ name }, at) => [String(at), name] as const)}
            value={String(chosen)}
            disabled={disabled}
            onChange={(at) => session.update((now) => readAgain(now, Number(at)))}
          />
        </>
      )}
      {offersMarkup && (
        <Checkbox
          value={options.markup === true}
          disabled={disabled}
          onValueChange={(markup) => session.update((now) => setMarkup(now, markup))}
        >
          {"Read <i> and *stars* as styles"}
        </Checkbox>
      )}
    </div>
  );
}
