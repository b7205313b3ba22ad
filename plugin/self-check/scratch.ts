// The self-check works in one frame, well away from the user's layers, and takes it away again.
import { readEntry, writeEntry } from "../record/entries.js";

const NAME = "Boundary Labels self-check (safe to delete)";
const MARK = "scratch";

/** Room for the sample and its labels. The frame keeps as far again from everything else. */
const SIZE = 4000;

/** Removes the frame of a self-check that was cut short, unless the user has renamed it. */
function sweep(): void {
  for (const node of figma.currentPage.children) if (node.name === NAME && readEntry(node, MARK) !== "") node.remove();
}

export class Scratch {
  readonly page = figma.currentPage;
  readonly frame: FrameNode;
  readonly middle: Vector = { x: SIZE / 2, y: SIZE / 2 };
  private readonly made: SceneNode[] = [];
  private readonly selection = figma.currentPage.selection;

  constructor() {
    sweep();
    const boxes = this.page.children.map((node) => node.absoluteBoundingBox);
    const right = boxes.reduce((most, box) => Math.max(most, box ? box.x + box.width : 0), 0);
    this.frame = Object.assign(figma.createFrame(), { name: NAME, clipsContent: false, fills: [] });
    Object.assign(this.frame, { x: Math.ceil(right) + SIZE, y: 0 }).resize(SIZE, SIZE);
    writeEntry(this.frame, MARK, "1");
    figma.commitUndo();
  }

  /** Has a layer removed at the end, wherever it is. */
  own<Node extends SceneNode>(node: Node): Node {
    this.made.push(node);
    return node;
  }

  add<Node extends SceneNode>(node: Node): Node {
    this.frame.appendChild(this.own(node));
    return Object.assign(node, { x: 0, y: 0 });
  }

  /** Removes the layers that were added or owned. */
  clear(): void {
    for (const node of this.made.splice(0).reverse()) if (!node.removed) node.remove();
    figma.commitUndo();
  }

  restoreSelection(): void {
    this.page.selection = this.selection.filter((node) => !node.removed);
  }

  remove(): void {
    this.clear();
    if (!this.frame.removed) this.frame.remove();
    figma.commitUndo();
  }
}
