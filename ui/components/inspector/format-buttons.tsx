import { IconBold24, IconItalic24, IconSubscript24, IconSuperscript24 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { toggleEmphasis } from "../../state/inspecting.js";
import { ToolButton } from "../controls/tool-button.js";
import { usePanel } from "../panel-context.js";
import { command, type Format, isEditable } from "../text/editable.js";

const BUTTONS: [Format, string, JSX.Element][] = [
  ["bold", "Bold", <IconBold24 />],
  ["italic", "Italic", <IconItalic24 />],
  ["subscript", "Subscript", <IconSubscript24 />],
  ["superscript", "Superscript", <IconSuperscript24 />],
];

/** They act on the text that is selected in a field. Outside one, bold and italic act on the whole names. */
export function FormatButtons({ isTyping }: { isTyping: boolean }): JSX.Element {
  const { session } = usePanel();
  function apply(format: Format): void {
    if (isEditable(document.activeElement)) command(format);
    else if (format === "bold" || format === "italic") session.update((now) => toggleEmphasis(now, format));
  }
  return (
    // A press must leave the focus, and with it the selected text, in the field.
    <div class="format-buttons" onMouseDown={(event) => event.preventDefault()}>
      {BUTTONS.slice(0, isTyping ? undefined : 2).map(([format, label, icon]) => (
        <ToolButton key={format} label={label} onClick={() => apply(format)}>
          {icon}
        </ToolButton>
      ))}
    </div>
  );
}
