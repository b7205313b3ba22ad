import { setFlagsFromString } from "node:v8";
import { run } from "./run.js";
import { answerParent, isSketcher } from "./threads.js";

async function main(): Promise<void> {
  // V8 would spend half a second optimising HarfBuzz for a few labels. Code that runs for long is still optimised.
  setFlagsFromString("--wasm-tiering-budget=1000000000");
  // So would Node 20 with the solver. Later versions have a quicker compiler for that, and refuse the first flag.
  if (process.versions.node.startsWith("20.")) {
    setFlagsFromString("--interrupt-budget=500000");
    setFlagsFromString("--max-inlined-bytecode-size-cumulative=120");
  }
  // The write that failed reports the fault. Unheard, this event would end the process first.
  process.stdout.on("error", () => {});
  process.exitCode = await run(process.argv.slice(2), new URL(import.meta.url));
}

if (isSketcher()) answerParent();
else await main();
