import { readProblemFile } from "../../figure/file/read.js";
import { decodeText } from "../../figure/table/index.js";
import type { Source } from "./workspace.js";

async function textOf(file: File): Promise<string> {
  return decodeText(new Uint8Array(await file.arrayBuffer())).text;
}

/** A problem file, with its artwork if that was chosen with it, or an SVG alone. */
export async function sourceOfFiles(files: File[]): Promise<Source> {
  const [problem, picture] = [/\.json$/i, /\.svg$/i].map((kind) => files.find(({ name }) => kind.test(name)));
  if (files.length === 0 || files.some((file) => file !== problem && file !== picture)) {
    throw new Error("Choose one problem file (.json), one drawing (.svg), or one of each.");
  }
  const artwork = picture && (await textOf(picture));
  if (problem === undefined) return { drawing: artwork, name: picture?.name.replace(/\.svg$/i, "") };
  try {
    return { problem: readProblemFile(await textOf(problem)), artwork };
  } catch (cause) {
    throw new Error(`${problem.name}: ${(cause as Error).message}`, { cause });
  }
}
