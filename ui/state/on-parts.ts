// Putting labels on their parts, and giving them their leaders back.
import type { Key, Settings, Shown } from "../../figure/model/settings.js";
import { unpin } from "./pins.js";

/** A pin would overrule the choice, so it goes. */
export function showAs(settings: Settings, keys: readonly Key[], as: Shown["as"]): Settings {
  const others = settings.shown?.filter(({ label }) => !keys.includes(label)) ?? [];
  return { ...unpin(settings, keys), shown: [...others, ...keys.map((label) => ({ label, as }))] };
}
