// The figure as a file of some format. The libraries behind a format are loaded only when it is written.
import type { Format } from "../flags/flags.js";
import type { Labeled } from "../solve.js";
import { type Paper, svgOf } from "./page.js";

export async function render(
  format: Exclude<Format, "json">,
  labeled: Labeled,
  paper: Paper,
  notices: string[],
): Promise<string | Buffer> {
  if (format === "svg") return svgOf(labeled, paper);
  if (format === "pdf") return (await import("./pdf.js")).pdfOf(labeled, paper, notices);
  return (await import("./pixels.js")).pixelsOf(format, labeled, paper, notices);
}
