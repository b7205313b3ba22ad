import type { JSX } from "preact";
import { shared } from "../../state/inspecting.js";
import { numberedTerms, setNumber } from "../../state/numbering.js";
import { FieldRow, TextInput } from "../controls/fields.js";
import { usePanel } from "../panel-context.js";

/** Only in a figure that has numbers. */
export function NumberField(): JSX.Element | null {
  const { session, state, settings } = usePanel();
  const { keys } = state.selection;
  const terms = [...numberedTerms(state), ...(settings.waiting ?? [])];
  if (!terms.some(({ number }) => number)) return null;
  const number = shared(terms.filter(({ key }) => keys.includes(key)).map((term) => term.number ?? ""));
  return (
    <FieldRow label="Number">
      <TextInput
        label="Number"
        placeholder={number === undefined ? "Mixed" : "The next free one"}
        value={number ?? ""}
        onChange={(typed) => session.update((now) => setNumber(now, keys, typed))}
      />
    </FieldRow>
  );
}
