import * as v from "valibot";
import { absoluteBox, renderBounds } from "../model/geometry.js";
import { checkExists, SCENE, type Layer } from "../model/layer.js";
import { drawAlone } from "../render/draw.js";
import { serialize } from "../render/element.js";
import type { Host } from "../session/host.js";
import { method, type Member } from "./member.js";
import { finite } from "./schemas.js";

const LARGE = 4096;

const constraint = v.strictObject({
  type: v.picklist(["SCALE", "WIDTH", "HEIGHT"]),
  value: v.pipe(finite, v.gtValue(0)),
});
const anyFormat = { useAbsoluteBounds: v.optional(v.boolean()), contentsOnly: v.optional(v.literal(true)) };
const settings = v.variant("format", [
  v.strictObject({ format: v.literal("PNG"), constraint: v.optional(constraint), ...anyFormat }),
  v.strictObject({ format: v.picklist(["SVG", "SVG_STRING"]), ...anyFormat }),
]);

async function exportLayer(layer: Layer, wanted: v.InferOutput<typeof settings>, host: Host): Promise<unknown> {
  checkExists(layer);
  const drawn = renderBounds(layer);
  const box = drawn && wanted.useAbsoluteBounds ? absoluteBox(layer) : drawn;
  if (!box || box.width * box.height === 0) throw new Error("Failed to export node. It may have no visible layers");
  const svg = serialize(drawAlone(layer, box));
  host.exports.push({ id: layer.id, svg });
  if (wanted.format !== "PNG") return wanted.format === "SVG" ? new TextEncoder().encode(svg) : svg;

  const { type, value } = wanted.constraint ?? { type: "SCALE", value: 1 };
  const scale = value / { SCALE: 1, WIDTH: box.width, HEIGHT: box.height }[type];
  const [width, height] = [box.width, box.height].map((side) => Math.max(1, Math.round(side * scale)));
  if (host.options.facts.largeExportsFail && Math.max(width, height) > LARGE) {
    throw new Error("Failed to export node. The picture is too large");
  }
  return host.options.rasterize(svg, width, height);
}

export const EXPORT_MEMBERS: Member[] = [
  method(
    "exportAsync",
    [...SCENE, "PAGE"],
    v.tuple([v.optional(settings, { format: "PNG" })]),
    (layer, [wanted], host) => {
      const { exporting } = host;
      exporting.most = Math.max(exporting.most, ++exporting.now);
      return host.tasks.later(() => exportLayer(layer, wanted, host).finally(() => exporting.now--));
    },
  ),
];
