// The drawing is taken in as elements, not linked as an image, so that it stays vectors in every editor and press.
import { createHash } from "node:crypto";
import { element, markupOf, startTag } from "../../figure/draw/svg-tree.js";
import { readColor } from "../../figure/css-color.js";
import type { Size } from "../../figure/geometry.js";
import { PIXELS_PER } from "../../figure/scene/svg/lengths.js";
import type { Box } from "../../src/index.js";
import { decodeText } from "../../figure/table/decode-text.js";
import { InputError } from "../input-error.js";
import { type Artwork, ARTWORK_LIMITS, fitInto } from "./artwork.js";
import { confine, declarationsOf, type Sheet } from "./css.js";
import { type Dropped, inert, noticesOf } from "./inert.js";
import { type Restyle, restyler } from "./restyle.js";
import { expandEntities, type Scanned, scanSvg } from "./scan.js";

/** These place and paint a document's root. A nested element ignores some, and is shifted by others. */
const OF_A_DOCUMENT = /^((min-|max-)?(width|height)|background.*|x|y)$/;

/** NaN for a length that is missing or relative. */
function pixelsOf(length = ""): number {
  const [, number, unit = ""] = /^\s*([\d.]+(?:e[+-]?\d+)?)([a-z]*)\s*$/i.exec(length) ?? [];
  return Number(number) * PIXELS_PER[unit.toLowerCase()];
}

