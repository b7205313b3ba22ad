// Layers that the user picks on the canvas: to keep clear of, or to copy.
import type { Settings } from "../../figure/model/settings.js";
import type { PickPurpose, ToPanel } from "../../plugin/messages.js";
import { edit } from "./editing.js";
import type { State } from "./state.js";

export function pickedIds({ arrangement, style }: Settings, purpose: PickPurpose): string[] {
  if (purpose === "keep-clear") return arrangement.keepClearOf ?? [];
  const id = purpose === "label-like" ? style.labelLike : style.leaderLike;
  return id === undefined ? [] : [id];
}

/** Of several layers to copy, the last one counts. */
export function withPicked(settings: Settings, purpose: PickPurpose, ids: string[]): Settings {
  if (purpose === "keep-clear") {
    const { keepClearOf, ...rest } = settings.arrangement;
    return { ...settings, arrangement: ids.length > 0 ? { ...rest, keepClearOf: [...new Set(ids)] } : rest };
  }
  const name = purpose === "label-like" ? "labelLike" : "leaderLike";
  const style = { ...settings.style, [name]: ids.at(-1) };
  if (ids.length === 0) delete style[name];
  return { ...settings, style };
}

export function receivePicked(state: State, { purpose, layer }: ToPanel["picked"]): State {
  const pickedNames = new Map(state.pickedNames).set(layer.id, layer.name);
  return edit({ ...state, picking: null, pickedNames }, (settings) =>
    withPicked(settings, purpose, [...pickedIds(settings, purpose), layer.id]),
  );
}
