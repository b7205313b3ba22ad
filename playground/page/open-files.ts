import { decodeText } from "../../figure/table/index.js";
import type { Source } from "./workspace.js";

/** A problem file, and its artwork if that was chosen with it. */
export async function sourceOfFiles(files: File[]): Promise<Source> {
  const [problems, pictures] = [/\.json$/i, /\.svg$/i].map((kind) => files.filter(({ name }) => kind.test(name)));
  if (problems.length !== 1 || pictures.length > 1 || problems.length + pictures.length < files.length) {
    throw new Error("Choose one problem file (.json), and with it its artwork (.svg) if it has any.");
  }
  const [json, artwork] = await Promise.all(
    [...problems, ...pictures].map(async (file) => decodeText(new Uint8Array(await file.arrayBuffer())).text),
  );
  try {
    return { problem: JSON.parse(json), artwork };
  } catch (cause) {
    throw new Error(`${problems[0].name} is not JSON: ${(cause as SyntaxError).message}`, { cause });
  }
}