function sizeOf(
  { attributes }: Scanned["root"],
  style: ReadonlyMap<string, string>,
): Omit<Artwork, "markup" | "notices"> {
  const [x, y, boxWidth, boxHeight] = (attributes.viewBox ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const lengths = ["width", "height"].map((name) => [attributes[name], style.get(name)].find((each) => pixelsOf(each)));
  const [givenWidth, givenHeight] = lengths.map(pixelsOf);
  const width = givenWidth || (givenHeight * boxWidth) / boxHeight || boxWidth;
  const height = givenHeight || (width * boxHeight) / boxWidth;
  if (!(width > 0 && height > 0 && width * height < Infinity)) {
    throw new InputError("The SVG has no size. Give it a viewBox, or a width and height.");
  }
  const pixelsPerInch = /mm|cm|in|pt|pc/i.test(lengths.join()) ? 96 : undefined;
  if (!(boxWidth > 0 && boxHeight > 0)) return { width, height, pixelsPerInch };
  // A viewBox of another shape is centred, unless it may be stretched.
  const own: Box = { x, y, width: boxWidth, height: boxHeight };
  const shown = fitInto({ x: 0, y: 0, width, height }, own);
  const { scale } = shown;
  const seen = { x: x - shown.x / scale, y: y - shown.y / scale, width: width / scale, height: height / scale };
  return { width, height, pixelsPerInch, viewBox: attributes.preserveAspectRatio === "none" ? own : seen };
}

/** The last background that is declared. */
function backgroundOf(declarations: Sheet["ofRoot"]): { color?: string; notices: string[] } {
  const variables = new Map(declarations);
  const resolved = (value: string): string =>
    value.replace(/var\(\s*(--[\w-]+)[^)]*\)/g, (all, name: string) => variables.get(name.toLowerCase()) ?? all);
  const values = declarations
    .filter(([name]) => /^(background(-color|-image)?|viewport-fill)$/.test(name))
    .map(([name, value]) => [name, resolved(value)]);
  const colors = values.map(([, value]) => {
    const words = value.replace(/(url|var|[\w-]*gradient)\(.*\)/s, "").match(/[\w#]+(\([^)]*\))?/g) ?? [];
    return value === "none" ? "#00000000" : words.map(readColor).find(Boolean);
  });
  const color = colors.filter(Boolean).at(-1);
  const odd = values.find(([, value], at) => /gradient\(|url\(/.test(value) || (!colors[at] && value.includes("(")));
  const notices = odd ? [`Its CSS background, ${odd[1].slice(0, 60)}, is no plain colour and is not drawn.`] : [];
  return { color: color?.length === 9 && color.endsWith("00") ? undefined : color, notices };
}

function confineSheets({ root, sheets }: Scanned, scope: string, restyle: Restyle): Sheet[] {
  const all = sheets.map(({ css }) => css).join("");
  if (all.split("{", ARTWORK_LIMITS.styleRules + 2).length > ARTWORK_LIMITS.styleRules + 1) {
    throw new InputError(`The SVG has more than ${ARTWORK_LIMITS.styleRules} CSS rules, which is the limit.`);
  }
  const classes = root.attributes.class?.match(/\S+/g) ?? [];
  const names = ["svg", ":root", `#${root.attributes.id}`, ...classes.map((name) => `.${name}`)];
  return sheets.map(({ css }) => confine(css, scope, names, restyle));
}

/** A document's root is transformed about its middle, and a nested element about its corner. */
function transformed(drawing: string, transform: string | undefined, { width, height }: Size): string {
  if (transform === undefined) return drawing;
  const about = `translate(${width / 2} ${height / 2}) ${transform} translate(${-width / 2} ${-height / 2})`;
  return `${startTag(element("g", { transform: about }))}${drawing}</g>`;
}

function unpaintedIn({ text, hasHtml }: Scanned): string[] {
  const kinds = { "HTML text": hasHtml, "CSS variables": text.includes("var(--") };
  return Object.entries(kinds).flatMap(([kind, isThere]) => (isThere ? kind : []));
}

export function readSvg(bytes: Buffer, encoding: string | undefined): Artwork {
  const decoded = decodeText(bytes, encoding);
  const given = scanSvg(expandEntities(decoded.text.trimStart()));
  // Named for its content, so that two figures in one page keep their own rules.
  const scope = `boundary-artwork-${createHash("sha256").update(bytes).digest("hex").slice(0, 8)}`;
  const dropped: Dropped = { active: new Set(), handlers: new Set(), links: new Set() };
  const restyle = restyler(given.sheets.map(({ css }) => css).join(""), scope, dropped.links);
  const safe = inert(given.text, restyle, dropped);
  const scanned = safe === given.text ? given : scanSvg(safe);
  const { text, root, body, elements, pageColor = "none" } = scanned;
  const sheets = confineSheets(scanned, scope, restyle);
  const inline = declarationsOf(root.attributes.style ?? "");
  const declared = [...Object.entries(root.attributes), ...sheets.flatMap(({ ofRoot }) => ofRoot), ...inline];
  const size = sizeOf(root, new Map(inline));
  const { width, height } = size;
  const background = backgroundOf([["background", pageColor], ...declared]);

  const { x, y, style, transform, ...attributes } = root.attributes;
  const kept = inline.filter(([name]) => !OF_A_DOCUMENT.test(name)).map((pair) => pair.join(":"));
  const rootTag = element(root.name, {
    ...attributes,
    width: `${width}`,
    height: `${height}`,
    style: kept.join(";") || undefined,
    ...(sheets.length > 0 && { class: `${attributes.class ?? ""} ${scope}-root`.trim() }),
  });
  const ends = [body.start, ...scanned.sheets.map(({ end }) => end)];
  const content = scanned.sheets.map(
    ({ start }, at) => text.slice(ends[at], start) + markupOf(sheets[at].css.replace(/\s/g, " ")),
  );
  const nested = `${startTag(rootTag)}${content.join("")}${text.slice(ends.at(-1), body.end)}</${root.name}>`;
  const drawing = transformed(nested, transform, size);
  const ground = background.color && element("rect", { width, height, style: `fill:${background.color};stroke:none` });
  const linked = text.slice(0, body.start).matchAll(/<\?xml-stylesheet[^>]*href=["']([^"']{1,100})/g);
  const imports = [...[...linked].map(([, address]) => address), ...sheets.flatMap((sheet) => sheet.imports)];
  return {
    ...size,
    markup: (ground ? markupOf(ground) : "") + (sheets.length > 0 ? `<g class="${scope}">${drawing}</g>` : drawing),
    elements,
    unpainted: unpaintedIn(scanned),
    notices: [
      ...(decoded.notice ? [decoded.notice] : []),
      ...background.notices,
      ...noticesOf(dropped),
      ...imports.map((address) => `Its CSS imports ${address}, which is left out since it could restyle the labels.`),
    ],
  };
}
