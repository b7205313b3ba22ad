/** Set in the environment, so that the processes that the benchmark starts keep the same time. */
const PROCESSOR_TIME = "BENCH_PROCESSOR_TIME";

export function countProcessorTime(): void {
  process.env[PROCESSOR_TIME] = "1";
}

/** Milliseconds of wall time, or of processor time in all of the process's threads. */
export function now(): number {
  if (!process.env[PROCESSOR_TIME]) return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
