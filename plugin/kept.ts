// Work that was not applied is kept on this computer, so that closing the panel loses nothing and writes nothing.
import * as v from "valibot";
import { hasEdits } from "../figure/model/edits.js";
import type { Figure } from "../figure/model/figure.js";
import type { Settings } from "../figure/model/settings.js";
import type { Unapplied } from "./messages.js";
import { readStorage, writeStorage } from "./preferences.js";
import { SettingsSchema } from "./record/schema.js";
import { point } from "./record/version-1.js";

const KEY = "kept";
const MOST_FIGURES = 20;

const [key, text] = [v.string(), v.string()];

const KeptSchema = v.array(
  v.object({
    place: v.string(),
    /** The stored settings that the work began from. */
    base: v.nullable(SettingsSchema),
    settings: SettingsSchema,
    edits: v.object({
      added: v.array(v.object({ key, text, point })),
      renamed: v.array(v.object({ key, text })),
      moved: v.array(v.object({ key, point })),
      moreAnchors: v.array(v.object({ key, points: v.array(point) })),
      deleted: v.array(key),
    }),
  }),
);

/** Ids repeat from file to file, and a plugin is not told which file it is in. So names have to help. */
function placeOf({ boundary }: Figure): string {
  return JSON.stringify([figma.root.name, boundary.id, boundary.name]);
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Null discards what was kept. */
async function store(figure: Figure, work: Unapplied | null): Promise<void> {
  const [place, base] = [placeOf(figure), figure.settings];
  const all = (await readStorage(KEY, KeptSchema)) ?? [];
  const others = all.filter((entry) => entry.place !== place);
  const checked = v.safeParse(KeptSchema.item, { place, base, ...work });
  const isNews =
    checked.success && (hasEdits(checked.output.edits) || !isSame(checked.output.settings, checked.output.base));
  if (isNews) await writeStorage(KEY, [checked.output, ...others].slice(0, MOST_FIGURES));
  else if (others.length < all.length) await writeStorage(KEY, others);
}

/** What was kept for a figure. Whatever the user had not touched follows the document, which may have moved on. */
async function keptFor(figure: Figure): Promise<Unapplied | undefined> {
  const kept = (await readStorage(KEY, KeptSchema))?.find(({ place }) => place === placeOf(figure));
  const stored = figure.settings;
  if (kept === undefined || (kept.base === null) !== (stored === null)) return undefined;
  const { base, edits } = kept;
  const fields = Object.keys(stored ?? {}) as (keyof Settings)[];
  const untouched = fields.filter((field) => isSame(kept.settings[field], base?.[field]));
  return {
    settings: { ...kept.settings, ...Object.fromEntries(untouched.map((field) => [field, stored?.[field]])) },
    edits,
  };
}

export class KeptWork {
  /** The panel may send a figure's work after the selection has moved on. */
  private readonly seen = new Map<string, Figure>();
  private opened: { id: string; work?: Unapplied } | null = null;

  /** What was kept when this figure was opened. Call it with each reading, and with null if none is open. */
  async since(figure: Figure | null): Promise<Unapplied | undefined> {
    if (figure !== null) this.seen.set(figure.id, figure);
    if (this.opened?.id !== figure?.id) this.opened = figure && { id: figure.id, work: await keptFor(figure) };
    return this.opened?.work;
  }

  async keep(id: string, work: Unapplied): Promise<void> {
    const figure = this.seen.get(id);
    if (figure !== undefined) await store(figure, work);
  }

  /** Discards the open figure's work, once that is applied or its labels are removed. */
  async discard(): Promise<void> {
    const figure = this.opened && this.seen.get(this.opened.id);
    if (!figure) return;
    this.opened = { id: figure.id };
    await store(figure, null);
  }
}
