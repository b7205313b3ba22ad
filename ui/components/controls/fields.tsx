import { Checkbox, SegmentedControl, Text, Textbox } from "@create-figma-plugin/ui";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { parseColor, parseLength, type FieldLimits, stepLength } from "../../state/typed-values.js";
import { type Choices, Select } from "./menus.js";
import { passThrough } from "./pass-through.js";
import "./controls.css";

interface Field<Value> {
  label: string;
  value: Value;
  /** Successive changes that name the same topic are one edit. */
  onChange: (value: Value, topic?: string) => void;
}

export function Section({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="section" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function FieldRow({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="field">
      <span class="muted">{label}</span>
      {children}
    </div>
  );
}

export function SelectField<Value extends string>(props: Field<Value> & { choices: Choices<Value> }): JSX.Element {
  return (
    <FieldRow label={props.label}>
      <Select {...props} />
    </FieldRow>
  );
}

interface SegmentsProps<Value extends string> extends Omit<Field<Value>, "value"> {
  choices: Choices<Value>;
  /** Null marks none of them. */
  value: Value | null;
  isAllowed?: (value: Value) => boolean;
}

export function Segments<Value extends string>(props: SegmentsProps<Value>): JSX.Element {
  const { label, choices, value, onChange, isAllowed } = props;
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      <SegmentedControl
        {...passThrough({ name: label })}
        options={choices.map(([value, children]) => ({ value, children, disabled: isAllowed?.(value) === false }))}
        value={value ?? ""}
        onValueChange={(next) => onChange(next as Value)}
      />
    </div>
  );
}

export function SegmentField<Value extends string>(props: Field<Value> & { choices: Choices<Value> }): JSX.Element {
  return (
    <FieldRow label={props.label}>
      <Segments {...props} />
    </FieldRow>
  );
}

export function CheckField({ label, value, onChange, hint }: Field<boolean> & { hint?: string }): JSX.Element {
  return (
    <div class="check-field">
      <Checkbox value={value} onValueChange={(next) => onChange(next)}>
        <Text>{label}</Text>
      </Checkbox>
      {hint && <p class="muted">{hint}</p>}
    </div>
  );
}

interface TextInputProps extends Field<string> {
  placeholder?: string;
  /** The id of a `datalist` of suggestions. */
  list?: string;
  /** For the up and down arrow keys. */
  onStep?: (by: number) => void;
}

/** Hands over what was typed on Enter or on leaving, as Figma's fields do. Escape takes it back. */
export function TextInput({ label, value, onChange, placeholder, list, onStep }: TextInputProps): JSX.Element {
  const [typed, setTyped] = useState<string | null>(null);

  function commit({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    setTyped(null);
    if (currentTarget.value !== value) onChange(currentTarget.value);
  }

  function onKeyDown(event: JSX.TargetedKeyboardEvent<HTMLInputElement>): void {
    if (event.isComposing) return;
    if (event.key === "Enter") commit(event);
    if (event.key === "Escape") event.currentTarget.value = value;
    if (onStep && (event.key === "ArrowUp" || event.key === "ArrowDown")) {
      event.preventDefault();
      commit(event);
      onStep((event.key === "ArrowUp" ? 1 : -1) * (event.shiftKey ? 10 : 1));
    }
  }

  return (
    <Textbox
      aria-label={label}
      placeholder={placeholder}
      {...passThrough({ list })}
      value={typed ?? value}
      onValueInput={setTyped}
      onBlur={commit}
      onKeyDown={onKeyDown}
    />
  );
}

interface LengthProps extends Field<number | null> {
  range: FieldLimits;
  /** What an empty field means, and the length that the arrow keys then start from. */
  blank: string;
  automatic: number;
}

export function LengthField({ label, value, onChange, range, blank, automatic }: LengthProps): JSX.Element {
  return (
    <FieldRow label={label}>
      <TextInput
        label={label}
        placeholder={blank}
        value={value === null ? "" : String(value)}
        onChange={(text) => onChange(parseLength(text, range, value))}
        onStep={(by) => onChange(stepLength(value ?? automatic, by, range), label)}
      />
    </FieldRow>
  );
}

export function ColorField({
  label,
  value,
  onChange,
  automatic,
  blank = "As the text",
}: Field<string | null> & { automatic: string; blank?: string }): JSX.Element {
  return (
    <FieldRow label={label}>
      <div class="color-field">
        <TextInput
          label={label}
          placeholder={blank}
          value={value?.slice(1).toUpperCase() ?? ""}
          onChange={(text) => onChange(parseColor(text, value))}
        />
        <input
          type="color"
          aria-label={`${label} picker`}
          value={value ?? automatic}
          onInput={({ currentTarget }) => onChange(currentTarget.value, label)}
        />
      </div>
    </FieldRow>
  );
}
