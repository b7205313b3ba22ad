// Moves and rewords the texts of an SVG.
import { bucket } from "../../../figure/bucket.js";
import { element as tag, markupOf, styleOf } from "../../../figure/draw/svg-tree.js";
import { type Align, centre } from "../../../figure/geometry.js";
import { carry, invert, scaleOf, translation } from "../../../figure/matrix.js";
import type { Change } from "../../../figure/mend/change.js";
import { minus, plus } from "../../../figure/mend/follow.js";
import type { ReadLabel } from "../../../figure/recognise/types.js";
import type { Scene, SceneLine, SceneText } from "../../../figure/scene/scene.js";
import { withDescendants, type XmlElement } from "../../../figure/scene/svg/element.js";
import type { SvgSource } from "../../../figure/scene/svg/source.js";
import type { Point } from "../../../src/index.js";
import { move, transformText } from "./shapes.js";
import { digits, type Splices } from "./splices.js";

/** A line to write, in the root's units. */
interface Row {
  words: string;
  origin: Point;
  size: number;
  align: Align;
  style: SvgSource["style"];
}

const ANCHORS: Record<Align, string> = { left: "start", center: "middle", right: "end" };
const TYPE = ["font-family", "font-weight", "font-style", "font-variant", "letter-spacing", "fill", "fill-opacity"];
/** These place the old letters one by one. */
const PER_LETTER = ["dx", "dy", "rotate", "textLength"];
/** From half way up a line to its baseline, in ems. */
const DROP = 0.3;
/** Outlines do not say what font they were. This is the one that new text is measured in. */
const OUTLINE_FAMILY = "Arial,Helvetica,Arimo,'Liberation Sans',sans-serif";

export function oldLines({ texts }: ReadLabel<SvgSource>): SceneLine<SvgSource>[] {
  return texts.flatMap((text) => text.lines ?? [text]);
}

/** The `text` round a `tspan`, or else the element itself. */
export function holderOf({ element }: SvgSource): XmlElement {
  for (let at: XmlElement | null = element; at; at = at.parent) if (at.localName === "text") return at;
  return element;
}

function newRows({ label, lines = [], align, scale }: Change<SvgSource>): Row[] {
  const old = oldLines(label);
  const angle = label.texts.at(0)?.angle ?? 0;
  const down: Point = [-Math.sin(angle), Math.cos(angle)];
  return lines.map(({ words, like, at }) => {
    const line = old.at(like);
    const size = line?.size ?? label.size;
    const [dx, dy] = line?.source.origin ? minus(line.source.origin, centre(line.box)) : [0, DROP * size];
    const drop = scale * (dx * down[0] + dy * down[1]);
    const style = line?.source.style ?? { "font-family": OUTLINE_FAMILY, fill: inkOfOutlines(label) };
    return { words, origin: plus(at, [drop * down[0], drop * down[1]]), size: size * scale, align, style };
  });
}

function inkOfOutlines({ glyphs }: ReadLabel<SvgSource>): string {
  return glyphs.find(({ fill }) => fill !== null)?.fill ?? "#000000";
}

function oldRows(text: SceneText<SvgSource>, offset: Point): Row[] {
  return (text.lines ?? [text]).map(({ words, box, size, source: { origin, style } }) => ({
    words,
    origin: plus(origin ?? [box.x, centre(box)[1] + DROP * size], offset),
    size,
    align: origin ? (text.align ?? "left") : "left",
    style,
  }));
}

function spansOf(rows: readonly Row[], transform: SvgSource["transform"], prefix: string): string {
  const spans = rows.map(({ words, origin, size, align, style }) => {
    const [x, y] = carry(invert(transform), origin).map(digits);
    const declarations = {
      ...Object.fromEntries(TYPE.map((name) => [name, style[name]])),
      "font-size": `${digits(size / scaleOf(transform))}px`,
      "text-anchor": ANCHORS[align],
    };
    return markupOf(tag(`${prefix}tspan`, { x, y, style: styleOf(declarations) }, [words]));
  });
  return spans.join("");
}

function prefixOf({ name, localName }: XmlElement): string {
  return name.slice(0, -localName.length);
}

/** A new `text` in place of an element that is none. It takes no stroke from the group that it lies in. */
function setLive(splices: Splices, { element, outer }: SvgSource, rows: readonly Row[]): void {
  const prefix = prefixOf(element);
  const spans = spansOf(rows, translation(0, 0), prefix);
  const start = `<${prefix}text transform="${transformText(invert(outer))}" style="stroke:none">`;
  splices.replace(element, `${start}${spans}</${prefix}text>`);
}

function refill(splices: Splices, source: SvgSource, rows: readonly Row[]): void {
  const holder = holderOf(source);
  if (holder.localName !== "text") return setLive(splices, source, rows);
  const onPath = withDescendants(holder).find(({ localName }) => localName === "textPath");
  if (onPath) return splices.fill(onPath, markupOf(rows.map(({ words }) => words).join(" ")));
  const [x, y] = carry(invert(source.transform), rows[0].origin).map(digits);
  if (holder.attributes.x !== undefined) splices.set(holder, "x", x);
  if (holder.attributes.y !== undefined) splices.set(holder, "y", y);
  for (const name of PER_LETTER) splices.set(holder, name, null);
  splices.fill(holder, spansOf(rows, source.transform, prefixOf(holder)));
}

export function setTexts(splices: Splices, scene: Scene<SvgSource>, changes: readonly Change<SvgSource>[]): void {
  const changeOf = new Map(
    changes.flatMap((change) => [...change.label.texts, ...change.label.twins].map((text) => [text, change] as const)),
  );
  // One element may hold the texts of several labels, and one label may be several elements.
  for (const [holder, texts] of bucket(scene.texts, ({ source }) => holderOf(source))) {
    const [first, ...others] = texts.map((text) => changeOf.get(text));
    const source = { ...texts[0].source, element: holder };
    if (others.every((change) => change === first) && !first?.lines) {
      if (first) move(splices, source, translation(...first.offset));
      continue;
    }
    const rows = texts.flatMap((text) => {
      const change = changeOf.get(text);
      if (!change?.lines) return oldRows(text, change?.offset ?? [0, 0]);
      return text === change.label.texts[0] ? newRows(change) : [];
    });
    if (rows.length > 0) refill(splices, source, rows);
    else splices.replace(holder, "");
  }

  for (const change of changes) {
    const { label, lines, offset } = change;
    const sources = [...new Map(label.glyphs.map(({ source }) => [source.element, source])).values()];
    for (const source of sources) {
      if (!lines) move(splices, source, translation(...offset));
      else if (label.texts.length === 0 && source === sources.at(-1)) setLive(splices, source, newRows(change));
      else splices.replace(source.element, "");
    }
    // What a group says that it shows is read aloud, so it must say the new words.
    for (const { spoken } of lines ? label.glyphs : []) {
      if (spoken?.source.element.attributes["aria-label"] === undefined) continue;
      splices.set(spoken.source.element, "aria-label", lines?.map(({ words }) => words).join(" ") ?? null);
    }
  }
}
