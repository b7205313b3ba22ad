import type { Arrangement, Key, Pin, Settings } from "../../figure/model/settings.js";
import type { PlacedLabel } from "../../src/layout/types.js";
import type { Box, Point, Side } from "../../src/problem/types.js";
import { centre, isUpright, lengthOn, spanAlong } from "../../figure/geometry.js";
import { sidesOf } from "../../figure/plan/plan.js";

/** The sides that a label can be moved between: those on offer, and the opposite of a single one. */
export function facingSides(arrangement: Arrangement): [Side, Side] {
  return isUpright(sidesOf(arrangement)[0]) ? ["left", "right"] : ["top", "bottom"];
}

/** The pins that bind. The others wait until their side is on offer again. */
export function activePins({ pins, arrangement }: Settings): Pin[] {
  return pins.filter(({ side }) => sidesOf(arrangement).includes(side));
}

export function portOf({ side, box }: PlacedLabel): number {
  return centre(box)[isUpright(side) ? 1 : 0];
}

export function unpin(settings: Settings, keys: readonly Key[]): Settings {
  return { ...settings, pins: settings.pins.filter(({ label }) => !keys.includes(label)) };
}

/** Pinning a label to the side opposite the only one puts both on offer. */
export function addPins(settings: Settings, pins: Pin[]): Settings {
  const { arrangement } = settings;
  const stray = pins.find(({ side }) => !sidesOf(arrangement).includes(side));
  const both = stray && (isUpright(stray.side) ? "left-right" : "top-bottom");
  const others = settings.pins.filter(({ label }) => !pins.some((pin) => pin.label === label));
  return { ...settings, arrangement: { ...arrangement, sides: both ?? arrangement.sides }, pins: [...others, ...pins] };
}

/** A pin no farther out than a label may reach. Without a limit of the user's, that is just clear of the side's end. */
export function pinOn(label: PlacedLabel, side: Side, port: number, frame: Box, overhang: number | null): Pin {
  const { start, end } = spanAlong(side, frame);
  const extent = lengthOn(side, label.box);
  const reach = (overhang ?? extent) - extent / 2;
  // A label of an overfull side may stay as far out as it already stands.
  const least = Math.ceil(Math.min(start - reach, portOf(label)));
  const most = Math.floor(Math.max(end + reach, portOf(label)));
  // Adding zero turns -0, which does not survive being stored, into 0.
  return { label: label.id, side, port: Math.min(Math.max(Math.round(port), least), most) + 0 };
}

/** The pin for a label whose middle is held at a point, on whichever of its own side and the opposite is nearer. */
export function pinAt(label: PlacedLabel, [x, y]: Point, frame: Box, overhang: number | null): Pin {
  const [middleX, middleY] = centre(frame);
  return isUpright(label.side)
    ? pinOn(label, x < middleX ? "left" : "right", y, frame, overhang)
    : pinOn(label, y < middleY ? "top" : "bottom", x, frame, overhang);
}
