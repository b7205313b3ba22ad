import { Button, IconTrash24 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import type { Key, Pin } from "../../../figure/model/settings.js";
import { isSpan } from "../../../figure/plan/spans.js";
import type { PlacedLabel } from "../../../src/layout/types.js";
import { pinInPlace, placedLabel } from "../../state/dragging.js";
import { addGroup, groupWith } from "../../state/groups.js";
import { deleteSelection, termOf, withoutSpan } from "../../state/labeling.js";
import { showAs } from "../../state/show-as.js";
import { addOrder, labelSteps, type Sorting, sortKeys } from "../../state/orders.js";
import { addPins, pinnableSides, dropRoutes, unpin } from "../../state/pins.js";
import { askForAnchor, startNaming } from "../../state/placing.js";
import { newRuleId } from "../../state/rules.js";
import { canSpan, makeSpan } from "../../state/spans.js";
import { type Action, Menu } from "../controls/menus.js";
import { ToolButton } from "../controls/tool-button.js";
import { type Panel, usePanel } from "../panel-context.js";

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

/** A label with several anchors needs its leaders. */
function partActions({ session, state }: Panel, placed: PlacedLabel[]): Action[] {
  const show = (text: string, as: "part" | "leader", labels: PlacedLabel[]): Action[] => {
    const keys = labels.map(({ id }) => id);
    return keys.length === 0 ? [] : [{ text, run: () => session.edit((now) => showAs(now, keys, as)) }];
  };
  const single = placed.filter(({ id }) => !termOf(state, id)?.moreAnchors?.length);
  return [
    ...show(
      "Put on the part",
      "part",
      single.filter(({ on }) => on !== "part"),
    ),
    ...show(
      "Take off the part",
      "leader",
      single.filter(({ on }) => on === "part"),
    ),
  ];
}

function pinActions(panel: Panel): Action[] {
  const { session, state, settings } = panel;
  const { keys } = state.selection;
  const pin = (text: string, pins: Pin[]): Action[] =>
    pins.length === 0 ? [] : [{ text, run: () => session.edit((now) => addPins(now, pins)) }];
  const release = (text: string, labels: string[]): Action[] =>
    settings.pins.some(({ label }) => labels.includes(label))
      ? [{ text, run: () => session.edit((now) => unpin(now, labels)) }]
      : [];
  const placed = keys.flatMap((key) => placedLabel(state, key) ?? []);
  return [
    ...pin(
      "Pin in place",
      placed.flatMap((label) => (state.shown ? pinInPlace(state.shown, label) : [])),
    ),
    ...partActions(panel, placed),
    ...pinnableSides(settings.arrangement).flatMap((side) =>
      pin(
        `Pin to the ${side} side`,
        keys.map((label) => ({ label, side, port: null })),
      ),
    ),
    ...(settings.pins.some(({ label, route }) => route && keys.includes(label))
      ? [{ text: "Redraw the bent leader", run: () => session.edit((now) => dropRoutes(now, keys)) }]
      : []),
    ...release("Unpin", keys),
    ...release(
      "Unpin all",
      settings.pins.map(({ label }) => label),
    ),
  ];
}

function AnchorButtons({ label }: { label: Key }): JSX.Element {
  const { session, state, settings } = usePanel();
  const term = termOf(state, label);
  if (term && isSpan(term, settings)) {
    return (
      <Button secondary onClick={() => session.edit((now) => withoutSpan(now, label))}>
        Use leaders
      </Button>
    );
  }
  return (
    <>
      <Button secondary disabled={!term} onClick={() => session.update(askForAnchor)}>
        Add anchor
      </Button>
      <Button secondary disabled={!canSpan(state, label)} onClick={() => session.update((now) => makeSpan(now, label))}>
        Span
      </Button>
    </>
  );
}

export function SelectionBar({ onGrouped }: { onGrouped: (id: string) => void }): JSX.Element {
  const panel = usePanel();
  const { session, state, settings } = panel;
  const { keys, anchor } = state.selection;
  const pins = pinActions(panel);

  function group(): void {
    const twin = groupWith(settings, keys);
    if (!twin) session.edit((now) => addGroup(now, keys));
    onGrouped(twin?.id ?? newRuleId(settings, "g"));
  }

  return (
    <div class="selection-bar">
      <span class="truncated muted">
        {keys.length === 0 ? "Select labels to group, order or edit" : keys.length > 1 && `${keys.length} selected`}
      </span>
      {keys.length === 1 && (
        <>
          <Button secondary onClick={() => session.update((now) => startNaming(now, "list"))}>
            Rename
          </Button>
          <AnchorButtons label={keys[0]} />
        </>
      )}
      {keys.length > 1 && (
        <>
          <Button secondary onClick={group}>
            Group
          </Button>
          <Menu label="Order" actions={orderActions(panel)} />
        </>
      )}
      {pins.length > 0 && <Menu label="Pin" actions={pins} />}
      {keys.length > 0 && (
        <ToolButton
          label={anchor === undefined ? `Delete ${keys.length > 1 ? "labels" : "label"}` : "Delete anchor"}
          onClick={() => session.update(deleteSelection)}
        >
          <IconTrash24 />
        </ToolButton>
      )}
    </div>
  );
}
