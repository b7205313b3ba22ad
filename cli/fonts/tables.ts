// Font files as named tables. HarfBuzz reads only the plain container, so WOFF is unpacked and a collection taken apart.
import { inflateSync } from "node:zlib";

/** Each table is read when it is asked for. */
export type Tables = Map<string, () => Buffer>;

export type ReadBytes = (start: number, length: number) => Buffer;

const LARGEST_TABLE = 256 * 2 ** 20;

/** Of a collection, the first font. Throws if the file is no font. */
export function tablesIn(read: ReadBytes): Tables {
  const whole: ReadBytes = (start, length) => {
    const bytes = length <= LARGEST_TABLE ? read(start, length) : undefined;
    if (bytes?.length !== length) throw new RangeError("The font is cut short.");
    return bytes;
  };
  const signature = whole(0, 4).toString("latin1");
  const isWoff = signature === "wOFF";
  const header = signature === "ttcf" ? whole(12, 4).readUInt32BE() : 0;
  const [countAt, first, size] = isWoff ? [12, 44, 20] : [header + 4, header + 12, 16];
  const directory = whole(first, size * whole(countAt, 2).readUInt16BE());
  const tables: Tables = new Map();
  for (let at = 0; at < directory.length; at += size) {
    const field = (index: number): number => directory.readUInt32BE(at + 4 * index);
    tables.set(directory.toString("latin1", at, at + 4), () => {
      if (!isWoff) return whole(field(2), field(3));
      const stored = whole(field(1), field(2));
      return field(2) < field(3) ? inflateSync(stored, { maxOutputLength: LARGEST_TABLE }) : stored;
    });
  }
  if (!["cmap", "head", "hmtx", "maxp"].every((tag) => tables.has(tag))) throw new RangeError("This is no font.");
  return tables;
}

/** A TTF or OTF file of these tables. */
export function fileOf(tables: Tables, tags = [...tables.keys()]): Buffer {
  const kept = [...tables].filter(([tag]) => tags.includes(tag)).sort(([a], [b]) => (a < b ? -1 : 1));
  const directory = Buffer.alloc(12 + 16 * kept.length);
  directory.write(tables.has("CFF ") || tables.has("CFF2") ? "OTTO" : "\0\x01\0\0", "latin1");
  directory.writeUInt16BE(kept.length, 4);
  let offset = directory.length;
  const parts = kept.flatMap(([tag, read], at) => {
    const table = read();
    const padding = Buffer.alloc(-table.length & 3);
    directory.write(tag, 12 + 16 * at, "latin1");
    directory.writeUInt32BE(offset, 20 + 16 * at);
    directory.writeUInt32BE(table.length, 24 + 16 * at);
    offset += table.length + padding.length;
    return [table, padding];
  });
  return Buffer.concat([directory, ...parts]);
}
