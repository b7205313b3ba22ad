import type { Settings } from "../../../figure/model/settings.js";
import { usePanel } from "../panel-context.js";

type Part = "arrangement" | "style";

interface Binding<Value> {
  value: Value;
  onChange: (value: Value, topic?: string) => void;
}

interface Fields<Values> {
  field: <Name extends keyof Values>(name: Name) => Binding<Values[Name]>;
  /** For a setting that is left out while it has its usual value. */
  optional: <Name extends keyof Values, const Usual>(
    name: Name,
    usual: Usual,
  ) => Binding<NonNullable<Values[Name]> | Usual>;
}

function withValue(settings: Settings, part: Part, name: PropertyKey, value: unknown): Settings {
  const values = { ...settings[part], [name]: value };
  if (value === undefined) Reflect.deleteProperty(values, name);
  return { ...settings, [part]: values };
}

/** Binds fields to the settings of one part, by name. */
export function useFields<Name extends Part>(part: Name): Fields<Settings[Name]> {
  const { session, settings } = usePanel();
  const set = (name: PropertyKey, value: unknown, topic?: string): void =>
    session.edit((now) => withValue(now, part, name, value), topic);
  return {
    field: (name) => ({ value: settings[part][name], onChange: (value, topic) => set(name, value, topic) }),
    optional: (name, usual) => ({
      value: settings[part][name] ?? usual,
      onChange: (value, topic) => set(name, value === usual ? undefined : value, topic),
    }),
  };
}

/** The props of a field that, left empty, follows the size of the text. */
export function autoLength(inForce: number | undefined): { blank: string; automatic: number } {
  return { blank: inForce === undefined ? "Auto" : `Auto (${inForce})`, automatic: inForce ?? 0 };
}
