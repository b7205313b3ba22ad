import { Button, IconCloseSmall24, IconInfo16 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { count } from "../state/words.js";
import { ToolButton } from "./controls/tool-button.js";
import { usePanel } from "./panel-context.js";

export function Notices({ onShowPairs }: { onShowPairs: () => void }): JSX.Element {
  const { notices, unpaired } = usePanel().figure;
  const [dismissed, setDismissed] = useState<string[]>([]);
  const loose = [
    ...(unpaired.anchors.length > 0
      ? [`${count(unpaired.anchors.length, "anchor has", "anchors have")} no text.`]
      : []),
    ...(unpaired.texts.length > 0 ? [`${count(unpaired.texts.length, "text has", "texts have")} no anchor.`] : []),
  ].join(" ");
  const messages = [loose, ...notices].filter((message) => message !== "" && !dismissed.includes(message));
  return (
    <div class="notices" aria-live="polite">
      {messages.map((message) => (
        <div key={message} class="notice">
          <IconInfo16 />
          <p>{message}</p>
          {message === loose && (
            <Button secondary onClick={onShowPairs}>
              Show pairs
            </Button>
          )}
          <ToolButton label="Dismiss" onClick={() => setDismissed([...dismissed, message])}>
            <IconCloseSmall24 />
          </ToolButton>
        </div>
      ))}
    </div>
  );
}
