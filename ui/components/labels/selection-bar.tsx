import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import type { Pin } from "../../../figure/model/settings.js";
import { placedLabel } from "../../state/dragging.js";
import { addGroup, groupWith } from "../../state/groups.js";
import { addOrder, labelSteps, type Sorting, sortKeys } from "../../state/orders.js";
import { addPins, facingSides, portOf, unpin } from "../../state/pins.js";
import { newRuleId } from "../../state/rules.js";
import { type Action, Menu } from "../controls/menus.js";
import { type Panel, usePanel } from "../panel-context.js";

const SORTINGS: [Sorting, string][] = [
  ["alphabet", "Alphabetically"],
  ["number", "By number"],
  ["layers", "By layer order"],
  ["picked", "In the order picked"],
];

function orderActions({ session, state, figure }: Panel): Action[] {
  const { keys } = state.selection;
  return (keys.length < 2 ? [] : SORTINGS).map(([sorting, text]) => ({
    text,
    run: () => session.edit((settings) => addOrder(settings, labelSteps(sortKeys(figure.items, keys, sorting)))),
  }));
}

function pinActions({ session, state, settings }: Panel): Action[] {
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
      placed.map((label) => ({ label: label.id, side: label.side, port: portOf(label) })),
    ),
    ...facingSides(settings.arrangement).flatMap((side) =>
      pin(
        `Pin to the ${side} side`,
        keys.map((label) => ({ label, side, port: null })),
      ),
    ),
    ...release("Unpin", keys),
    ...release(
      "Unpin all",
      settings.pins.map(({ label }) => label),
    ),
  ];
}

export function SelectionBar({ onGrouped }: { onGrouped: (id: string) => void }): JSX.Element {
  const panel = usePanel();
  const { session, state, settings } = panel;
  const { keys } = state.selection;

  function group(): void {
    const twin = groupWith(settings, keys);
    if (!twin) session.edit((now) => addGroup(now, keys));
    onGrouped(twin?.id ?? newRuleId(settings, "g"));
  }

  return (
    <div class="selection-bar">
      <span class="truncated muted">{keys.length === 0 ? "Select labels" : `${keys.length} selected`}</span>
      <Button secondary disabled={keys.length < 2} onClick={group}>
        Group
      </Button>
      <Menu label="Order" actions={orderActions(panel)} />
      <Menu label="Pin" actions={pinActions(panel)} />
    </div>
  );
}
