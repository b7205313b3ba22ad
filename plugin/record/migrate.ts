// Brings a record of any released version up to today's. Only the next Apply writes the result.
import type * as v from "valibot";
import type { OrderSetting } from "../../figure/model/settings.js";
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

/** An order used to be kept by labels on different sides. Where the approved layout relies on that, it still is. */
function withOrdersAsMeant(record: FigureRecord): FigureRecord {
  const { settings, previous = [], ordersBindAcross } = record;
  const spansSides = ({ steps, enabled }: OrderSetting): boolean => {
    const keys = steps.flatMap((step) =>
      "label" in step ? step.label : (settings.groups.find(({ id }) => id === step.group)?.members ?? []),
    );
    return enabled && new Set(previous.filter(({ id }) => keys.includes(id)).map(({ side }) => side)).size > 1;
  };
  if (ordersBindAcross || !settings.orders.some(spansSides)) return record;
  const orders = settings.orders.map((order) => ({ ...order, withinSides: true }));
  return { ...record, settings: { ...settings, orders } };
}

/** Null if the record is not what its version says. */
export function decodeRecord(version: number, json: string): FigureRecord | null {
  if (version > 1) {
    const record = decode(RecordSchema, json);
    return record && withOrdersAsMeant(record);
  }
  const record = decode(first.RecordSchema, json);
  return record && fromVersion1(record);
}
