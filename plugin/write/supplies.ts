// Everything that a write has to wait for is loaded ahead, so that the user gets no turn halfway through it.
import { listFonts } from "../canvas/font-list.js";
import { present } from "../canvas/tree.js";
import type { LiveFigure } from "../read/live-figure.js";
import { ROOT } from "../record/tags.js";
import { Refusal } from "../wording.js";
import { hasFonts, loadFonts, type Tactic, TACTICS } from "./fonts.js";
import { findContainers, type Supplies } from "./home.js";
import { loadCollections } from "./modes.js";
import { fontsToRemake } from "./remake.js";
import { fontsToRetype } from "./retype.js";
import { UndoFailed } from "./transaction.js";

/** The layers with text in them that a write may move or copy. */
function lettering({ liveTerms, parts, stored, models }: LiveFigure): SceneNode[] {
  const layers = [...liveTerms.map(({ label }) => label), ...(stored?.texts ?? []).map(({ layer }) => layer)];
  return [...new Set(present([...layers, parts.get(ROOT), models.label?.layer]))];
}

async function loadSupplies(live: LiveFigure, wanted: readonly FontName[], tactic: Tactic): Promise<Supplies> {
  const pasts = present((live.stored?.texts ?? []).map(({ past }) => past));
  const layers = lettering(live);
  const texts = (live.stored?.texts ?? []).map(({ layer, past }) => ({ label: layer, past }));
  const family = live.settings?.style.type?.family;
  const retyping = [...live.liveTerms, ...texts, { label: live.models.label?.layer ?? null, past: null }].flatMap(
    (one) => fontsToRetype(one, family),
  );
  if (retyping.length > 0 || family !== undefined) await listFonts();
  const loadingFonts = loadFonts(layers, [...wanted, ...retyping, ...pasts.flatMap(fontsToRemake)]);
  const containers = await findContainers(pasts);
  const collections = await loadCollections(
    [live.boundary, ...layers, ...containers.values()].filter(({ removed }) => !removed),
  );
  return { fonts: await loadingFonts, containers, collections, tactic };
}

export interface Write<Source, Result> {
  /** Reads the document as it is now. Null calls the write off. */
  read: () => Promise<(Source & { live: LiveFigure }) | null>;
  /** The fonts of the text that it makes. */
  fonts: (source: Source) => FontName[];
  run: (source: Source, supplies: Supplies) => Promise<Result>;
}

/**
 * Runs a write with each tactic in turn, for as long as a missing font may be why it fails. Each attempt reads the
 * document anew, since the undo of the one before may have outdated the nodes.
 */
export async function withSupplies<Source, Result>(
  write: Write<Source, Result>,
  first: (Source & { live: LiveFigure }) | null,
  [tactic, ...others]: readonly Tactic[] = TACTICS,
): Promise<Result | null> {
  const supplies = first && (await loadSupplies(first.live, write.fonts(first), tactic));
  // The user may have gone on editing while those loaded.
  const source = supplies && (await write.read());
  if (supplies === null || source === null) return null;
  const mayRetry = others.length > 0 && lettering(source.live).some((node) => !hasFonts(node, supplies.fonts));
  try {
    return await write.run(source, supplies);
  } catch (error) {
    if (!mayRetry || error instanceof UndoFailed || error instanceof Refusal) throw error;
    return withSupplies(write, await write.read(), others);
  }
}
