// Labels that were dragged on the canvas, and leaders bent there, become pins.
import type { Figure } from "../../figure/model/figure.js";
import type { Pin, Settings } from "../../figure/model/settings.js";
import { isEqual } from "./history.js";
import { withLegend } from "./legend.js";
import { addPins } from "./pins.js";

function among(pins: Pin[] | undefined, pin: Pin): boolean {
  return pins?.some((other) => isEqual(other, pin)) ?? false;
}

/**
 * Takes in what changed on the canvas between two readings. A pin that both have is not taken in again, so that the user
 * can release it. A drag that was undone takes its pin along, and the label has its stored pin again.
 */
function followPins(settings: Settings, before: Pin[] | undefined, figure: Figure): Settings {
  const { handPins } = figure;
  const undone = settings.pins.filter((pin) => among(before, pin) && !among(handPins, pin));
  const restored = figure.settings?.pins.filter(({ label }) => undone.some((pin) => pin.label === label)) ?? [];
  const fresh = handPins?.filter((pin) => !among(before, pin)) ?? [];
  if (undone.length + fresh.length === 0) return settings;
  const rest = { ...settings, pins: settings.pins.filter((pin) => !undone.includes(pin)) };
  return addPins(addPins(rest, restored), fresh);
}

/** The same for the pins and the legend's place. */
export function followHandPins(settings: Settings, before: Figure | undefined, figure: Figure): Settings {
  const pinned = followPins(settings, before?.handPins, figure);
  if (isEqual(before?.handLegend, figure.handLegend)) return pinned;
  const isUndone = isEqual(settings.style.legend?.place, before?.handLegend);
  const place = figure.handLegend ?? (isUndone ? figure.settings?.style.legend?.place : undefined);
  return place ? withLegend(pinned, { place }) : pinned;
}

/** The pins from the canvas that have been neither applied nor released. */
export function heldByHand({ handPins }: Figure, { pins }: Settings): Pin[] {
  return pins.filter((pin) => among(handPins, pin));
}
