// The toolkit's dropdown has no role or name of its own, so these give it both.
import { Dropdown } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

export type Choices<Value extends string> = readonly (readonly [value: Value, text: string])[];

/** The toolkit's dropdown opens on a press, and offers no other way to open it. */
function openMenu(dropdown: HTMLElement): void {
  dropdown.focus();
  dropdown.dispatchEvent(new MouseEvent("mousedown"));
}

const AS_BUTTON = {
  role: "button",
  "aria-haspopup": true,
  onKeyDown(event: JSX.TargetedKeyboardEvent<HTMLDivElement>): void {
    if (event.key !== " ") return;
    event.preventDefault();
    openMenu(event.currentTarget);
  },
} as const;

interface SelectProps<Value extends string> {
  label: string;
  choices: Choices<Value>;
  value: Value | null;
  onChange: (value: Value) => void;
  startsOpen?: boolean;
  disabled?: boolean;
}

export function Select<Value extends string>(props: SelectProps<Value>): JSX.Element {
  const { label, choices, value, onChange, startsOpen, disabled } = props;
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (startsOpen && ref.current) openMenu(ref.current);
  }, [startsOpen]);
  const chosen = choices.find(([other]) => other === value);
  return (
    <Dropdown
      ref={ref}
      {...AS_BUTTON}
      aria-label={chosen ? `${label}: ${chosen[1]}` : label}
      aria-disabled={disabled}
      disabled={disabled}
      placeholder="Choose…"
      options={choices.map(([value, text]) => ({ value, text }))}
      value={chosen ? value : null}
      onValueChange={(next) => onChange(next as Value)}
    />
  );
}

export interface Action {
  text: string;
  run: () => void;
}

/** A button that opens a list of things to do. With a `value`, it shows that in place of its label. */
export function Menu({ label, value, actions }: { label: string; value?: string; actions: Action[] }): JSX.Element {
  const disabled = actions.length === 0;
  return (
    <div class="menu-button">
      <Dropdown
        {...AS_BUTTON}
        aria-disabled={disabled}
        aria-label={value && `${label}: ${value}`}
        placeholder={value ?? label}
        options={actions.map(({ text }, index) => ({ value: String(index), text }))}
        value={null}
        disabled={disabled}
        onValueChange={(index) => actions[Number(index)].run()}
      />
    </div>
  );
}
