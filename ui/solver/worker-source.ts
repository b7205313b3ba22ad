/** worker.ts, bundled. The build defines it. */
declare const __WORKER__: string;

export function workerSource(): string {
  return __WORKER__;
}
