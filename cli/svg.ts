import type { Box, Layout } from "../src/index.js";
import type { Figure } from "./complete.js";
import type { Flags } from "./flags.js";
import { placeTexts, type Text } from "./texts.js";

type Paint = Pick<Flags, "color" | "background" | "halo">;
type Attributes = Record<string, string | number>;

// In ems of the labels' text, so that a poster looks like a thumbnail enlarged.
const LEADER_WEIGHT = 1 / 14;
const HALO_WEIGHT = 3 * LEADER_WEIGHT;
const DOT_RADIUS = 1 / 6;
const PAGE_MARGIN = 1;
/** From the middle of a line down to its baseline. */
const BASELINE = 0.34;

/** Styles stand on each element, where the style sheet of the artwork cannot override them. */
export function drawSvg(figure: Figure, layout: Layout, paint: Paint): string {
  const { name, problem, type } = figure;
  const texts = placeTexts(figure, layout);
  const page = pageAround([problem.frame, ...texts.map(({ box }) => box)], PAGE_MARGIN * type.size);
  const halo = paint.background === "none" ? "white" : paint.background;
  const size = { width: page.width, height: page.height, viewBox: `${page.x} ${page.y} ${page.width} ${page.height}` };

  const parts = [
    name && element("title", {}, escape(name.replace(/\s+/g, " "))),
    paint.background !== "none" && element("rect", { ...page, style: `fill:${paint.background};stroke:none` }),
    drawArtwork(figure, paint),
    figure.artwork && paint.halo && layer("halos", drawLeaders(layout, type.size, HALO_WEIGHT, halo, 0.7)),
    layer("leaders", drawLeaders(layout, type.size, LEADER_WEIGHT, paint.color, 1)),
    layer(
      "labels",
      texts.map((text) => drawText(text, `${type.font.css};fill:${paint.color};stroke:none`)),
    ),
  ];
  const body = parts.filter((part) => typeof part === "string").join("\n");
  const root = element("svg", { xmlns: "http://www.w3.org/2000/svg", ...size }, `\n${body}\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}

/** Artwork is scaled to fit the frame. Without any, a faint outline shows where it would be. */
function drawArtwork({ problem, artwork, type }: Figure, { color }: Paint): string {
  const { x, y, width, height } = problem.frame;
  const box = { x, y, width, height };
  if (artwork) return element("svg", { ...box, viewBox: `0 0 ${artwork.width} ${artwork.height}` }, artwork.markup);
  const weight = round(LEADER_WEIGHT * type.size);
  return element("rect", { ...box, style: `fill:none;stroke:${color};stroke-opacity:0.2;stroke-width:${weight}` });
}

function drawLeaders({ labels }: Layout, em: number, weight: number, color: string, opacity: number): string[] {
  const stroke = `stroke:${color};stroke-width:${round(weight * em)};stroke-linejoin:round;opacity:${opacity}`;
  return labels.flatMap(({ leader }) => [
    element("polyline", {
      points: leader.map((point) => point.map(round).join(",")).join(" "),
      style: `fill:none;${stroke}`,
    }),
    element("circle", { cx: leader[0][0], cy: leader[0][1], r: DOT_RADIUS * em, style: `fill:${color};${stroke}` }),
  ]);
}

function drawText({ lines, size, lineHeight, box, anchor, bold }: Text, base: string): string {
  const x = box.x + { start: 0, middle: box.width / 2, end: box.width }[anchor];
  const baseline = (line: number): number => box.y + (line + 0.5) * lineHeight + BASELINE * size;
  const style = `${base};font-size:${round(size)}px;text-anchor:${anchor}${bold ? ";font-weight:bold" : ""}`;
  const spans = lines.map((line, index) => element("tspan", { x, y: baseline(index) }, escape(line)));
  return element("text", { x, y: baseline(0), style }, lines.length > 1 ? spans.join("") : escape(lines[0]));
}

function pageAround(boxes: Box[], margin: number): Box {
  const x = Math.floor(Math.min(...boxes.map((box) => box.x)) - margin);
  const y = Math.floor(Math.min(...boxes.map((box) => box.y)) - margin);
  const right = Math.ceil(Math.max(...boxes.map((box) => box.x + box.width)) + margin);
  const bottom = Math.ceil(Math.max(...boxes.map((box) => box.y + box.height)) + margin);
  return { x, y, width: right - x, height: bottom - y };
}

/** Editors show the id as the layer's name. Its prefix keeps it apart from the ids in the artwork. */
function layer(name: string, children: string[]): string {
  return element("g", { id: `boundary-${name}` }, `\n${children.join("\n")}\n`);
}

/** `content` is markup; attributes are text. */
function element(name: string, attributes: Attributes, content?: string): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? round(value) : escape(value)}"`,
  );
  return content === undefined ? `<${name}${pairs.join("")}/>` : `<${name}${pairs.join("")}>${content}</${name}>`;
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Also drops what XML cannot hold at all: control characters and halves of surrogate pairs. */
function escape(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "").replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

function round(value: number): number {
  return Math.round(value * 100) / 100;
}
