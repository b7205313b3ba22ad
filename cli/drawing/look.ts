// A labeled drawing as bare artwork and a figure, for `--look` to lay out afresh.
import { boundsOf, contains, grow, intersection, median } from "../../figure/geometry.js";
import { carry, cornersOf, IDENTITY, scaleOf } from "../../figure/matrix.js";
import type { Style } from "../../figure/model/settings.js";
import type { ReadLabel } from "../../figure/recognise/types.js";
import type { XmlElement } from "../../figure/scene/svg/element.js";
import { fitting } from "../../figure/scene/svg/lengths.js";
import type { SvgSource } from "../../figure/scene/svg/source.js";
import type { PlacedRow } from "../../figure/table/read-points.js";
import { oneLine } from "../../figure/text/wrap.js";
import { listed, quoted } from "../../src/explain/wording.js";
import type { Box, Point } from "../../src/index.js";
import { refuseUnpaintable } from "../artwork/artwork.js";
import { readSvg } from "../artwork/svg.js";
import type { Flags } from "../flags/flags.js";
import { InputError } from "../input-error.js";
import type { Loaded } from "../input/load.js";
import { figureOfPoints } from "../input/table-file.js";
import type { OpenDrawing } from "./open.js";
import { Splices } from "./write/splices.js";

type Label = ReadLabel<SvgSource>;
type Part = { source: SvgSource; box: Box };

/** The planner rounds to whole units, which are too coarse for smaller text. A drawing in millimetres has such text. */
const LEAST_SIZE = 8;

function partsOf({ texts, twins, glyphs, trim, leaders }: Label): Part[] {
  return [...texts, ...twins, ...glyphs, ...trim, ...leaders.flatMap(({ shapes, tips }) => [...shapes, ...tips])];
}

/** What has to go for a part to go. Were one language of a `switch` taken out, the next would show. */
function holderOf({ source }: Part): XmlElement {
  let { element } = source;
  while (element.parent && /^(tspan|textPath)$/.test(element.localName)) element = element.parent;
  return element.localName === "text" && element.parent?.localName === "switch" ? element.parent : element;
}

/** The labels that can be drawn again, and taken out without anything that stays. */
function takenFrom({ scene }: OpenDrawing, labels: readonly Label[]): Label[] {
  const everyPart = labels.map(partsOf);
  const owned = new Set(everyPart.flat().map(({ source }) => source));
  const artwork = [...scene.shapes, ...scene.pictures].filter(({ source }) => !owned.has(source));
  let taken = labels.filter(({ kind, words, isSure }) => kind !== "text" && words !== "" && isSure);
  for (let before = Infinity; taken.length < before;) {
    before = taken.length;
    const isTaken = new Set(taken);
    const kept = new Set([...artwork, ...everyPart.filter((_, at) => !isTaken.has(labels[at])).flat()].map(holderOf));
    taken = taken.filter(
      (label) =>
        label.members.every((member) => isTaken.has(labels[member])) &&
        !partsOf(label).some((part) => kept.has(holderOf(part))),
    );
  }
  return taken;
}

function textWithout({ text }: OpenDrawing, holders: ReadonlySet<XmlElement>): string {
  const splices = new Splices(text);
  const isWithin = ({ parent }: XmlElement): boolean => parent !== null && (holders.has(parent) || isWithin(parent));
  for (const holder of holders) if (!isWithin(holder)) splices.replace(holder, "");
  return splices.result();
}

/** What is left of the drawing, without the margins that its labels stood in. Paper does not count. */
function pictureBox({ scene, page }: OpenDrawing, gone: ReadonlySet<XmlElement>, anchors: Point[]): Box {
  const isPaper = ({ box }: Part): boolean => contains(grow(box, page.width / 50), page);
  const parts = [...scene.shapes.filter((shape) => !isPaper(shape)), ...scene.pictures];
  const boxes = parts.filter((part) => !gone.has(holderOf(part))).flatMap(({ box }) => intersection(box, page) ?? []);
  const corners = (boxes.length > 0 ? boxes : [page]).flatMap((box) => cornersOf(box, IDENTITY));
  return grow(boundsOf([...corners, ...anchors]), page.width / 500);
}

