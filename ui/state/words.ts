import type { Item } from "../../figure/model/figure.js";
import type { Key, OrderSetting, Settings } from "../../figure/model/settings.js";
import { oneLine } from "../../figure/text/wrap.js";

export function count(number: number, one: string, many: string): string {
  return `${number} ${number === 1 ? one : many}`;
}

/** For comparing names as people do: whatever their case, accents and line breaks. */
export function fold(text: string): string {
  return oneLine(text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "")).toLowerCase();
}

export function labelNames(items: Item[]): Map<Key, string> {
  return new Map(items.map(({ key, text }) => [key, oneLine(text) || "Empty label"]));
}

export function stepNames({ steps }: OrderSetting, { groups }: Settings, names: Map<Key, string>): string[] {
  return steps.map(
    (step) => ("label" in step ? names.get(step.label) : groups.find(({ id }) => id === step.group)?.name) ?? "",
  );
}
