// The layers that the settings name: those that labels and leaders are to look like, and those to keep clear of.
import type { Settings } from "../../figure/model/settings.js";
import { findLayers, layerOnOtherPage } from "../canvas/look-up.js";
import { captionOf } from "../canvas/text.js";
import { present } from "../canvas/tree.js";
import { type LiveTerm, withNewLabel } from "./live-term.js";

export interface Models {
  /** `like` is the id in the setting. If that layer is gone, `layer` is a label that was copied from it. */
  label: { like: string; layer: SceneNode } | null;
  leader: SceneNode | null;
  avoided: SceneNode[];
  /** Whether the settings name a model for labels, found or not. */
  wantsLabel: boolean;
  notices: string[];
}

export function isLabelModel(node: SceneNode): boolean {
  return ["TEXT", "COMPONENT", "INSTANCE"].includes(node.type) && captionOf(node) !== undefined;
}

export function isLeaderModel(node: SceneNode): node is SceneNode & MinimalStrokesMixin {
  return "strokes" in node && node.strokes.length > 0;
}

export async function findModels(settings: Settings | undefined, liveTerms: readonly LiveTerm[]): Promise<Models> {
  const { labelLike, leaderLike } = settings?.style ?? {};
  const keepClearOf = settings?.arrangement.keepClearOf ?? [];
  const layers = await findLayers([labelLike, leaderLike, ...keepClearOf]);
  // The layer may be on another page, since teams keep their components on a separate one.
  const find = async (id: string | undefined): Promise<SceneNode | null> =>
    id === undefined ? null : (layers.get(id) ?? layerOnOtherPage(id));
  const copies = labelLike === undefined ? [] : liveTerms.filter(({ past }) => past?.like === labelLike);
  const layer = present([await find(labelLike), ...copies.map(({ label }) => label)]).find(isLabelModel);
  const leader = present([await find(leaderLike)]).find(isLeaderModel) ?? null;
  const gone = (what: string): string => `The layer that ${what} copy is gone. Pick another.`;
  return {
    label: labelLike !== undefined && layer !== undefined ? { like: labelLike, layer } : null,
    leader,
    avoided: present(keepClearOf.map((id) => layers.get(id))),
    wantsLabel: labelLike !== undefined,
    notices: present([labelLike && !layer ? gone("labels") : null, leaderLike && !leader ? gone("leaders") : null]),
  };
}

/** Whether a made label was last drawn from a different model than the current one. */
export function hasOtherModel({ made, past }: LiveTerm, { label, wantsLabel }: Models): boolean {
  return made && past !== null && past.like !== label?.like && (label !== null || !wantsLabel);
}

export function withModel(liveTerm: LiveTerm, models: Models): LiveTerm {
  return hasOtherModel(liveTerm, models) ? withNewLabel(liveTerm) : liveTerm;
}
