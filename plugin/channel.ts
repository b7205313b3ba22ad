import { emit, on } from "@create-figma-plugin/utilities";
import type { ToMain, ToPanel } from "./messages.js";

export type Handlers = { [Name in keyof ToMain]: (payload: ToMain[Name]) => void };

export function send<Name extends keyof ToPanel>(name: Name, payload: ToPanel[Name]): void {
  emit(name, payload);
}

/** Takes a handler for every message, because the toolkit throws on one that has none. */
export function receive(handlers: Handlers): void {
  for (const [name, handler] of Object.entries(handlers)) on(name, handler);
}
