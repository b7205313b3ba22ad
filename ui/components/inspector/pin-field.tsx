import type { JSX } from "preact";
import type { Pin } from "../../../figure/model/settings.js";
import { pinInPlace, placedLabel } from "../../state/dragging.js";
import { shared } from "../../state/inspecting.js";
import { activePins, addPins, dropRoutes, pinnableSides, unpin } from "../../state/pins.js";
import { FieldRow } from "../controls/fields.js";
import { type Action, Menu } from "../controls/menus.js";
import { type Panel, usePanel } from "../panel-context.js";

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

function describe(pin: Pin | undefined): string {
  if (!pin) return "Not pinned";
  if (pin.route) return "In place, with a bent leader";
  return pin.port === null && !pin.at ? `To the ${pin.side} side` : "In place";
}

export function PinField(): JSX.Element {
  const panel = usePanel();
  const pins = new Map(activePins(panel.settings).map((pin) => [pin.label, pin]));
  const value = shared(panel.state.selection.keys.map((key) => describe(pins.get(key)))) ?? "Mixed";
  return (
    <FieldRow label="Pin">
      <Menu label="Pin" value={value} actions={pinActions(panel)} />
    </FieldRow>
  );
}
