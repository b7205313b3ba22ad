import { fontCss } from "./fonts.js";

export async function rasterize(svg: string, width: number, height: number): Promise<Uint8Array> {
  const source = svg.includes("<text") ? svg.replace(">", `><style>${fontCss()}</style>`) : svg;
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([source], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
