import type { Key, OrderSetting, Settings } from "../../figure/model/settings.js";
import { oneLine } from "../../figure/text/wrap.js";

export function namesByKey(terms: { key: Key; text: string }[]): Map<Key, string> {
  return new Map(terms.map(({ key, text }) => [key, oneLine(text) || "Empty label"]));
}

export function stepNames({ steps }: OrderSetting, { groups }: Settings, names: Map<Key, string>): string[] {
  return steps.map(
    (step) => ("label" in step ? names.get(step.label) : groups.find(({ id }) => id === step.group)?.name) ?? "",
  );
}
