import type { Box, Point } from "../../src/problem/types.js";
import { channels, fromChannels } from "../color.js";
import type { Color } from "../model/settings.js";
import { colorAt, type Raster } from "./raster.js";

/** The colours of a raster that covers `box`, in front of a page of this colour. */
export function backdropOf(raster: Raster, box: Box, page: Color): (point: Point) => Color {
  return (point) => {
    const x = Math.floor(((point[0] - box.x) / box.width) * raster.width);
    const y = Math.floor(((point[1] - box.y) / box.height) * raster.height);
    if (x < 0 || y < 0 || x >= raster.width || y >= raster.height) return page;
    return fromChannels(colorAt(raster, x, y, channels(page)).map(Math.round));
  };
}
