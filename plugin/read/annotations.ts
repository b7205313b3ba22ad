// Reads Dev Mode annotations. A layer's annotation supplies its label's words, and the category names the label's
// group.
import { tidy } from "../canvas/geometry.js";
import { inTime } from "../canvas/look-up.js";
import { layerColor } from "../canvas/paint.js";
import { typographyOf } from "../canvas/text.js";
import { present } from "../canvas/tree.js";

function annotationsOf(node: SceneNode): readonly Annotation[] {
  return ("annotations" in node && node.annotations) || [];
}

export function isAnnotated(node: SceneNode): boolean {
  return annotationsOf(node).length > 0;
}

function withoutMarkdown(markdown: string): string {
  return markdown
    .replace(/^#{1,6} +/gm, "")
    .replace(/^( *)[-*] +/gm, "$1• ")
    .replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")
    .replace(/(^|[^\w\\])(\*\*|__|~~|[*_`])(\S(?:.*?\S)??)\2(?!\w)/gm, "$1$3")
    .replace(/\\([^\w\s]|_)/g, "$1")
    .replace(/\n{2,}/g, "\n");
}

function valueOf(node: SceneNode, type: AnnotationPropertyType): unknown {
  if (type === "fills") return layerColor(node);
  if (node.type === "TEXT") {
    const { family, style, size, lineHeight } = typographyOf(node);
    const known: Partial<Record<string, unknown>> = {
      fontFamily: family,
      fontStyle: style,
      fontSize: size,
      lineHeight,
    };
    if (type in known) return known[type];
  }
  if (type === "padding" && "paddingTop" in node) {
    return [node.paddingTop, node.paddingRight, node.paddingBottom, node.paddingLeft].join(" ");
  }
  const isNumber = /^(width|height|(min|max)\w+|strokeWeight|cornerRadius|fontWeight|itemSpacing|opacity)$/.test(type);
  return isNumber && type in node ? Reflect.get(node, type) : null;
}

/** "Corner radius: 8". Null for a property that is no plain value. */
function measurement(node: SceneNode, { type }: AnnotationProperty): string | null {
  const value = valueOf(node, type);
  if (typeof value !== "number" && typeof value !== "string") return null;
  const name = type === "fills" ? "fill" : type.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return `${name[0].toUpperCase()}${name.slice(1)}: ${typeof value === "number" ? tidy(value) : value}`;
}

/** A layer's annotations as plain lines. Empty if it has none. */
export function annotationOf(node: SceneNode): string {
  const lines = annotationsOf(node).flatMap(({ label, labelMarkdown = "", properties = [] }) => [
    (label || withoutMarkdown(labelMarkdown)).trim(),
    ...properties.map((property) => measurement(node, property)),
  ]);
  return lines.filter(Boolean).join("\n");
}

/** The name of the category of each of these layers that has one. */
export async function categoriesOf(layers: readonly SceneNode[]): Promise<Map<SceneNode, string>> {
  const ids = layers.map((node) => present(annotationsOf(node).map(({ categoryId }) => categoryId))[0]);
  if (present(ids).length === 0) return new Map();
  const categories = (await inTime(() => figma.annotations.getAnnotationCategoriesAsync())) ?? [];
  return new Map(
    layers.flatMap((node, at) =>
      categories.filter(({ id }) => id === ids[at]).map(({ label }) => [node, label] as const),
    ),
  );
}
