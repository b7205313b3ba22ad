// Asked for an id that it does not have, Figma may throw, or wait for its server. We ask for deleted layers all the
// time, and one task at a time runs, so no answer is waited for without a limit.
import { figmaPageOf, present } from "./tree.js";

/** Milliseconds. A layer on the current page is at hand, but anything else may have to be loaded. */
const PAGE_WAIT = 100;
const LOAD_WAIT = 2000;

/** Figma's answer, or null if it throws or takes too long. */
export async function inTime<Value>(ask: () => Promise<Value>, wait = LOAD_WAIT): Promise<Value | null> {
  let timer = 0;
  const late = new Promise<null>((resolve) => (timer = setTimeout(() => resolve(null), wait)));
  const answer = await Promise.race([Promise.resolve().then(ask), late]).catch(() => null);
  clearTimeout(timer);
  return answer;
}

/** The ids that Figma gave no answer for, and that are not on the page. They are not asked for again. */
const absent = new Set<string>();
const nowhere = new Set<string>();

/** Call this whenever a layer may have come back. */
export function forgetAbsent(): void {
  absent.clear();
}

function asLayer(node: BaseNode | null): SceneNode | null {
  return node === null || node.removed || node.type === "PAGE" || node.type === "DOCUMENT" ? null : node;
}

/** The layers with these ids that are on the current page. */
export async function findLayers(ids: readonly (string | null | undefined)[]): Promise<Map<string, SceneNode>> {
  const wanted = [...new Set(present(ids))].filter((id) => !absent.has(id));
  const found = new Map<string, SceneNode>();
  const unanswered = new Set(wanted);
  const ask = async (id: string): Promise<void> => {
    const layer = asLayer(await figma.getNodeByIdAsync(id));
    if (unanswered.delete(id) && layer !== null && figmaPageOf(layer) === figma.currentPage) found.set(id, layer);
  };
  if (wanted.length > 0) await inTime(() => Promise.all(wanted.map((id) => ask(id).catch(() => null))), PAGE_WAIT);

  // Silence does not prove that a layer is gone, so the page itself is searched.
  if ([...unanswered].some((id) => !absent.has(id))) {
    for (const node of figma.currentPage.findAll()) if (unanswered.delete(node.id)) found.set(node.id, node);
    for (const id of unanswered) absent.add(id);
  }
  unanswered.clear();
  return found;
}

export async function layerById(id: string | null): Promise<SceneNode | null> {
  return (await layersById(present([id])))[0] ?? null;
}

export async function layersById(ids: readonly string[]): Promise<SceneNode[]> {
  const found = await findLayers(ids);
  return present(ids.map((id) => found.get(id)));
}

/** The layer with this id if it is on another page, which is then loaded. */
export async function layerOnOtherPage(id: string): Promise<SceneNode | null> {
  if (nowhere.has(id)) return null;
  const answer = await inTime(async () => {
    const layer = asLayer(await figma.getNodeByIdAsync(id));
    const page = layer && figmaPageOf(layer);
    await page?.loadAsync();
    return { layer: page === figma.currentPage ? null : layer };
  });
  if (answer === null) nowhere.add(id);
  return answer?.layer ?? null;
}
