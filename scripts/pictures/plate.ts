// The README's first picture: the sample eye as a plate, made by the command line.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { EYE } from "../../plugin/sample/eye-artwork.js";
import { SAMPLE } from "../../plugin/sample/index.js";
import { ROOT } from "../bundle/output.js";

const fromCentre = (x: number, y: number): number[] => [EYE.centre.x + x, EYE.centre.y + y];

const PLATE = {
  version: 2,
  figure: {
    boundary: { x: -150, y: -30, width: SAMPLE.width + 290, height: SAMPLE.height + 80 },
    typography: { size: 14 },
    terms: [
      ...SAMPLE.anchors
        .filter(({ id }) => id !== "nerve")
        .map(({ id, text, x, y }) => ({ key: id, text, anchor: id === "vitreous" ? fromCentre(-28, -36) : [x, y] })),
      { key: "nerve", text: "Optic nerve", anchor: fromCentre(150, 92), moreAnchors: [fromCentre(222, 118)] },
    ],
  },
  canvas: { width: SAMPLE.width, height: SAMPLE.height },
  settings: {
    look: "outline",
    arrangement: { leader: "curved" },
    style: { spans: "brace" },
    groups: SAMPLE.groups.slice(0, 2),
    shown: [
      { label: "vitreous", as: "part" },
      { label: "nerve", as: "span" },
    ],
  },
};

export function takePlate(path: string): void {
  const folder = mkdtempSync(join(tmpdir(), "plate-"));
  try {
    const [figure, artwork] = [join(folder, "eye.json"), join(folder, "eye.svg")];
    writeFileSync(figure, JSON.stringify(PLATE));
    writeFileSync(artwork, SAMPLE.artwork);
    execFileSync(process.execPath, [join(ROOT, "dist/cli.js"), figure, "-a", artwork, "-o", path]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
