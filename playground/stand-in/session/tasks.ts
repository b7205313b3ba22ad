/** The editor's event loop: what is waiting to reach the plugin, and what went wrong when it did. */
export class Tasks {
  /** Uncaught errors of the plugin, and every use of something that is not modelled, caught or not. */
  readonly errors: unknown[] = [];
  onError: ((error: unknown) => void) | undefined;
  private readonly waiting = new Set<unknown>();

  /** Returns a function that cancels the task. */
  schedule(task: () => unknown, delay = 0): () => void {
    const timer = setTimeout(() => {
      this.waiting.delete(timer);
      this.run(task);
    }, delay);
    this.waiting.add(timer);
    return () => {
      clearTimeout(timer);
      this.waiting.delete(timer);
    };
  }

  /** Works in a later task, so that the user can act in between. */
  later<T>(work: () => T | Promise<T>): Promise<T> {
    return new Promise<void>((resolve) => this.schedule(resolve)).then(work);
  }

  run(callback: () => unknown): void {
    try {
      Promise.resolve(callback()).catch((error: unknown) => this.report(error));
    } catch (error) {
      this.report(error);
    }
  }

  report(error: unknown): void {
    if (this.errors.includes(error)) return;
    this.errors.push(error);
    this.onError?.(error);
  }

  async settle(): Promise<void> {
    do await new Promise((resolve) => setTimeout(resolve));
    while (this.waiting.size > 0);
  }
}
