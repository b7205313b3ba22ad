// Tables of parts strewn over an oval. A part's group has nothing to do with its place, so not every group can be kept.
import fs from "node:fs";
import path from "node:path";
import type { Pictured } from "./folder.js";
import { seeded } from "./random.js";

const SEED = 1;

const OVAL = `<svg xmlns="http://www.w3.org/2000/svg" width="1600" height="1200">
  <ellipse cx="800" cy="600" rx="720" ry="530" fill="#9cf"/>
</svg>`;

const TWO_SIDES = ["--sides", "left,right"];

const TABLES = [
  { name: "oval-20", parts: 20, groups: 4 },
  { name: "oval-50", parts: 50, groups: 6 },
  { name: "oval-200", parts: 200 },
  { name: "two-sides-200", parts: 200, flags: TWO_SIDES },
  { name: "two-sides-500", parts: 500, flags: TWO_SIDES },
];

/** Writes the tables and their picture into the folder. */
export function ovalTables(folder: string): Pictured[] {
  const artwork = path.join(folder, "oval.svg");
  fs.writeFileSync(artwork, OVAL);
  return TABLES.map(({ name, parts, groups, flags }) => {
    const random = seeded(SEED + parts);
    const rows = Array.from({ length: parts }, (_, i) => {
      const [angle, reach] = [random(0, 2 * Math.PI), Math.sqrt(random(0, 0.9))];
      const at = [800 + 720 * reach * Math.cos(angle), 600 + 530 * reach * Math.sin(angle)].map(Math.round);
      return [`Part ${i + 1}`, ...at, groups ? `Group ${i % groups}` : ""].join();
    });
    const file = path.join(folder, `${name}.csv`);
    fs.writeFileSync(file, ["label,x,y,group", ...rows].join("\n"));
    return { name: `${name}.csv`, file, artwork, flags };
  });
}