function rowsOf(label: Label, row: number, groups: string[], place: (point: Point) => Point): PlacedRow[] {
  const [first, ...others] = label.anchors.map(place).map(([x, y]) => ({ x, y }));
  const style = label.texts.at(0)?.source.typography?.style ?? "";
  const emphasis = { ...(style.includes("Bold") && { bold: true }), ...(style.includes("Italic") && { italic: true }) };
  const common = { row, label: oneLine(label.words), groups, order: null, side: undefined, ...emphasis };
  if (label.kind === "span") return [{ ...common, ...first, spanTo: others[0] }];
  return [first, ...others].map((anchor) => ({ ...common, ...anchor }));
}

function noticesOn(labels: readonly Label[], taken: readonly Label[], gone: ReadonlySet<XmlElement>): string[] {
  const left = labels.filter((label) => label.kind !== "text" && !taken.includes(label));
  const named = left.flatMap(({ words }) => oneLine(words) || []);
  const wordless = left.length - named.length;
  return [
    named.length > 0 && `These stay as drawn, since they may be part of the artwork: ${listed(named, quoted, 5)}.`,
    wordless > 0 && `Labels that are outlines without words stay as drawn (${wordless}).`,
    [...gone].some(({ localName }) => localName === "switch") &&
      "The new labels are in one language. For another, run this again with --lang.",
  ].filter((notice) => notice !== false);
}

/** How the drawing showed its labels, as far as a look does not decide that. */
function styleOf(taken: readonly Label[]): Partial<Style> {
  const isCircled = taken.every(({ kind, trim, words }) => kind !== "point" || (trim.length > 0 && words.length < 4));
  return {
    ...(isCircled && taken.some(({ kind }) => kind === "point") && { balloons: true }),
    ...(taken.some(({ kind }) => kind === "heading") && { groupMarks: "headings" }),
  };
}

export function loadForLook(drawing: OpenDrawing, labels: readonly Label[], flags: Flags, notices: string[]): Loaded {
  const taken = takenFrom(drawing, labels);
  const terms = taken.filter(({ kind, anchors }) => kind !== "heading" && anchors.length > 0);
  const gone = new Set(taken.flatMap(partsOf).map(holderOf));
  notices.push(...noticesOn(labels, taken, gone));
  if (terms.length === 0) throw new InputError("No label of this drawing can be laid out afresh. See --list.");
  const artwork = readSvg(Buffer.from(textWithout(drawing, gone)), undefined);
  if (flags.format === "png") refuseUnpaintable(artwork, "writing a PNG");
  notices.push(...artwork.notices);

  const size = median(terms.map((label) => label.size));
  const toFigure = size >= LEAST_SIZE ? IDENTITY : fitting(drawing.root, artwork);
  const place = (point: Point): Point => carry(toFigure, point);
  const placeBox = (box: Box): Box => boundsOf(cornersOf(box, toFigure));
  const rows = terms.flatMap((label, at) => {
    const headings = taken.filter(({ members }) => members.includes(labels.indexOf(label)));
    return rowsOf(
      label,
      at + 1,
      headings.map(({ words }) => oneLine(words)),
      place,
    );
  });
  const frame = placeBox(
    pictureBox(
      drawing,
      gone,
      terms.flatMap(({ anchors }) => anchors),
    ),
  );
  const { open } = figureOfPoints(rows, frame, { merge: true });
  const canvas = placeBox(artwork.viewBox ?? drawing.page);
  const obstacles = labels.filter((label) => !taken.includes(label)).map(({ box }) => placeBox(box));
  return {
    artwork,
    pixelsPerUnit: artwork.width / canvas.width,
    style: styleOf(taken),
    open: (reading) => {
      const file = open({ ...reading, type: { size: size * scaleOf(toFigure), ...reading.type } });
      return { ...file, canvas, figure: { ...file.figure, obstacles } };
    },
  };
}
