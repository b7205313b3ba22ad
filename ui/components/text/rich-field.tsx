import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isEmphasised, isSameRuns, type Run } from "../../../figure/text/runs.js";
import { runsOfHtml } from "../../clipboard-html.js";
import { command, fill, formatOf, insert, runsIn } from "./editable.js";
import "./text.css";

interface Props {
  label: string;
  placeholder: string;
  value: readonly Run[];
  disabled?: boolean;
  startsFocused?: boolean;
  onInput?: (typed: Run[]) => void;
  /** On Enter, Escape or leaving. Null if nothing changed, or the user gave up. */
  onDone: (typed: Run[] | null) => void;
  /** After Enter, Escape or Tab, for a field that then goes away. */
  onClose?: () => void;
}

function selectAll(field: HTMLElement): void {
  getSelection()?.selectAllChildren(field);
}

/** A text field that takes bold, italic, subscript and superscript. Shift and Enter start a new line. */
export function RichField(props: Props): JSX.Element {
  const { label, placeholder, value, disabled, startsFocused, onInput, onDone, onClose } = props;
  const ref = useRef<HTMLDivElement>(null);
  const first = useRef<Run[]>([]);

  function reset(field: HTMLElement): void {
    fill(field, value);
    first.current = runsIn(field);
    if (field === document.activeElement) selectAll(field);
  }

  function finish(field: HTMLElement, keeps: boolean): void {
    const typed = runsIn(field);
    const isChanged = keeps && !isSameRuns(typed, first.current);
    // If the words are taken, they come back as the next value.
    reset(field);
    onDone(isChanged ? typed : null);
  }

  useLayoutEffect(() => void (ref.current && reset(ref.current)), [JSON.stringify(value)]);
  useLayoutEffect(() => void (startsFocused && ref.current?.focus()), []);

  function onKeyDown(event: JSX.TargetedKeyboardEvent<HTMLDivElement>): void {
    const { key, shiftKey, isComposing, currentTarget } = event;
    const format = formatOf(event);
    if (isComposing) return;
    if (format) command(format);
    else if (key === "Enter" && shiftKey) command("insertLineBreak");
    else if (key === "Enter" || key === "Escape" || (key === "Tab" && onClose)) {
      finish(currentTarget, key !== "Escape");
      onClose?.();
    } else return;
    event.preventDefault();
  }

  function onPaste(event: ClipboardEvent): void {
    event.preventDefault();
    const [html, text] = ["text/html", "text/plain"].map((type) => event.clipboardData?.getData(type) ?? "");
    const styled = runsOfHtml(html);
    // A copied cell ends in a line break.
    insert(styled.some(isEmphasised) ? styled : [{ text: text.replace(/[\r\n]+$/, "") }]);
  }

  return (
    <div
      ref={ref}
      class="rich-field rich-text"
      role="textbox"
      aria-label={label}
      aria-multiline
      aria-placeholder={placeholder}
      aria-disabled={disabled}
      contentEditable={!disabled}
      spellcheck={false}
      dir="auto"
      onFocus={({ currentTarget }) => selectAll(currentTarget)}
      onBlur={({ currentTarget }) => finish(currentTarget, true)}
      onBeforeInput={(event) => /^(formatUnderline|insertFromDrop)$/.test(event.inputType) && event.preventDefault()}
      onInput={({ currentTarget }) => onInput?.(runsIn(currentTarget))}
      onKeyDown={onKeyDown}
      onPaste={onPaste}
    />
  );
}
