import type { Key, OrderSetting, Settings } from "../../figure/model/settings.js";
import { oneLine } from "../../figure/text/wrap.js";

export function namesByKey(items: { key: Key; text: string }[]): Map<Key, string> {
  return new Map(items.map(({ key, text }) => [key, oneLine(text) || "Empty label"]));
}

/**
 * A message of the solver's, whose page is the artboard here. That is the user's to resize, so a fix that asks for a
 * larger one can only leave it. What stands in quotes is the user's text.
 */
export function inPanelWords(message: string): string {
  return message
    .replace(/^Enlarge the page to \d+ × \d+ px/, "Let labels leave the artboard")
    .replace(/“[^”]*”|(the) page\b/gi, (found, article?: string) => (article ? `${article} artboard` : found));
}

export function stepNames({ steps }: OrderSetting, { groups }: Settings, names: Map<Key, string>): string[] {
  return steps.map(
    (step) => ("label" in step ? names.get(step.label) : groups.find(({ id }) => id === step.group)?.name) ?? "",
  );
}
