// The toolkit's dropdown has no role or name of its own, so these give it both.
import { Dropdown } from "@create-figma-plugin/ui";
import type { JSX } from "preact";

export type Choices<Value extends string> = readonly (readonly [value: Value, text: string])[];

interface SelectProps<Value extends string> {
  label: string;
  choices: Choices<Value>;
  value: Value | null;
  onChange: (value: Value) => void;
}

export function Select<Value extends string>({ label, choices, value, onChange }: SelectProps<Value>): JSX.Element {
  const chosen = choices.find(([other]) => other === value);
  return (
    <Dropdown
      role="button"
      aria-haspopup="true"
      aria-label={chosen ? `${label}: ${chosen[1]}` : label}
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

/** A button that opens a list of things to do. */
export function Menu({ label, actions }: { label: string; actions: Action[] }): JSX.Element {
  const disabled = actions.length === 0;
  return (
    <div class="menu-button">
      <Dropdown
        role="button"
        aria-haspopup="true"
        aria-disabled={disabled}
        placeholder={label}
        options={actions.map(({ text }, index) => ({ value: String(index), text }))}
        value={null}
        disabled={disabled}
        onValueChange={(index) => actions[Number(index)].run()}
      />
    </div>
  );
}
