// A labeled SVG, reworded and mended in its own text.
import { contains, grow } from "../../../figure/geometry.js";
import { compose, scaling, translation } from "../../../figure/matrix.js";
import type { Mended, MendOptions } from "../../../figure/mend/change.js";
import { mend, movableShapes } from "../../../figure/mend/mend.js";
import { DEFAULT_FAMILY } from "../../../figure/file/figure.js";
import { groundMapOf } from "../../../figure/picture/ground-map.js";
import type { ReadLabel } from "../../../figure/recognise/types.js";
import type { XmlElement } from "../../../figure/scene/svg/element.js";
import type { SvgSource } from "../../../figure/scene/svg/source.js";
import type { Box } from "../../../src/index.js";
import type { Ground } from "../../../src/problem/types.js";
import type { OpenDrawing } from "../open.js";
import { bendLeaders, move } from "./shapes.js";
import { digits, Splices } from "./splices.js";
import { holderOf, oldLines, setTexts } from "./texts.js";
import { quoted } from "./translations.js";

export interface LabeledSvg extends OpenDrawing {
  labels: ReadLabel<SvgSource>[];
}

type Rewording = MendOptions<SvgSource>["reworded"];

/** Along the longer side. */
const GROUND_PIXELS = 800;

/** The picture without what may move. */
export async function groundOf({ text, root, page, scene, labels }: LabeledSvg): Promise<Ground> {
  const { paintSvg } = await import("../../artwork/paint.js");
  const splices = new Splices(text);
  const scale = GROUND_PIXELS / Math.max(page.width, page.height);
  const [width, height] = [page.width, page.height].map((length) => Math.max(1, Math.round(length * scale)));
  for (const { source } of [...scene.texts, ...labels.flatMap(movableShapes)]) splices.replace(holderOf(source), "");
  splices.set(root, "viewBox", viewBoxOf(page));
  splices.set(root, "width", String(width));
  splices.set(root, "height", String(height));
  const data = await paintSvg(splices.result().trimStart(), (picture) =>
    picture.resize(width, height, { fit: "fill" }).toColourspace("srgb").ensureAlpha().raw(),
  );
  return groundMapOf({ data, width, height }, page, "#ffffff");
}

/** The labels that a `use` draws along with something else. Their original may be drawn elsewhere too. */
function borrowed({ scene, labels }: LabeledSvg): Set<ReadLabel<SvgSource>> {
  const counts = new Map<XmlElement, number>();
  for (const { source } of [...scene.shapes, ...scene.texts, ...scene.pictures]) {
    if (source.element.localName === "use") counts.set(source.element, (counts.get(source.element) ?? 0) + 1);
  }
  const isBorrowed = ({ texts, glyphs, twins }: ReadLabel<SvgSource>): boolean => {
    const own = [...texts, ...glyphs, ...twins].map(({ source }) => source.element);
    return own.some((element) => (counts.get(element) ?? 0) > own.filter((each) => each === element).length);
  };
  return new Set(labels.filter(isBorrowed));
}

export function mended(
  svg: LabeledSvg,
  { reworded, ground }: { reworded?: Rewording; ground?: Ground },
): Mended<SvgSource> {
  const fixed = borrowed(svg);
  // A copy is not among the reworded, and a label that is not sure stays where it is.
  const labels = svg.labels.map((label) => (fixed.has(label) ? { ...label, isSure: false } : label));
  const result = mend(svg.scene, labels, {
    page: svg.page,
    reworded,
    ground,
    measure: (line, label, like) => {
      const { typography } = oldLines(label).at(like)?.source ?? {};
      const plain = {
        family: DEFAULT_FAMILY,
        style: "Regular",
        size: label.size,
        lineHeight: label.size,
        color: "#000000",
      };
      return svg.measure(line, typography ?? plain);
    },
  });
  const skipped = [...fixed].filter((label) => reworded?.has(label)).map(({ words }) => words);
  if (skipped.length > 0)
    result.notices.push(`Not translated, as part of a clone: ${quoted(skipped)}. Unlink the clone.`);
  return result;
}

export function textOf(svg: LabeledSvg, { changes, page }: Mended<SvgSource>): string {
  const splices = new Splices(svg.text);
  setTexts(splices, svg.scene, changes);
  bendLeaders(splices, svg.labels, changes);
  for (const { carried, offset } of changes) {
    for (const { source } of carried) move(splices, source, translation(...offset));
  }
  if (page !== svg.page) growPage(splices, svg, page);
  return splices.result();
}

function viewBoxOf({ x, y, width, height }: Box): string {
  return [x, y, width, height].map(digits).join(" ");
}

/** The drawing keeps its coordinates and its printed size, and a rectangle that was its paper grows too. */
function growPage(splices: Splices, { root, page: old, scene }: LabeledSvg, page: Box): void {
  splices.set(root, "viewBox", viewBoxOf(page));
  for (const side of ["width", "height"] as const) {
    const [, length, unit] = /^\s*([\d.]+(?:e[+-]?\d+)?)\s*([a-z]*)\s*$/i.exec(root.attributes[side] ?? "") ?? [];
    if (length) splices.set(root, side, digits((Number(length) * page[side]) / old[side]) + unit);
  }
  const paper = scene.shapes.at(0);
  if (paper?.source.element.localName !== "rect" || paper.source.element.attributes.width?.includes("%")) return;
  if (!contains(grow(paper.box, 0.01 * old.width), old) || contains(paper.box, page)) return;
  const { x, y, width, height } = paper.box;
  const stretch = compose(translation(page.x, page.y), scaling(page.width / width, page.height / height));
  move(splices, paper.source, compose(stretch, translation(-x, -y)));
}
