import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { nameRuns } from "../../figure/model/wording.js";
import type { Run } from "../../figure/text/runs.js";
import { finishNaming } from "../state/placing.js";
import type { Naming } from "../state/state.js";
import { usePanel } from "./panel-context.js";
import { RichField } from "./text/rich-field.js";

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

/** Takes a label's name where the label stands, in the list or the preview. */
export function NameField({ naming }: { naming: Naming }): JSX.Element {
  const { session, figure, settings } = usePanel();
  const named = "key" in naming && [...figure.terms, ...(settings.waiting ?? [])].find(({ key }) => key === naming.key);
  const ref = useRef<HTMLDivElement>(null);
  const opener = useRef(document.activeElement);
  useLayoutEffect(() => void (ref.current && place(ref.current, !named)));

  function finish(typed: Run[] | null): void {
    session.update((now) => (now.naming === naming ? finishNaming(now, typed) : now));
  }

  function giveFocusBack(): void {
    if (opener.current instanceof HTMLElement || opener.current instanceof SVGElement) opener.current.focus();
  }

  return (
    <div ref={ref} class="name-field" style={{ width: WIDTH }}>
      <RichField
        label="New name"
        placeholder="Type its name"
        value={named ? nameRuns(named) : []}
        startsFocused
        onInput={(runs) => session.update((now) => ({ ...now, typed: { naming, runs } }))}
        onDone={finish}
        onClose={giveFocusBack}
      />
    </div>
  );
}
