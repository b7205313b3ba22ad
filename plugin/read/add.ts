// Adds newly selected layers to an open figure.
import { centreOf, covers } from "../canvas/geometry.js";
import { isHidden, isWithin, layersById, lineageOf, present } from "../canvas/tree.js";
import { type Draft, merge, NOTHING } from "./draft.js";
import { isMarker, isMovable, isNamed, likenessOf } from "./kinds.js";
import { anchorLayer, anchorPoint, follows } from "./member.js";
import { layersOf, type Link, linkLayers, propose, unpack } from "./propose.js";
import { layersOfTypes } from "./scan.js";
import { type Scene, userLayers } from "./scene.js";

/** The markers in the boundary that look like the figure's own but are not among them. */
export function strayMarkers({ boundary, space, members, resting }: Scene): SceneNode[] {
  const anchors = new Set(present([...members, ...resting].map(anchorLayer)));
  const markers = [...anchors].filter((anchor) => isMarker(anchor, Math.max(space.width, space.height)));
  const likenesses = new Set(markers.map(likenessOf));
  const candidates = layersOfTypes(boundary, new Set(markers.map(({ type }) => type)));
  return candidates.filter((node) => !anchors.has(node) && likenesses.has(likenessOf(node)));
}

/** Selecting the boundary of a figure that had all its markers labeled picks up new ones, with any free text. */
function newcomers(scene: Scene, isNew: (node: SceneNode) => boolean): SceneNode[] {
  const markers = scene.stored?.record.complete === true ? strayMarkers(scene).filter(isNew) : [];
  if (markers.length === 0) return [];
  const texts = layersOfTypes(scene.boundary, ["TEXT"]).filter((text) => isMovable(text) && !isHidden(text));
  return [...markers, ...texts.filter(isNew)];
}

/** Whether a layer with no partner makes a label, as others in the figure do, or was only clicked on. */
function standsAlone({ anchor }: Link, { members }: Scene, extent: number): boolean {
  if (anchor === null) return members.some((member) => anchorLayer(member) === null);
  return members.some(follows) || (isMarker(anchor, extent) && isNamed(anchor));
}

/** A pair joins the figure for good. A layer by itself is part of it only while it is selected. */
export async function addLayers(draft: Draft, scene: Scene, selection: readonly SceneNode[]): Promise<Draft> {
  const { boundary, members, space } = scene;
  const extent = Math.max(space.width, space.height);
  const known = new Set([...userLayers(scene), ...scene.parts.values()]);
  const labels = new Set(members.map(({ label }) => label));
  const holders = new Set([...known].flatMap(lineageOf));
  const points = members.map(anchorPoint);
  const isBackdrop = (node: SceneNode): boolean => points.length > 1 && covers(node, points);
  const isNew = (node: SceneNode): boolean =>
    !holders.has(node) && !isWithin(boundary, node) && !lineageOf(node).some((at) => labels.has(at));

  const picked = selection.filter(isNew).flatMap((node) => unpack(node, extent));
  const fresh = [...picked, ...(selection.includes(boundary) ? newcomers(scene, isNew) : [])].filter(
    (node) => !isBackdrop(node),
  );
  if (fresh.length === 0) return { ...draft, passing: NOTHING };

  // A marker that was selected a moment ago is waiting for the text that is selected now.
  const { pairings, anchors } = draft.passing;
  const before = await layersById([...anchors, ...present(pairings.map(({ anchor }) => anchor))]);
  const typing = fresh.every(({ type }) => type === "TEXT");
  const waiting = typing ? before.filter((node) => isMarker(node, extent) && covers(boundary, [centreOf(node)])) : [];
  const unpaired = selection.filter((node) => [...scene.unpaired.anchors, ...scene.unpaired.texts].includes(node));
  const { links, spare } = linkLayers([...new Set([...fresh, ...waiting, ...unpaired])], extent);

  // Keys are the ids that anchors had when they were added, which in a pasted figure may now be another layer's.
  const stored = new Set(scene.stored?.record.items.map(({ key }) => key));
  const proposal = (...parts: Parameters<typeof propose>): Draft["chosen"] => {
    const { pairings: proposed, ...rest } = propose(...parts);
    const unique = (key: string): string => (stored.has(key) ? unique(`${key}+`) : key);
    return { ...rest, pairings: proposed.map((pairing) => ({ ...pairing, key: unique(pairing.key) })) };
  };
  const pairs = links.filter((link) => layersOf(link).length === 2);
  const lone = links.filter((link) => layersOf(link).length === 1);
  const idle = lone.filter((link) => !standsAlone(link, scene, extent));
  return {
    ...draft,
    chosen: merge(draft.chosen, proposal(pairs, { anchors: [], labels: [] })),
    passing: proposal(
      lone.filter((link) => !idle.includes(link)),
      {
        anchors: [...spare.anchors, ...present(idle.map(({ anchor }) => anchor))],
        labels: [...spare.labels, ...present(idle.map(({ label }) => label))],
      },
    ),
  };
}
