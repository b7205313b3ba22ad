import type { Settings } from "../../../figure/model/settings.js";
import { usePanel } from "../panel-context.js";

interface Binding<Value> {
  value: Value;
  onChange: (value: Value, topic?: string) => void;
}

/** Binds fields to the settings of one part, by name. */
export function useFields<Part extends "arrangement" | "style">(
  part: Part,
): <Name extends keyof Settings[Part]>(name: Name) => Binding<Settings[Part][Name]> {
  const { session, settings } = usePanel();
  return (name) => ({
    value: settings[part][name],
    onChange: (value, topic) => session.edit((now) => ({ ...now, [part]: { ...now[part], [name]: value } }), topic),
  });
}

/** The props of a field that, left empty, follows the size of the text. */
export function autoLength(inForce: number | undefined): { blank: string; automatic: number } {
  return { blank: inForce === undefined ? "Auto" : `Auto (${inForce})`, automatic: inForce ?? 0 };
}
