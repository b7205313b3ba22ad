import { setFlagsFromString } from "node:v8";
import { run } from "./run.js";

// V8 would spend half a second optimising HarfBuzz for a few labels. Code that runs for long is still optimised.
setFlagsFromString("--wasm-tiering-budget=1000000000");

// The write that failed reports the fault. Unheard, this event would end the process first.
process.stdout.on("error", () => {});

process.exitCode = await run(process.argv.slice(2));
