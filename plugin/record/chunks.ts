// A record is too long for one entry. It is stored as a header under some key, and chunks under `key.0`, `key.1`, …
import * as v from "valibot";
import { quote, Refusal } from "../wording.js";
import { decode, readEntry, writeEntry } from "./entries.js";
import { decodeRecord } from "./migrate.js";
import { ChunkedSchema, type FigureRecord, RecordSchema, RECORD_VERSION, VersionSchema } from "./schema.js";

/** Figma allows 100 kB an entry. Chunks are ASCII, and fit whether it counts one byte a character or two. */
const CHUNK_LENGTH = 45_000;

function chunkKeys(node: SceneNode, key: string): string[] {
  const length = decode(ChunkedSchema, readEntry(node, key))?.chunks ?? 0;
  return Array.from({ length }, (_, index) => `${key}.${index}`);
}

export function readChunks(node: SceneNode, key: string): string {
  return chunkKeys(node, key)
    .map((chunk) => readEntry(node, chunk))
    .join("");
}

/** An open figure is read again after every edit, and checking a long record is the slowest part of that. */
let lastRead: { version: number; json: string; record: FigureRecord | null } | undefined;

/** Refuses a record that is damaged or newer, which also keeps it from being written over. */
export function readChunked<Schema extends v.GenericSchema<unknown, object>>(
  node: SceneNode,
  key: string,
  schema: Schema,
): { header: v.InferOutput<Schema>; record: FigureRecord } {
  const name = quote([node.name]);
  const version = decode(VersionSchema, readEntry(node, key))?.version ?? RECORD_VERSION;
  if (version > RECORD_VERSION) {
    throw new Refusal(`${name} was labeled by a newer version of Boundary Labels. Update the plugin to edit it.`);
  }
  const header = decode(schema, readEntry(node, key));
  const json = readChunks(node, key);
  if (lastRead?.json !== json || lastRead.version !== version) {
    lastRead = { version, json, record: decodeRecord(version, json) };
  }
  if (header === null || lastRead.record === null) {
    throw new Refusal(
      `The label data stored with ${name} is damaged, so the figure was left as it is. ` +
        "Restore it from the file’s version history, or move its artwork to a new frame and label that.",
    );
  }
  return { header, record: lastRead.record };
}

/** Checks the record first, so that nothing is stored that could not be read back. */
export function encodeRecord(record: FigureRecord): string {
  const checked = v.safeParse(RecordSchema, record, { abortEarly: true });
  if (!checked.success) {
    const [issue] = checked.issues;
    throw new Refusal(`The figure cannot be stored with this ${v.getDotPath(issue)}. ${issue.message}.`);
  }
  return JSON.stringify(checked.output).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function writeChunked(node: SceneNode, key: string, header: object, json: string): void {
  const chunks = Math.ceil(json.length / CHUNK_LENGTH);
  for (let index = 0; index < chunks; index++) {
    writeEntry(node, `${key}.${index}`, json.slice(index * CHUNK_LENGTH, (index + 1) * CHUNK_LENGTH));
  }
  for (const chunk of chunkKeys(node, key).slice(chunks)) writeEntry(node, chunk, "");
  writeEntry(node, key, JSON.stringify({ version: RECORD_VERSION, ...header, chunks }));
}

export function eraseChunked(node: SceneNode, key: string): void {
  for (const entry of [...chunkKeys(node, key), key]) writeEntry(node, entry, "");
}
