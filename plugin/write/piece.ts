import { ROLES } from "../../figure/model/drawing.js";
import type { Space } from "../canvas/space.js";
import type { Models } from "../read/models.js";
import type { Parts } from "../record/locate.js";
import { imprint, type Appearance, takenOver } from "../record/restyled.js";
import type { Tag } from "../record/schema.js";
import type { LoadedFonts } from "./fonts.js";

const [LOWEST, ...HIGHER] = Object.values(ROLES).map(({ folder }) => folder);

/** The groups that Apply sorts its layers into, bottom first. Halos lie under all marks, and tips on the lowest lines. */
export const FOLDERS = ["Halos", LOWEST, "Tips", ...HIGHER] as const;

/** A layer that has its shape and style, and has yet to be put in its place. */
export interface Piece {
  part: string;
  node: SceneNode;
  /** Null leaves it in the layer that it is in. */
  folder: (typeof FOLDERS)[number] | null;
  /** From its own coordinates to figure space. Null for a connector, which follows its ends. */
  at: Transform | null;
  /** Fastens a connector's ends. One that changes its parent afterwards may keep stale bends. */
  attach?: () => void;
  style?: Tag["style"];
}

/** What drawing needs to know. */
export interface DrawContext {
  space: Space;
  /** The layers of the last Apply. They are used again, so that they keep their ids and whatever the user gave them. */
  parts: Parts;
  fonts: LoadedFonts;
  models: Models;
  /** The words that the user had typed over notes that have to be made again, by part. */
  lostWords: ReadonlyMap<string, string>;
}

/** The layer that this part had last time if it is of this type, or a new one. */
export function reuse<Node extends SceneNode>(
  { parts }: DrawContext,
  part: string,
  type: Node["type"],
  create: () => Node,
): Node {
  const node = parts.get(part);
  return node?.type === type ? (node as Node) : create();
}

/** Sets the properties that the user has not taken over, and returns what the layer's tag should remember. */
export function restyle(node: SceneNode, appearance: Appearance, taken = takenOver(node)): Record<string, string> {
  const style: Record<string, string> = {};
  for (const property of Object.keys(appearance) as (keyof Appearance)[]) {
    // Setting a paint to the colour that it has would still detach the user's colour style from it.
    const isFragile = property === "strokes" || property === "fills" || property === "characters";
    const stays = property in taken || (isFragile && imprint(node, property) === imprint(appearance, property));
    if (!stays) Object.assign(node, { [property]: appearance[property] });
    style[property] = taken[property] ?? imprint(node, property);
  }
  return style;
}
