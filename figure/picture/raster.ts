/** Pixels in rows from the top, four bytes each: red, green, blue and alpha, not premultiplied. An ImageData is one. */
export interface Raster {
  data: ArrayLike<number>;
  width: number;
  height: number;
}

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly number[];

/** The colour that a pixel shows in front of `page`. */
export function colorAt({ data, width }: Raster, x: number, y: number, page: Rgb): Rgb {
  const at = 4 * (y * width + x);
  const alpha = data[at + 3] / 255;
  return [
    page[0] + (data[at] - page[0]) * alpha,
    page[1] + (data[at + 1] - page[1]) * alpha,
    page[2] + (data[at + 2] - page[2]) * alpha,
  ];
}

export function alphaAt({ data, width }: Raster, x: number, y: number): number {
  return data[4 * (y * width + x) + 3];
}

/** Whether two pixels, counted row by row, have the same bytes. Most neighbours do, and this is the cheap way to tell. */
export function areAlike({ data }: Raster, first: number, second: number): boolean {
  const a = 4 * first;
  const b = 4 * second;
  return (
    data[a] === data[b] && data[a + 1] === data[b + 1] && data[a + 2] === data[b + 2] && data[a + 3] === data[b + 3]
  );
}

/** The largest difference in any channel. */
export function difference(a: Rgb, b: Rgb): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));
}
