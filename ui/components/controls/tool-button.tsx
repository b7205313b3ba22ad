import { IconButton } from "@create-figma-plugin/ui";
import type { ComponentChildren, JSX } from "preact";

interface Props {
  label: string;
  disabled?: boolean;
  onClick: () => void;
  children: ComponentChildren;
}

/** An icon button with a name, for the tooltip and for screen readers. */
export function ToolButton({ label, disabled, onClick, children }: Props): JSX.Element {
  return (
    <IconButton aria-label={label} title={label} disabled={disabled} onClick={onClick}>
      {children}
    </IconButton>
  );
}
