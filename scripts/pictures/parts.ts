// The README's parts figure, made by the command that the README gives.
import { execFileSync } from "node:child_process";
import { ROOT } from "../bundle/output.js";

export function takeParts(path: string): void {
  const figure = ["examples/bulb-parts.csv", "--artwork", "examples/bulb.svg", "--look", "numbered"];
  const list = ["--legend", "right", "--legend-columns", "Part no.,Qty"];
  execFileSync(process.execPath, ["dist/cli.js", ...figure, ...list, "-o", path], { cwd: ROOT });
}
