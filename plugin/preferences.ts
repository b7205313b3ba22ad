// Preferences are stored on this computer. That storage may be cleared or fail at any time, and the user is not told.
import * as v from "valibot";
import type { Size } from "../figure/geometry.js";
import type { Preferences } from "./messages.js";
import { StyleSchema } from "./record/schema.js";

export const DEFAULT_WINDOW: Size = { width: 800, height: 600 };
const LEAST_WINDOW: Size = { width: 600, height: 420 };

const length = v.pipe(v.number(), v.finite());
const WindowSchema = v.object({ width: length, height: length });

/** Figma takes only whole pixels. */
export function fitWindow({ width, height }: Size): Size {
  return {
    width: Math.max(LEAST_WINDOW.width, Math.round(width)),
    height: Math.max(LEAST_WINDOW.height, Math.round(height)),
  };
}

/** Null if the key is missing or its value is invalid. */
export async function readStorage<Schema extends v.GenericSchema>(
  key: string,
  schema: Schema,
): Promise<v.InferOutput<Schema> | null> {
  const stored = v.safeParse(schema, await figma.clientStorage.getAsync(key).catch(() => null));
  return stored.success ? stored.output : null;
}

export function writeStorage(key: string, value: unknown): Promise<void> {
  return figma.clientStorage.setAsync(key, value).catch(() => undefined);
}

/** A style's model layers exist in one file only, so they are not remembered. */
const LastStyleSchema = v.omit(StyleSchema, ["labelLike", "leaderLike"]);

export async function loadPreferences(): Promise<Preferences> {
  const [window, style] = await Promise.all([
    readStorage("window", WindowSchema),
    readStorage("style", LastStyleSchema),
  ]);
  return { window: window && fitWindow(window), style };
}

export function remember<Key extends keyof Preferences>(key: Key, value: Preferences[Key]): Promise<void> {
  return writeStorage(key, value);
}
