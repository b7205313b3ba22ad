import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DOMParser, onWarningStopParsing } from "@xmldom/xmldom";
import { onTestFinished, vi } from "vitest";
import { run } from "../../cli/run.js";

/** Writes files to a folder that lasts for this test, and returns a function from a name to its path. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "boundary-labels-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const isData = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isData ? content : JSON.stringify(content));
  }
  return (name = "") => join(folder, name);
}

/** Runs the command in this process. */
export async function command(...args) {
  const result = { stdout: "", stderr: "" };
  const spies = Object.keys(result).map((stream) =>
    vi.spyOn(process[stream], "write").mockImplementation((text, done) => {
      result[stream] += text;
      done?.();
      return true;
    }),
  );
  try {
    return Object.assign(result, { status: await run(args) });
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** Runs it on a problem, or on the text of a table. */
export function commandOn(input, ...args) {
  const name = typeof input === "string" ? "terms.csv" : "figure.json";
  return command(folderWith({ [name]: input })(name), ...args);
}

export async function layoutOf(input, ...args) {
  const { stdout, stderr, status } = await commandOn(input, "--json", ...args);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** The elements of an SVG by name. Throws unless it is well formed. */
export function elementsOf(svg, name) {
  const document = new DOMParser({ onError: onWarningStopParsing }).parseFromString(svg, "image/svg+xml");
  return [...document.getElementsByTagName(name)];
}

export function site(id, x, y, rest = {}) {
  return { id, x, y, label: { text: id.toUpperCase(), width: 40, height: 16 }, ...rest };
}

export const FRAME = { x: 0, y: 0, width: 200, height: 100 };
export const PROBLEM = { frame: FRAME, sites: [site("a", 30, 40), site("b", 90, 45), site("c", 150, 50)] };
