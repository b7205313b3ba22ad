import type { Layer } from "./layer.js";
import type { Store } from "./store.js";

/** A frame as large as the SVG. In place of its many vectors, it holds one that shows the whole picture. */
export function importSvg(store: Store, svg: string): Layer {
  const tag = /<svg\b[^>]*>/.exec(svg)?.[0];
  if (!tag) throw new Error("Failed to convert SVG file");
  const attribute = (name: string): string => new RegExp(`\\s${name}=["']([^"']*)`).exec(tag)?.[1].trim() ?? "";
  const [, , viewWidth, viewHeight] = attribute("viewBox").split(/[\s,]+/);
  const pixels = (...lengths: (string | undefined)[]): number =>
    lengths.map((text) => Number(text?.replace(/px$/, ""))).find((value) => value > 0) ?? 100;
  const size = { width: pixels(attribute("width"), viewWidth), height: pixels(attribute("height"), viewHeight) };

  const source = attribute("xmlns") ? svg : svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
  const frame = store.create("FRAME", { ...size, fills: [] });
  const vector = store.create("VECTOR", {
    ...size,
    picture: `data:image/svg+xml,${encodeURIComponent(source)}`,
    strokes: [],
    constraints: { horizontal: "SCALE", vertical: "SCALE" },
  });
  store.link(vector, frame);
  return frame;
}
