// Work that was not applied is kept on this computer, so that closing the panel loses nothing and writes nothing.
import * as v from "valibot";
import { hasEdits } from "../figure/model/edits.js";
import type { Figure } from "../figure/model/figure.js";
import { WORDING_FIELDS } from "../figure/model/schema.js";
import type { Settings } from "../figure/model/settings.js";
import type { Unapplied } from "./messages.js";
import { readStorage, writeStorage } from "./preferences.js";
import type { Intent } from "./read/intent.js";
import { SettingsSchema, StyleSchema } from "./record/schema.js";
import { point } from "./record/version-1.js";
import type { Open } from "./workspace.js";

const KEY = "kept";
const MOST_FIGURES = 20;

const key = v.string();

const ids = v.array(v.string());
const pair = {
  key,
  anchorId: v.nullable(v.string()),
  labelId: v.nullable(v.string()),
  old: v.optional(v.object({ layerIds: ids, anchors: v.array(point), route: v.array(point) })),
};
const proposal = v.object({ pairs: v.array(v.object(pair)), anchors: ids, texts: ids });
const style = v.partial(StyleSchema);
const IntentSchema = v.object({
  id: v.string(),
  boundaries: ids,
  chosen: proposal,
  passing: proposal,
  written: v.array(v.object(pair)),
  bare: v.optional(v.boolean()),
  corrected: v.optional(v.boolean()),
  origin: v.optional(v.object({ selection: ids, text: v.picklist(["labels", "design"]) })),
  doubts: v.optional(v.array(v.object({ ...pair, style }))),
  style: v.optional(style),
});
const KeptSchema = v.array(
  v.object({
    place: v.string(),
    /** The stored settings that the work began from. */
    base: v.nullable(SettingsSchema),
    settings: SettingsSchema,
    /** The layers that the work applies to. They are stored because working in the panel changes the selection. */
    intent: IntentSchema,
    edits: v.object({
      added: v.array(v.object({ key, ...WORDING_FIELDS, point })),
      renamed: v.array(v.object({ key, ...WORDING_FIELDS })),
      moved: v.array(v.object({ key, point })),
      moreAnchors: v.array(v.object({ key, points: v.array(point) })),
      deleted: v.array(key),
    }),
  }),
);

type Seen = Pick<Open, "figure" | "intent">;

/**
 * Identifies a figure across files. Ids repeat between files and a plugin is not told which file it is in, so names are
 * used too.
 */
function placeOf({ boundary }: Figure): string {
  return JSON.stringify([figma.root.name, boundary.id, boundary.name]);
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Null discards what was kept. */
async function store({ figure, intent }: Seen, work: Unapplied | null): Promise<void> {
  const [place, base] = [placeOf(figure), figure.settings];
  const all = (await readStorage(KEY, KeptSchema)) ?? [];
  const others = all.filter((entry) => entry.place !== place);
  const checked = v.safeParse(KeptSchema.item, { place, base, intent, ...work });
  const isNews =
    checked.success && (hasEdits(checked.output.edits) || !isSame(checked.output.settings, checked.output.base));
  if (isNews) await writeStorage(KEY, [checked.output, ...others].slice(0, MOST_FIGURES));
  else if (others.length < all.length) await writeStorage(KEY, others);
}

/** The work kept for a figure. Settings that the user had not changed take the document's current values. */
export async function keptFor(figure: Figure): Promise<(Unapplied & { intent: Intent }) | undefined> {
  const kept = (await readStorage(KEY, KeptSchema))?.find(({ place }) => place === placeOf(figure));
  const stored = figure.settings;
  if (kept === undefined || (kept.base === null) !== (stored === null)) return undefined;
  const { base, edits, intent } = kept;
  const fields = Object.keys(stored ?? {}) as Exclude<keyof Settings, "stated">[];
  const untouched = fields.filter((field) => isSame(kept.settings[field], base?.[field]));
  return {
    settings: { ...kept.settings, ...Object.fromEntries(untouched.map((field) => [field, stored?.[field]])) },
    edits,
    intent,
  };
}

/** Whether anything is kept for a figure that its document does not have yet. */
export async function hasWaitingWork(figure: Figure): Promise<boolean> {
  const kept = await keptFor(figure);
  if (kept === undefined) return false;
  // The schema puts the fields of both in the same order.
  const [waiting, stored] = [kept.settings, figure.settings].map(
    (settings) => v.safeParse(SettingsSchema, settings).output,
  );
  return hasEdits(kept.edits) || !isSame(waiting, stored);
}

/** Discards the work on the figures of a set, once that is applied. */
export async function discardKeptOf(figures: readonly Seen[]): Promise<void> {
  for (const seen of figures) await store(seen, null);
}

export class KeptWork {
  /** The panel may send a figure's work after the selection has moved on. */
  private readonly seen = new Map<string, Seen>();
  private opened: { id: string; work?: Unapplied } | null = null;

  /** What was kept when this figure was opened. Call it with each reading, and with null if none is open. */
  async since(open: Seen | null): Promise<Unapplied | undefined> {
    if (open === null) return void (this.opened = null);
    const { figure, intent } = open;
    this.seen.set(figure.id, { figure, intent });
    if (this.opened?.id !== figure.id) {
      const kept = await keptFor(figure);
      this.opened = { id: figure.id, work: kept && { settings: kept.settings, edits: kept.edits } };
    }
    return this.opened?.work;
  }

  async keep(id: string, work: Unapplied): Promise<void> {
    const seen = this.seen.get(id);
    if (seen !== undefined) await store(seen, work);
  }

  /** Discards the open figure's work, once that is applied or its labels are removed. */
  async discard(): Promise<void> {
    const seen = this.opened && this.seen.get(this.opened.id);
    if (!seen) return;
    this.opened = { id: seen.figure.id };
    await store(seen, null);
  }
}
