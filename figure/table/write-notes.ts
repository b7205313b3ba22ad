// The notes of a design as a table for a developer.
import { centre } from "../geometry.js";
import type { Figure } from "../model/figure.js";
import { inNumberOrder } from "../model/numbers.js";
import { plainText } from "../text/runs.js";
import { ownLines } from "../text/wrap.js";
import { writeCells } from "./write-terms.js";

const HEADINGS = ["Number", "Screen", "Title", "Body", "Layer"];

function rowsOf({ boundary, terms }: Figure): string[][] {
  const downwards = [...terms].sort((a, b) => centre(a.anchor.box)[1] - centre(b.anchor.box)[1]);
  return inNumberOrder(downwards, ({ number }) => number).map(({ number = "", text, detail = [], anchor }) => {
    const [title = "", ...body] = [...ownLines(text), ...ownLines(plainText(detail))];
    return [number, boundary.name, title, body.join("\n").trim(), (anchor.on ?? anchor.layer)?.name ?? ""];
  });
}

/** The user's words stay words: no emphasis, link, tag or further cell. */
function markdownCell(text: string): string {
  return ownLines(text.replace(/[\\`*_[\]<>|~&$]/g, "\\$&")).join("<br>");
}

export function writeNotes(figures: readonly Figure[], format: "markdown" | "csv"): string {
  const rows = figures.flatMap(rowsOf);
  if (format === "csv") return writeCells([HEADINGS, ...rows], ",");
  const lines = [HEADINGS, HEADINGS.map(() => "---"), ...rows];
  return lines.map((cells) => `| ${cells.map(markdownCell).join(" | ")} |\n`).join("");
}
