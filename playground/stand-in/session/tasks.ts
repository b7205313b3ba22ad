/** The editor's event loop: what is waiting to reach the plugin, and what went wrong when it did. */
export class Tasks {
  /** Uncaught errors of the plugin, and every use of something that is not modelled, caught or not. */
  readonly errors: unknown[] = [];
  onError: ((error: unknown) => void) | undefined;
  private readonly waiting = new Set<unknown>();
  private generation = 0;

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

  /** Works in a later task, so that the user can act in between. Never answers a plugin that has closed meanwhile. */
  later<T>(work: () => T | Promise<T>): Promise<T> {
    const { generation } = this;
    return new Promise((resolve) => {
      this.schedule(async () => {
        if (generation !== this.generation) return;
        const result = new Promise<T>((done) => done(work()));
        this.waiting.add(result);
        await Promise.allSettled([result]);
        this.waiting.delete(result);
        if (generation === this.generation) resolve(result);
      });
    });
  }

  /** Figma discards a closed plugin's engine, so nothing that the plugin was waiting for wakes it. */
  abandon(): void {
    this.generation++;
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
