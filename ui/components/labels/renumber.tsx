import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { COUNTING, HIGHEST, numberAt, NUMERALS, valueIn } from "../../../figure/model/numbers.js";
import { isScreen } from "../../../figure/plan/numbering.js";
import { type Counting, renumber } from "../../state/numbering.js";
import { FieldRow, SegmentField, TextInput } from "../controls/fields.js";
import { usePanel } from "../panel-context.js";

const COUNTINGS: [Counting, string][] = [
  ["round", "Round the figure"],
  ["reading", "In reading order"],
  ["names", "By name"],
  ["numbers", "As they are, without gaps"],
];

function RenumberDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const { session, state, figure, settings } = usePanel();
  const [counting, setCounting] = useState<Counting>(
    isScreen(state.shown?.plan.figure ?? figure) ? "reading" : "round",
  );
  const [sequence, setSequence] = useState(settings.style.numbering ?? COUNTING);
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => ref.current?.showModal(), []);
  const orders = settings.orders.map(({ id, name }, at): [Counting, string] => [
    `order:${id}`,
    `By the order ${name ? `“${name}”` : at + 1}`,
  ]);
  const set = (field: "start" | "step", least: number, value: number | undefined): void => {
    if (value !== undefined && value >= least && value <= HIGHEST) setSequence((now) => ({ ...now, [field]: value }));
  };
  function run(): void {
    session.update((now) => renumber(now, counting, sequence));
    ref.current?.close();
  }
  return (
    <dialog
      ref={ref}
      class="renumber"
      aria-label="Renumber"
      onClose={onClose}
      onKeyDown={(event) => event.stopPropagation()}
    >
      <h2>Renumber</h2>
      <div role="radiogroup" aria-label="Order">
        {[...COUNTINGS, ...orders].map(([value, text]) => (
          <label key={value}>
            <input type="radio" name="counting" checked={value === counting} onChange={() => setCounting(value)} />
            {text}
          </label>
        ))}
      </div>
      <SegmentField
        label="Numerals"
        choices={NUMERALS.map((each) => [each, each] as const)}
        value={sequence.numerals}
        onChange={(numerals) => setSequence({ ...COUNTING, numerals })}
      />
      <FieldRow label="Start">
        <TextInput
          label="Start"
          value={numberAt(sequence, 0)}
          onChange={(text) =>
            set(
              "start",
              sequence.numerals === "1" ? 0 : 1,
              valueIn(text.trim(), sequence.numerals) ?? valueIn(text.trim(), "1"),
            )
          }
        />
      </FieldRow>
      <FieldRow label="Step">
        <TextInput
          label="Step"
          value={`${sequence.step}`}
          onChange={(text) => set("step", 1, valueIn(text.trim(), "1"))}
        />
      </FieldRow>
      <p class="muted">Every label gets a new number: {[0, 1, 2].map((at) => numberAt(sequence, at)).join(", ")}…</p>
      <div class="buttons">
        <Button secondary onClick={() => ref.current?.close()}>
          Cancel
        </Button>
        <Button onClick={run}>Renumber</Button>
      </div>
    </dialog>
  );
}

export function Renumber(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button secondary onClick={() => setOpen(true)}>
        Renumber…
      </Button>
      {isOpen && <RenumberDialog onClose={() => setOpen(false)} />}
    </>
  );
}
