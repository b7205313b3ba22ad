import type { Reply, Request } from "../../../ui/solver/protocol.js";

/**
 * Runs in each frame before its own scripts. Most tests know where labels stand in two columns, and thumbnails would
 * double their cost. So a worker that is asked for nothing but thumbnails never starts, and fails them all. A new
 * figure then keeps the only look that it could be laid out in, which is Columns.
 */
export function withoutThumbnails(): void {
  const RealWorker = Worker;
  class LateWorker {
    onmessage: ((event: { data: Reply }) => void) | null = null;
    onerror: ((event: ErrorEvent) => void) | null = null;
    private real: Worker | undefined;

    constructor(private readonly url: string) {}

    postMessage(request: Request): void {
      if (!this.real && request.kind === "lay-out" && ["silent", "rough"].includes(request.pace)) {
        queueMicrotask(() => this.onmessage?.({ data: { kind: "error", message: "No thumbnails." } }));
        return;
      }
      this.real ??= Object.assign(new RealWorker(this.url), {
        onmessage: (event: MessageEvent<Reply>) => this.onmessage?.(event),
        onerror: (event: ErrorEvent) => this.onerror?.(event),
      });
      this.real.postMessage(request);
    }

    terminate(): void {
      this.real?.terminate();
    }
  }
  Object.assign(window, { Worker: LateWorker });
}
