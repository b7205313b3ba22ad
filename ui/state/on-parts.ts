// Putting labels on their parts, and giving them their leaders back.
import type { Key, Settings, Shown } from "../../figure/model/settings.js";
import { unpin } from "./pins.js";

/** A pin would overrule the choice, so it goes. Without `as`, the figure's style decides. */
export function showAs(settings: Settings, keys: readonly Key[], as?: Shown["as"]): Settings {
  const { shown: before = [], ...rest } = unpin(settings, keys);
  const shown = [...before.filter(({ label }) => !keys.includes(label)), ...(as ? keys.map((label) => ({ label, as })) : [])];
  return shown.length > 0 ? { ...rest, shown } : rest;
}
