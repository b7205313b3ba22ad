import { strict } from "../api/strict.js";
import { NotModelled } from "../not-modelled.js";
import type { Callback } from "./emitter.js";
import type { Host } from "./host.js";
import { copyPlainData } from "./plain-data.js";

export interface WindowState {
  /** Differs for each call of `showUI`. */
  serial: number;
  html: string;
  title: string | undefined;
  width: number;
  height: number;
  visible: boolean;
  themeColors: boolean;
}

const LEAST_WIDTH = 70;

/** The plugin's window, as the panel sees it. `api` is the main thread's side. */
export class PluginWindow {
  window: WindowState | null = null;
  /** Every message that has reached the panel. */
  readonly received: unknown[] = [];
  readonly api: object;

  private readonly listeners = new Set<(message: unknown) => void>();
  private readonly handler: { onmessage: Callback | undefined } = { onmessage: undefined };
  private opened = 0;

  constructor(private readonly host: Host) {
    const members = Object.assign(this.handler, {
      show: () => this.change({ visible: true }),
      hide: () => this.change({ visible: false }),
      resize: (width: number, height: number) => this.change(sizeOf(width, height)),
      close: () => this.close(),
      postMessage: (message: unknown) => this.post(message),
      ...host.events.methods((event) => {
        if (event !== "message") throw new NotModelled(`the UI event "${event}"`);
        return event;
      }),
    });
    this.api = strict(host, "figma.ui", members, ["onmessage"]);
  }

  /** Sends a message to the main thread. */
  send(message: unknown): void {
    const copy = copyPlainData(message);
    this.deliver(() => {
      this.host.events.emit("message", copy, { origin: "null" });
      return this.handler.onmessage?.(copy, { origin: "null" });
    });
  }

  /** Returns a function that stops the listening. */
  listen(listener: (message: unknown) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  open(html: string, { title, width = 300, height = 200, visible = true, themeColors = false }: ShowUIOptions): void {
    if (typeof html !== "string") throw new Error("showUI needs a string of HTML");
    this.window = { serial: ++this.opened, html, title, ...sizeOf(width, height), visible, themeColors };
    this.host.changed();
  }

  close(): void {
    this.window = null;
    this.host.changed();
  }

  /** Forgets the plugin that has ended. */
  reset(): void {
    this.handler.onmessage = undefined;
    this.close();
  }

  private post(message: unknown): void {
    if (!this.window) throw new Error("There is no UI to send a message to");
    const copy = copyPlainData(message);
    this.deliver(() => {
      this.received.push(copy);
      for (const listener of this.listeners) listener(copy);
    });
  }

  /** A message is lost if its window closes first. */
  private deliver(task: () => unknown): void {
    const serial = this.window?.serial;
    this.host.tasks.schedule(() => this.window?.serial === serial && task());
  }

  private change(patch: Partial<WindowState>): void {
    if (!this.window) throw new Error("There is no UI. Call figma.showUI first");
    this.window = { ...this.window, ...patch };
    this.host.changed();
  }
}

function sizeOf(width: number, height: number): { width: number; height: number } {
  if (![width, height].every((length) => Number.isInteger(length) && length >= 0)) {
    throw new Error(`The window's size must be in whole pixels, not ${width} by ${height}`);
  }
  return { width: Math.max(width, LEAST_WIDTH), height };
}
