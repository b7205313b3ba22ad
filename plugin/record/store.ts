import { type Container, isInInstance } from "../canvas/tree.js";
import { eraseChunked, readChunked, readChunks, writeChunked } from "./chunks.js";
import { decode, findWithEntry, readEntry } from "./entries.js";
import { type FigureRecord, type RecordHeader, HeaderSchema } from "./schema.js";

const HEADER = "record";

function isInstance(node: SceneNode): boolean {
  return node.type === "INSTANCE" || isInInstance(node);
}

function headerOf(node: SceneNode): RecordHeader | null {
  return decode(HeaderSchema, readEntry(node, HEADER));
}

/** Whether a layer has a record, valid or not. A record that an instance inherits from its component does not count. */
export function holdsRecord(node: SceneNode): boolean {
  if (readEntry(node, HEADER) === "") return false;
  return !(headerOf(node)?.instance === false && isInstance(node));
}

export function holdersIn(scope: Container): SceneNode[] {
  return findWithEntry(scope, HEADER).filter(holdsRecord);
}

/** The boundaries on a page whose record was written for `owner`: itself and its copies. */
export function holdersOf(owner: string, page = figma.currentPage): SceneNode[] {
  return holdersIn(page).filter((holder) => headerOf(holder)?.owner === owner);
}

export function readRecord(holder: SceneNode): { owner: string; record: FigureRecord } {
  const { header, record } = readChunked(holder, HEADER, HeaderSchema);
  return { owner: header.owner, record };
}

/** The record as it is stored, to compare with another moment's. */
export function rawRecord(holder: SceneNode): string {
  return readChunks(holder, HEADER);
}

export function writeRecord(holder: SceneNode, json: string): void {
  writeChunked(holder, HEADER, { owner: holder.id, instance: isInstance(holder) }, json);
}

export function eraseRecord(holder: SceneNode): void {
  eraseChunked(holder, HEADER);
}
