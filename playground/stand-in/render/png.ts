import { zlibSync } from "fflate";
import { NotModelled } from "../not-modelled.js";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

export function sizeOfPng(bytes: Uint8Array): { width: number; height: number } {
  if (!SIGNATURE.every((byte, at) => bytes[at] === byte)) throw new NotModelled("images other than PNG");
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  return { width: header.getUint32(16), height: header.getUint32(20) };
}

const blanks = new Map<string, Uint8Array>();

/** A valid PNG, all black, for where nothing can draw. The same few sizes are asked for again and again. */
export function blankPng(width: number, height: number): Uint8Array {
  const size = `${width} ${height}`;
  const png = blanks.get(size) ?? encodeBlank(width, height);
  blanks.set(size, png);
  return png.slice();
}

function encodeBlank(width: number, height: number): Uint8Array {
  const oneBitGrey = [1, 0, 0, 0, 0];
  const rows = new Uint8Array((1 + Math.ceil(width / 8)) * height);
  return Uint8Array.from([
    ...SIGNATURE,
    ...chunk("IHDR", [...word(width), ...word(height), ...oneBitGrey]),
    ...chunk("IDAT", [...zlibSync(rows)]),
    ...chunk("IEND", []),
  ]);
}

function word(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
}

function chunk(name: string, data: number[]): number[] {
  const body = [...new TextEncoder().encode(name), ...data];
  let crc = ~0;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return [...word(data.length), ...body, ...word(~crc)];
}
