import { Button, IconTrash24 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Shown } from "../../../figure/model/settings.js";
import { nameRuns } from "../../../figure/model/wording.js";
import { addGroup, groupWith } from "../../state/groups.js";
import {
  canShowAs,
  chooseShown,
  selectedWordings,
  setColor,
  setDetail,
  shared,
  shownAs,
} from "../../state/inspecting.js";
import { canRename, deleteSelection, rename, termOf } from "../../state/labeling.js";
import { addOrder, labelSteps, type Sorting, sortKeys } from "../../state/orders.js";
import { newRuleId } from "../../state/rules.js";
import { ColorField, FieldRow, Segments } from "../controls/fields.js";
import { type Action, type Choices, Menu } from "../controls/menus.js";
import { ToolButton } from "../controls/tool-button.js";
import { type Panel, usePanel } from "../panel-context.js";
import { isEditable } from "../text/editable.js";
import { RichField } from "../text/rich-field.js";
import { AnchorsField } from "./anchors-field.js";
import { FormatButtons } from "./format-buttons.js";
import { NumberField } from "./number-field.js";
import { PinField } from "./pin-field.js";
import "./inspector.css";

const WAYS: Choices<Shown["as"]> = [
  ["leader", "Leader"],
  ["part", "On the part"],
  ["span", "Span"],
];

const SORTINGS: [Sorting, string][] = [
  ["alphabet", "Alphabetically"],
  ["number", "By number"],
  ["layers", "By layer order"],
  ["picked", "In the order picked"],
];

function orderActions({ session, state, figure }: Panel): Action[] {
  const { keys } = state.selection;
  return SORTINGS.map(([sorting, text]) => ({
    text,
    run: () => session.edit((settings) => addOrder(settings, labelSteps(sortKeys(figure.terms, keys, sorting)))),
  }));
}

function WordFields(): JSX.Element {
  const { session, state } = usePanel();
  const { keys } = state.selection;
  const terms = selectedWordings(state);
  const detail = shared(terms.map((term) => term.detail ?? []));
  const disabled = !keys.some((key) => canRename(state, key));
  return (
    <>
      {terms.length === 1 && (
        <FieldRow label="Name">
          <RichField
            label="Name"
            placeholder=""
            value={nameRuns(terms[0])}
            disabled={disabled}
            onDone={(typed) => typed && session.update((now) => rename(now, keys[0], typed))}
          />
        </FieldRow>
      )}
      <NumberField />
      <FieldRow label="Detail">
        <RichField
          label="Detail"
          placeholder={disabled ? "Its font is missing" : detail ? "Latin name, or a note" : "Mixed"}
          value={detail ?? []}
          disabled={disabled}
          onDone={(typed) => typed && session.update((now) => setDetail(now, keys, typed))}
        />
      </FieldRow>
    </>
  );
}

/** For labels that have an anchor. */
function PlacedFields(): JSX.Element {
  const { session, state, settings } = usePanel();
  const keys = state.selection.keys.filter((key) => termOf(state, key));
  const color = shared(keys.map((key) => settings.colors?.find(({ label }) => label === key)?.color ?? null));
  return (
    <>
      <FieldRow label="Shown as">
        <Segments
          label="Shown as"
          choices={WAYS}
          value={shared(keys.map((key) => shownAs(state, key))) ?? null}
          isAllowed={(as) => canShowAs(state, keys, as)}
          onChange={(as) => session.update((now) => chooseShown(now, keys, as))}
        />
      </FieldRow>
      <ColorField
        label="Colour"
        value={color ?? null}
        blank={color === undefined ? "Mixed" : "As the others"}
        automatic={settings.style.type?.color ?? termOf(state, keys[0])?.label.typography.color ?? "#000000"}
        onChange={(next, topic) => session.edit((now) => setColor(now, keys, next), topic && `${topic} ${keys.join()}`)}
      />
      <PinField />
    </>
  );
}

/** All that can be said of the selected labels. A field changes every one of them. */
export function Inspector({ onGrouped }: { onGrouped: (id: string) => void }): JSX.Element {
  const panel = usePanel();
  const { session, state, settings } = panel;
  const { keys, anchor } = state.selection;
  const isSeveral = keys.length > 1;
  const [isTyping, setTyping] = useState(false);

  function group(): void {
    const twin = groupWith(settings, keys);
    if (!twin) session.edit((now) => addGroup(now, keys));
    onGrouped(twin?.id ?? newRuleId(settings, "g"));
  }

  if (keys.length === 0) return <p class="inspector-hint muted">Select labels to edit, group or order them.</p>;
  return (
    <section class="inspector" aria-label="Inspector">
      <header>
        <h2 class="truncated">{isSeveral ? `${keys.length} labels` : "Label"}</h2>
        <FormatButtons isTyping={isTyping && !isSeveral} />
        {isSeveral && (
          <>
            <Button secondary onClick={group}>
              Group
            </Button>
            <Menu label="Order" actions={orderActions(panel)} />
          </>
        )}
        <ToolButton
          label={anchor === undefined ? `Delete ${isSeveral ? "labels" : "label"}` : "Delete anchor"}
          onClick={() => session.update(deleteSelection)}
        >
          <IconTrash24 />
        </ToolButton>
      </header>
      {/* The key keeps what is half typed for one selection from passing to the next. */}
      <div
        key={keys.join()}
        class="inspector-fields"
        onFocusIn={({ target }) => setTyping(isEditable(target))}
        onFocusOut={() => setTyping(false)}
      >
        <WordFields />
        {keys.some((key) => termOf(state, key)) && <PlacedFields />}
        {!isSeveral && <AnchorsField label={keys[0]} />}
      </div>
    </section>
  );
}
