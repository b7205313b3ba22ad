import { isUpright, SIDES } from "../../src/problem/sides.js";
import type { Arrangement, Key, Pin, Settings } from "../../figure/model/settings.js";
import type { PlacedLabel } from "../../src/layout/types.js";
import type { Side } from "../../src/problem/types.js";
import { centre } from "../../figure/geometry.js";
import { nameSides, sidesOf } from "../../figure/plan/sides.js";

/**
 * The sides that a label can be pinned to: those that the arrangement allows, and if it allows only one, the opposite
 * side too.
 */
export function pinnableSides(arrangement: Arrangement): Side[] {
  const sides = sidesOf(arrangement);
  return sides.length > 1 ? sides : SIDES.filter((side) => isUpright(side) === isUpright(sides[0]));
}

/**
 * The pins in force. A pin to a point always is. Any other is ignored while the arrangement does not allow its side.
 */
export function activePins({ pins, arrangement }: Settings): Pin[] {
  return pins.filter(({ side, at }) => at ?? sidesOf(arrangement).includes(side));
}

export function portOf({ side, box }: PlacedLabel): number {
  return centre(box)[isUpright(side) ? 1 : 0];
}

export function unpin(settings: Settings, keys: readonly Key[]): Settings {
  return { ...settings, pins: settings.pins.filter(({ label }) => !keys.includes(label)) };
}

/** The labels stay where they are, and the solver draws their leaders again. */
export function dropRoutes(settings: Settings, keys: readonly Key[]): Settings {
  const straight = ({ route, ...pin }: Pin): Pin => pin;
  return { ...settings, pins: settings.pins.map((pin) => (keys.includes(pin.label) ? straight(pin) : pin)) };
}

/** Pinning a label to a side adds that side to the arrangement. */
export function addPins(settings: Settings, pins: Pin[]): Settings {
  const { arrangement } = settings;
  const sides = nameSides([...sidesOf(arrangement), ...pins.flatMap(({ side, onPart }) => (onPart ? [] : side))]);
  const others = settings.pins.filter(({ label }) => !pins.some((pin) => pin.label === label));
  return { ...settings, arrangement: { ...arrangement, sides }, pins: [...others, ...pins] };
}
