// Loaded before the command line. As that ends, this writes what all its threads have used to file descriptor 3.
import fs from "node:fs";
import { isMainThread } from "node:worker_threads";
import { peakMegabytes } from "./memory.js";

export interface Usage {
  processorMs: number;
  megabytes: number;
}

if (isMainThread) {
  process.on("exit", () => {
    const { user, system } = process.cpuUsage();
    fs.writeSync(
      3,
      JSON.stringify({ processorMs: (user + system) / 1000, megabytes: peakMegabytes() } satisfies Usage),
    );
  });
}
