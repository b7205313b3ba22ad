// Choosing how labels are shown: by a leader, on their parts, or as spans.
import type { Key, Settings, Shown } from "../../figure/model/settings.js";
import { unpin } from "./pins.js";

/** A pin would overrule the choice, so it goes. */
export function showAs(settings: Settings, keys: readonly Key[], as: Shown["as"]): Settings {
  const others = settings.shown?.filter(({ label }) => !keys.includes(label)) ?? [];
  return { ...unpin(settings, keys), shown: [...others, ...keys.map((label) => ({ label, as }))] };
}
