import { cssFont, type Measure } from "../figure/text/measure.js";

/** Measures with the browser's fonts. Every edit plans the figure anew, so widths are remembered. */
export function canvasMeasure(): Measure {
  const context = document.createElement("canvas").getContext("2d");
  if (context === null) throw new Error("This browser cannot measure text, because it has no 2D canvas.");
  context.textRendering = "geometricPrecision";
  const widths = new Map<string, number>();
  return (line, typography) => {
    const font = cssFont(typography);
    const key = `${font}\n${line}`;
    let width = widths.get(key);
    if (width === undefined) {
      context.font = font;
      width = context.measureText(line).width;
      widths.set(key, width);
    }
    return width;
  };
}
