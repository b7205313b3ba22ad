// How long the built command takes to read a large labeled drawing, beside taking the same file as artwork.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { count, duration, significant, table } from "../format.js";
import { median } from "../statistics.js";
import { announce, complain, type Section } from "./section.js";

/** Set by main.ts, since the bundle runs from another folder. */
declare const PROJECT_ROOT: string;

const LABELS = 20;
const RUNS = 3;

/** Filled blobs of 300 bytes each, spread evenly over a square, with labels on its right. */
function drawingOf(paths: number): string {
  const spread = (at: number, step: number): number => (at * step) % 1;
  const blobs = Array.from({ length: paths }, (_, at) => {
    const curves = Array.from({ length: 7 }, (_, side) => {
      const [angle, length] = [(side * 2 * Math.PI) / 7, 2 + 6 * spread(at + side, 0.618)];
      const controls = [1, 2, 3].flatMap((third) =>
        [Math.cos(angle), Math.sin(angle)].map((to) => to * third * length),
      );
      return `c${controls.map((value) => (value / 3).toFixed(2)).join(" ")}`;
    });
    const start = [0.754877, 0.56984].map((step) => (20 + 940 * spread(at, step)).toFixed(2));
    return `<path class="c${at % 2}" d="M${start.join(" ")}${curves.join("")}z"/>`;
  });
  const labels = Array.from({ length: LABELS }, (_, at) => {
    const y = 40 + 45 * at;
    return `<path d="M800 ${y + 9}L1045 ${y}" stroke="#000"/><text x="1050" y="${y + 5}">Part ${at + 1}</text>`;
  });
  const sheet = "<style>.c0{fill:#c96}.c1{fill:#69c}</style>";
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1200 1000">${sheet}${[...blobs, ...labels].join("\n")}</svg>`;
}

/** The median wall time of the whole command, and what it printed. */
function timed(...flags: string[]): { ms: number; printed: string } {
  const runs = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const run = spawnSync(process.execPath, [path.join(PROJECT_ROOT, "dist/cli.js"), ...flags], { encoding: "utf8" });
    if (run.status !== 0) throw new Error(`The command failed. Has "npm run build" been run? ${run.stderr}`);
    return { ms: performance.now() - start, printed: run.stdout };
  });
  return { ms: median(runs.map(({ ms }) => ms)), printed: runs[0].printed };
}

export function readingPart(): Section {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "reading-"));
  const [drawing, terms, output] = ["drawing.svg", "terms.csv", "out.svg"].map((name) => path.join(folder, name));
  try {
    fs.writeFileSync(terms, "label,x,y\nOne,100,100\nTwo,200,200\n");
    const rows = [10_000, 100_000].map((paths) => {
      announce(`${count(paths)} paths`);
      fs.writeFileSync(drawing, drawingOf(paths));
      const [list, artwork] = [timed(drawing, "--list"), timed(terms, "--artwork", drawing, "-o", output)];
      const found = list.printed.match(/,point,/g)?.length ?? 0;
      complain(found === LABELS ? [] : [`${found} anchors were read, of ${LABELS}`]);
      const megabytes = significant(fs.statSync(drawing).size / 1e6);
      return [count(paths), megabytes, duration(list.ms), duration(artwork.ms)];
    });
    return { text: `## Reading a labeled drawing\n\n${table(["Paths", "MB", "--list", "--artwork"], rows)}` };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
