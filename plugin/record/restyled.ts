// Tells the user's changes to a layer from our own, by remembering in its tag what we last set.
import { tidy } from "../canvas/geometry.js";
import { colorOf } from "../canvas/paint.js";
import type { Term } from "../../figure/model/figure.js";
import type { Color } from "../../figure/model/settings.js";
import { readTag } from "./tags.js";

/** The properties that the user may take over, each on its own. */
export type Appearance = Partial<
  Pick<VectorNode, "name" | "fills" | "strokes" | "strokeWeight" | "dashPattern" | "strokeCap" | "cornerRadius"> &
    Pick<ConnectorNode, "connectorStartStrokeCap" | "connectorEndStrokeCap"> &
    Pick<TextNode, "characters">
>;

/** A property's value, rounded so that it compares equal after the file is saved and loaded. */
export function imprint(node: SceneNode | Appearance, property: keyof Appearance): string {
  const value = (node as Appearance)[property];
  if (typeof value === "symbol") return "mixed";
  if (typeof value === "string") return value;
  if (typeof value !== "object") return String(tidy(value ?? 0));
  const ofPaint = (paint: Paint): string => {
    const bound = paint.type === "SOLID" && paint.boundVariables?.color !== undefined;
    return `${paint.type} ${colorOf([paint])} ${tidy(paint.opacity ?? 1)}${bound ? " bound" : ""}`;
  };
  return value.map((entry) => (typeof entry === "number" ? tidy(entry) : ofPaint(entry))).join();
}

/** The properties that the user has changed since we set them, each with what we had set. */
export function takenOver(node: SceneNode): Record<string, string> {
  const written = Object.entries(readTag(node)?.style ?? {}).filter(([name]) => name !== OWN_COLOR);
  const changed = written.filter(([name, value]) => name in node && imprint(node, name as keyof Appearance) !== value);
  return Object.fromEntries(changed);
}

/** Among a tag's properties: the colour that a label had before it was given one that reads on the picture. */
export const OWN_COLOR = "ownColor";

/** That colour, unless the user has chosen another since. */
export function colorBeforeRelief(label: SceneNode): Color | undefined {
  const color = readTag(label)?.style?.[OWN_COLOR];
  return color === undefined || "fills" in takenOver(label) ? undefined : color;
}

/** Whether the user has typed over a heading, a number or a legend's entry. */
export function isTypedOver(note: SceneNode): boolean {
  return "characters" in takenOver(note);
}

/** A line's stroke, limited to the properties that `counts` accepts. */
function strokeOf(
  line: SceneNode | null | undefined,
  counts: (property: keyof Appearance) => boolean,
): Term["restyled"] {
  if (!line || !("strokes" in line)) return {};
  const { strokeWeight } = line;
  const radius = "cornerRadius" in line && counts("cornerRadius") ? line.cornerRadius : null;
  const color = counts("strokes") ? colorOf(line.strokes) : null;
  return {
    ...(color === null ? {} : { color }),
    ...(counts("strokeWeight") && typeof strokeWeight === "number" ? { weight: tidy(strokeWeight) } : {}),
    ...(counts("dashPattern") ? { dash: [...line.dashPattern] } : {}),
    ...(typeof radius === "number" ? { cornerRadius: tidy(radius) } : {}),
  };
}

/** What the preview must know of a leader that copies a model's stroke, or that the user has restyled. */
export function restyledStroke(leader: SceneNode | undefined, model: SceneNode | null): Pick<Term, "restyled"> {
  const taken = leader === undefined ? {} : takenOver(leader);
  const restyled = {
    ...strokeOf(model, (property) => property !== "cornerRadius"),
    ...strokeOf(leader, (property) => property in taken),
  };
  return Object.keys(restyled).length > 0 ? { restyled } : {};
}
