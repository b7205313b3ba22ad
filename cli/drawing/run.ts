// The commands for a drawing that already has labels.
import { readLabels } from "../../figure/recognise/read-labels.js";
import { ARTWORK_LIMITS } from "../artwork/artwork.js";
import { print, readAs, sourceName, writeWhole } from "../files.js";
import type { Flags } from "../flags/flags.js";
import { type Loaded, loadFont } from "../input/load.js";
import { listOf } from "./list.js";
import { measureWith } from "./measure.js";
import { openDrawing } from "./open.js";
import { writeEditions } from "./write/write.js";

/** For `--look`, returns the figure that is still to be laid out. Otherwise it writes the output itself. */
export async function runDrawing(flags: Flags, notices: string[]): Promise<Loaded | undefined> {
  const font = await loadFont(flags);
  const measure = await measureWith(font);
  const drawing = await readAs(flags.input, ARTWORK_LIMITS.bytes, (bytes) => openDrawing(bytes, flags, { measure }));
  notices.push(...drawing.notices.map((notice) => `${sourceName(flags.input)}: ${notice}`));
  const labels = readLabels(drawing.scene);
  if (flags.look) return { ...(await import("./look.js")).loadForLook(drawing, labels, flags, notices), font };
  if (flags.list) {
    const table = listOf(labels);
    await (flags.output === undefined ? print(table) : writeWhole(flags.output, table));
    return undefined;
  }
  await writeEditions({ ...drawing, labels }, flags, notices);
  return undefined;
}
