// Sketches several looks at once, on the machine's other cores. A sketch is the same on whichever thread it is made.
import { availableParallelism } from "node:os";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { layOut, type LayoutRequest, type Solved } from "../figure/plan/lay-out.js";
import { USUAL } from "../src/search/common/budget.js";
import { meterOn } from "./output/progress.js";

export interface Sketch extends Solved {
  steps: number;
}

interface Job {
  toSketch: LayoutRequest[];
}

/** Each thread needs memory of its own, and compiles the solver anew. */
const MOST_THREADS = 3;

/** How many threads are worth having for a figure, this one included. Up to the usual size, starting one takes too long. */
export function threadsFor(labels: number): number {
  return labels > USUAL ? Math.min(availableParallelism(), MOST_THREADS) : 1;
}

/** `program` must call `answerParent` when it `isSketcher`. Empty if the thread fails, so that the caller does the work. */
export function sketchesFrom(program: URL, requests: LayoutRequest[]): Promise<Sketch[]> {
  return new Promise<Sketch[]>((resolve, reject) => {
    new Worker(program, { workerData: { toSketch: requests } }).once("message", resolve).once("error", reject);
  }).catch(() => []);
}

/** Whether this thread was started by `sketchesFrom`. */
export function isSketcher(): boolean {
  return Array.isArray((workerData as Partial<Job> | null)?.toSketch);
}

export function answerParent(): void {
  const sketches = (workerData as Job).toSketch.map((request): Sketch => {
    const meter = meterOn(undefined);
    return { ...layOut(request, { rough: true, ...meter.watch("") }), steps: meter.steps() };
  });
  parentPort?.postMessage(sketches);
}
