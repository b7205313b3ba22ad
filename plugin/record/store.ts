import * as v from "valibot";
import { type Container, isInInstance } from "../canvas/tree.js";
import { quote, Refusal } from "../wording.js";
import { decode, findWithEntry, readEntry, writeEntry } from "./entries.js";
import { type FigureRecord, type Header, HeaderSchema, RecordSchema, VERSION, VersionSchema } from "./schema.js";

const HEADER = "record";

/** Figma allows 100 kB an entry. Chunks are ASCII, and fit whether it counts one byte a character or two. */
const CHUNK_LENGTH = 45_000;

function chunkKey(index: number): string {
  return `${HEADER}.${index}`;
}

function isInstance(node: SceneNode): boolean {
  return node.type === "INSTANCE" || isInInstance(node);
}

function headerOf(node: SceneNode): Header | null {
  return decode(HeaderSchema, readEntry(node, HEADER));
}

/** Whether a layer has a record, sound or not. One that an instance shows of its component's is not its own. */
export function holdsRecord(node: SceneNode): boolean {
  if (readEntry(node, HEADER) === "") return false;
  return !(headerOf(node)?.instance === false && isInstance(node));
}

export function holdersIn(scope: Container): SceneNode[] {
  return findWithEntry(scope, HEADER).filter(holdsRecord);
}

/** The boundaries on this page whose record was written for `owner`: itself and its copies. */
export function holdersOf(owner: string): SceneNode[] {
  return holdersIn(figma.currentPage).filter((holder) => headerOf(holder)?.owner === owner);
}

/** An open figure is read again after every edit, and checking a long record is the slowest part of that. */
let lastRead: { json: string; record: FigureRecord | null } | undefined;

/** Refuses a record that is damaged or newer, which also keeps it from being written over. */
export function readRecord(holder: SceneNode): { owner: string; record: FigureRecord } {
  const name = quote([holder.name]);
  if ((decode(VersionSchema, readEntry(holder, HEADER))?.version ?? VERSION) > VERSION) {
    throw new Refusal(`${name} was labeled by a newer version of Boundary Labels. Update the plugin to edit it.`);
  }
  const header = headerOf(holder);
  const json = Array.from({ length: header?.chunks ?? 0 }, (_, index) => readEntry(holder, chunkKey(index))).join("");
  if (lastRead?.json !== json) lastRead = { json, record: decode(RecordSchema, json) };
  if (header === null || lastRead.record === null) {
    throw new Refusal(
      `The label data stored with ${name} is damaged, so the figure was left as it is. ` +
        "Restore it from the file’s version history, or move its artwork to a new frame and label that.",
    );
  }
  return { owner: header.owner, record: lastRead.record };
}

function clearChunks(holder: SceneNode, from: number): void {
  const chunks = headerOf(holder)?.chunks ?? 0;
  for (let index = from; index < chunks; index++) writeEntry(holder, chunkKey(index), "");
}

/** Checks the record first, so that nothing is stored that could not be read back. */
export function writeRecord(holder: SceneNode, record: FigureRecord): void {
  const checked = v.safeParse(RecordSchema, record, { abortEarly: true });
  if (!checked.success) {
    const [issue] = checked.issues;
    throw new Refusal(`The figure cannot be stored with this ${v.getDotPath(issue)}. ${issue.message}.`);
  }
  const json = JSON.stringify(checked.output).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const chunks = Math.ceil(json.length / CHUNK_LENGTH);
  for (let index = 0; index < chunks; index++) {
    writeEntry(holder, chunkKey(index), json.slice(index * CHUNK_LENGTH, (index + 1) * CHUNK_LENGTH));
  }
  clearChunks(holder, chunks);
  const header: Header = { version: VERSION, owner: holder.id, instance: isInstance(holder), chunks };
  writeEntry(holder, HEADER, JSON.stringify(header));
}

export function eraseRecord(holder: SceneNode): void {
  clearChunks(holder, 0);
  writeEntry(holder, HEADER, "");
}
