import type { JSX } from "preact";
import { canReadAgain, readAgain } from "../state/pasting.js";
import type { Paste } from "../state/state.js";
import { Select } from "./controls/menus.js";
import { usePanel } from "./panel-context.js";

/** How a paste was read. It stays when it can no longer be switched, so that the picture does not move between clicks. */
export function PasteSwitch({ paste: { readings, chosen } }: { paste: Paste }): JSX.Element {
  const { session, state } = usePanel();
  const disabled = !canReadAgain(state);
  return (
    <div class="paste-switch" title={disabled ? "This can be changed only straight after the paste." : undefined}>
      <span>Read as</span>
      <Select
        label="Read as"
        choices={readings.map(({ name }, at) => [String(at), name] as const)}
        value={String(chosen)}
        disabled={disabled}
        onChange={(at) => session.update((now) => readAgain(now, Number(at)))}
      />
    </div>
  );
}
