import type { Layer, LayerType } from "../model/layer.js";
import { importSvg } from "../model/import-svg.js";
import { group, insert, ungroup } from "../model/tree.js";
import { sizeOfPng } from "../render/png.js";
import type { Host } from "../session/host.js";
import { checkReparenting } from "./fonts.js";
import { strict } from "./strict.js";

const MAX_IMAGE_SIDE = 4096;

/** The members of `figma` that make things. */
export function creation(host: Host): object {
  const { store } = host;
  const add = (make: () => Layer): BaseNode =>
    host.write(() => {
      const layer = make();
      insert(layer.type === "PAGE" ? store.root : host.page, layer);
      return host.nodeOf(layer);
    });
  const creator =
    (type: LayerType, editorType = host.options.editorType) =>
    (): BaseNode => {
      if (editorType !== host.options.editorType) throw new Error(`Only available in the editor "${editorType}"`);
      return add(() => store.create(type));
    };
  const grouper =
    (type: "GROUP" | "BOOLEAN_OPERATION") =>
    (nodes: unknown[], parent: unknown, index?: number): BaseNode =>
      host.write(() => {
        const members = nodes.map((node) => host.layerOf(node));
        checkReparenting(host, members);
        return host.nodeOf(group(type, members, host.layerOf(parent), index));
      });
  const getImageByHash = (hash: string): Image | null => {
    const bytes = store.images.get(hash);
    if (!bytes) return null;
    return strict(host, "Image", {
      hash,
      getBytesAsync: () => host.tasks.later(() => bytes.slice()),
      getSizeAsync: () => host.tasks.later(() => sizeOfPng(bytes)),
    });
  };

  return {
    createFrame: creator("FRAME"),
    createSection: creator("SECTION"),
    createRectangle: creator("RECTANGLE"),
    createEllipse: creator("ELLIPSE"),
    createPolygon: creator("POLYGON"),
    createLine: creator("LINE"),
    createVector: creator("VECTOR"),
    createText: creator("TEXT"),
    createComponent: creator("COMPONENT", "figma"),
    createPage: creator("PAGE", "figma"),
    createConnector: creator("CONNECTOR", "figjam"),
    createSticky: creator("STICKY", "figjam"),
    createShapeWithText: creator("SHAPE_WITH_TEXT", "figjam"),
    createNodeFromSvg: (svg: string) => add(() => importSvg(store, svg)),
    combineAsVariants: (nodes: unknown[], parent: unknown) =>
      host.write(() => {
        const set = store.create("COMPONENT_SET");
        insert(host.layerOf(parent), set);
        for (const node of nodes) insert(set, host.layerOf(node));
        return host.nodeOf(set);
      }),
    group: grouper("GROUP"),
    union: grouper("BOOLEAN_OPERATION"),
    ungroup: (node: unknown) =>
      host.write(() => {
        const layer = host.layerOf(node);
        checkReparenting(host, layer.children);
        return host.nodesOf(ungroup(layer));
      }),
    getImageByHash,
    createImage(bytes: Uint8Array): Image | null {
      const { width, height } = sizeOfPng(bytes);
      if (Math.max(width, height) > MAX_IMAGE_SIDE) throw new Error("Image is too large");
      const hash = `image${store.images.size}`;
      store.images.set(hash, bytes.slice());
      return getImageByHash(hash);
    },
  };
}
