// Brings a record of any released version up to today's. Only the next Apply writes the result.
import type * as v from "valibot";
import { decode } from "./entries.js";
import { type FigureRecord, RecordSchema } from "./schema.js";
import * as first from "./version-1.js";

/**
 * Version 2 only adds fields. It also takes words from annotations, which is switched off here so that approved labels
 * keep their words.
 */
function fromVersion1(record: v.InferOutput<typeof first.RecordSchema>): FigureRecord {
  const items = record.items.map((item) => ({ ...item, label: { ...item.label, ignoresAnnotation: true } }));
  return { ...record, items };
}

/** Null if the record is not what its version says. */
export function decodeRecord(version: number, json: string): FigureRecord | null {
  if (version > 1) return decode(RecordSchema, json);
  const record = decode(first.RecordSchema, json);
  return record && fromVersion1(record);
}
