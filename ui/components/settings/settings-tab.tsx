import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Segments } from "../controls/fields.js";
import { LayoutSettings } from "./layout-settings.js";
import { StyleSettings } from "./style-settings.js";

/** The individual settings: those that a look sets, and those that it does not. */
export function SettingsTab(): JSX.Element {
  const [part, setPart] = useState<"layout" | "style">("layout");
  return (
    <div>
      <div class="settings-switch">
        <Segments
          label="Settings"
          choices={[
            ["layout", "Layout"],
            ["style", "Style"],
          ]}
          value={part}
          onChange={setPart}
        />
      </div>
      {part === "layout" ? <LayoutSettings /> : <StyleSettings />}
    </div>
  );
}
