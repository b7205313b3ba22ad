import { run } from "./run.js";

// The write that failed reports the fault. Unheard, this event would end the process first.
process.stdout.on("error", () => {});

process.exitCode = await run(process.argv.slice(2));
