import type { Tasks } from "./tasks.js";

export type Callback = (...args: unknown[]) => unknown;

/** The plugin's callbacks, by event. */
export class Emitter {
  private listeners: { event: string; callback: Callback; once: boolean }[] = [];

  constructor(private readonly tasks: Tasks) {}

  /** Figma's `on`, `once` and `off`. `check` refuses an event or gives the name to file it under. */
  methods(
    check: (event: string) => string,
  ): Record<"on" | "once" | "off", (event: string, callback: Callback) => void> {
    return {
      on: (event, callback) => void this.listeners.push({ event: check(event), callback, once: false }),
      once: (event, callback) => void this.listeners.push({ event: check(event), callback, once: true }),
      off: (event, callback) => {
        const name = check(event);
        this.listeners = this.listeners.filter((entry) => entry.event !== name || entry.callback !== callback);
      },
    };
  }

  has(event: string): boolean {
    return this.listeners.some((entry) => entry.event === event);
  }

  emit(event: string, ...args: unknown[]): void {
    const called = this.listeners.filter((entry) => entry.event === event);
    this.listeners = this.listeners.filter((entry) => !(entry.once && called.includes(entry)));
    for (const { callback } of called) this.tasks.run(() => callback(...args));
  }

  clear(): void {
    this.listeners = [];
  }
}
