import { carry } from "../figure/matrix.js";
import { solid } from "./canvas/paint.js";
import { ownSpace } from "./canvas/space.js";
import { autoLineHeight, DEFAULT_FONT } from "./canvas/text.js";
import { present } from "./canvas/tree.js";
import type { Typography } from "../figure/model/figure.js";
import { partName } from "./record/tags.js";
import type { Sample, SampleAnchor } from "./sample/types.js";
import { DEFAULT_SETTINGS, type Settings } from "../figure/model/settings.js";
import { type LoadedFonts, loadFonts } from "./write/fonts.js";
import { setType } from "./write/remake.js";
import { saveFigure } from "./write/save.js";
import { transaction } from "./write/transaction.js";

const INK = "#1e1e1e";

/** Where a sample goes. `center` is in the parent's space. */
interface Spot {
  parent: PageNode | FrameNode;
  center: Vector;
}

interface Inserted {
  frame: FrameNode;
  /** Its anchors and texts. */
  layers: SceneNode[];
}

function settingsOf({ groups, orders }: Sample): Settings {
  const rule = { enabled: true, required: false };
  return {
    ...DEFAULT_SETTINGS,
    groups: groups.map((group, at) => ({ ...group, ...rule, id: `sample-group-${at}` })),
    orders: orders.map((ids, at) => ({ ...rule, id: `sample-order-${at}`, steps: ids.map((label) => ({ label })) })),
  };
}

function add<Node extends SceneNode>(frame: FrameNode, node: Node, x: number, y: number): Node {
  frame.appendChild(node);
  return Object.assign(node, { x, y });
}

function addAnchor(frame: FrameNode, { text, x, y, within }: SampleAnchor, radius: number): SceneNode {
  const name = text.replace(/\s+/g, " ");
  if (within) {
    const box = Object.assign(figma.createRectangle(), { name, fills: [] });
    box.resize(Math.max(1, within.width), Math.max(1, within.height));
    return add(frame, box, within.x, within.y);
  }
  const dot = Object.assign(figma.createEllipse(), { name, fills: solid(INK) });
  Object.assign(dot, { strokes: solid("#ffffff"), strokeWeight: radius / 3, strokeAlign: "OUTSIDE" });
  dot.resize(2 * radius, 2 * radius);
  return add(frame, dot, x - radius, y - radius);
}

/** Builds the frame as an illustrator would have left it: a dot on each part, with its name typed beside it. */
function build(
  sample: Sample,
  settings: Settings,
  typography: Typography,
  fonts: LoadedFonts,
  { parent, center }: Spot,
): Inserted {
  const { name, width, height, fontSize } = sample;
  const frame = Object.assign(figma.createFrame(), { name, clipsContent: false, fills: solid("#ffffff") });
  parent.appendChild(frame);
  frame.resize(width, height);
  Object.assign(frame, { x: Math.round(center.x - width / 2), y: Math.round(center.y - height / 2) });
  const { canvas = { x: 0, y: 0, width, height } } = sample;
  const artwork = Object.assign(figma.createNodeFromSvg(sample.artwork), { name: "Artwork", fills: [] });
  add(frame, artwork, canvas.x, canvas.y).resize(canvas.width, canvas.height);

  const radius = Math.round(fontSize / 5);
  const anchors = sample.anchors.map((anchor) => addAnchor(frame, anchor, radius));
  // In a design the names are not typed on the canvas, so a control gets a made label.
  const texts = sample.anchors.map(({ text: words, x, y, within }) => {
    if (within) return null;
    const text = Object.assign(setType(figma.createText(), words, typography, fonts), { fills: solid(INK) });
    return add(frame, text, Math.round(x + 2 * radius), Math.round(y - text.height / 2));
  });
  const unapplied = { follows: false, planned: null, drawn: null, unwrapped: null, home: null };
  saveFigure(frame, ownSpace(frame, []), {
    complete: true,
    settings,
    terms: sample.anchors.map(({ id, text, more }, at) => ({
      key: id,
      anchor: anchors[at],
      more: more?.map((point) => carry(frame.absoluteTransform, point)),
      label: { ...unapplied, made: texts[at] === null, words: text, typography },
    })),
    parts: sample.anchors.flatMap(({ id }, at) => [
      { part: partName("anchor", id), node: anchors[at] },
      ...present([texts[at]]).map((node) => ({ part: partName("text", id), node })),
    ]),
  });
  return { frame, layers: [...anchors, ...present(texts)] };
}

/** Adds a figure that is ready to be labeled, with its groups and orders. */
export async function addSample(sample: Sample, spot: Spot, settings = settingsOf(sample)): Promise<Inserted> {
  const size = sample.fontSize;
  const typography = { ...DEFAULT_FONT, size, lineHeight: autoLineHeight(size), color: INK };
  const fonts = await loadFonts([], [typography]);
  return transaction(spot.parent, () => build(sample, settings, typography, fonts, spot));
}

/** Adds it where the user is looking, and selects its anchors and text. */
export async function insertSample(sample: Sample, settings?: Settings): Promise<FrameNode> {
  const spot = { parent: figma.currentPage, center: figma.viewport.center };
  const { frame, layers } = await addSample(sample, spot, settings);
  figma.currentPage.selection = layers;
  figma.viewport.scrollAndZoomIntoView([frame]);
  return frame;
}
