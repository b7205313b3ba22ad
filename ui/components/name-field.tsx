import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { ownLines } from "../../figure/text/wrap.js";
import { finishNaming, typedName } from "../state/placing.js";
import type { Naming } from "../state/state.js";
import { usePanel } from "./panel-context.js";

const WIDTH = 160;
/** What the field leaves free at the window's edge, and beside a new anchor. */
const SPACE = 8;

/** Lays the field over the element that stands for what is being named, which marks itself with `data-naming`. */
function place(field: HTMLElement, isNew: boolean): void {
  const target = document.querySelector("[data-naming]")?.getBoundingClientRect();
  if (!target) return;
  const left = isNew ? target.right + SPACE : target.left;
  const top = target.top + (target.height - field.offsetHeight) / 2;
  field.style.left = `${Math.max(SPACE, Math.min(left, innerWidth - WIDTH - SPACE))}px`;
  field.style.top = `${Math.max(SPACE, top)}px`;
}

/** Takes a label's words on Enter or on leaving. Shift and Enter start a new line, and Escape gives up. */
export function NameField({ naming }: { naming: Naming }): JSX.Element {
  const { session, state, figure, settings } = usePanel();
  const named = "key" in naming && [...figure.terms, ...(settings.waiting ?? [])].find(({ key }) => key === naming.key);
  const first = named ? ownLines(named.text).join("\n") : "";
  const text = typedName(state) ?? first;
  const ref = useRef<HTMLTextAreaElement>(null);
  const opener = useRef(document.activeElement);

  useLayoutEffect(() => void (ref.current && place(ref.current, !named)));
  useLayoutEffect(() => {
    ref.current?.focus();
    ref.current?.select();
  }, []);

  function finish(typed: string | null): void {
    session.update((now) => (now.naming === naming ? finishNaming(now, typed === first ? null : typed) : now));
  }

  function onKeyDown(event: JSX.TargetedKeyboardEvent<HTMLTextAreaElement>): void {
    const { key, shiftKey, isComposing, currentTarget } = event;
    if (isComposing || !(key === "Escape" || key === "Tab" || (key === "Enter" && !shiftKey))) return;
    event.preventDefault();
    finish(key === "Escape" ? null : currentTarget.value);
    if (opener.current instanceof HTMLElement || opener.current instanceof SVGElement) opener.current.focus();
  }

  return (
    <textarea
      ref={ref}
      class="name-field"
      aria-label="Name"
      placeholder="Type its name"
      dir="auto"
      rows={ownLines(text).length}
      style={{ width: WIDTH }}
      value={text}
      onInput={({ currentTarget }) =>
        session.update((now) => ({ ...now, typed: { naming, text: currentTarget.value } }))
      }
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget }) => finish(currentTarget.value)}
    />
  );
}
