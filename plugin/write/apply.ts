import { cornersOf, sizeOf } from "../canvas/geometry.js";
import { ancestorsOf, type Container, isHidden, present } from "../canvas/tree.js";
import type { Item, Outcome, Size, ToMain } from "../messages.js";
import { strayMarkers } from "../read/add.js";
import { anchorLayer, follows, type Member, withOwnLabel } from "../read/member.js";
import { describeLabel } from "../read/describe-label.js";
import type { Scene } from "../read/scene.js";
import { withResting } from "../record/prune.js";
import { partName, readTag, ROOT } from "../record/tags.js";
import type { Key } from "../settings.js";
import { count, notice, Refusal } from "../wording.js";
import { drawLines, drawText, overflow, placePieces, reachOf, type Subject } from "./draw.js";
import { fileAway } from "./folders.js";
import { type Fonts, hasFonts } from "./fonts.js";
import { homesOf, sendHome } from "./home.js";
import { chooseHost, shows } from "./host.js";
import { type Contents, discardParts, forgetFigure, type Part, saveFigure } from "./save.js";
import { transaction, UndoFailed } from "./transaction.js";

/** Everything that had to be waited for. */
export interface Job {
  scene: Scene;
  items: Item[];
  request: ToMain["apply"];
  fonts: Fonts;
  containers: Map<string, Container>;
}

/** Ends a transaction, and so takes its writes back. */
class Overflow extends Error {
  constructor(readonly sizes: [string, Size][]) {
    super("Some text is larger than was estimated");
  }
}

function artworkParts(member: Member): Part[] {
  const roles = [["anchor", anchorLayer(member)] as const, ["source", member.source] as const];
  return roles.flatMap(([role, node]) => (node === null ? [] : [{ part: partName(role, member.key), node }]));
}

/** A resting member keeps what it has, but for the line to a label that is hidden. */
function restingParts(member: Member, { parts }: Scene): Part[] {
  const { key, label, made } = member;
  const lines = label === null || isHidden(label) ? [] : (["leader", "halo", "tip"] as const);
  const drawn = lines.flatMap((role) => {
    const [part, node] = [partName(role, key), parts.get(partName(role, key))];
    return node === undefined ? [] : [{ part, node, style: readTag(node)?.style }];
  });
  const own = label === null ? [] : [{ part: partName(made ? "label" : "text", key), node: label }];
  return [...artworkParts(member), ...own, ...drawn];
}

/** `rooted` labels are moved within the layer that they are in. */
async function write(job: Job, subjects: Map<Key, Subject>, rooted: ReadonlySet<SceneNode>): Promise<void> {
  const { scene, request, fonts, containers } = job;
  const { boundary, space, stored, parts, resting } = scene;
  const { drawing, settings, measured } = request;
  const easel = { space, parts, fonts };
  const homes = homesOf(scene);
  const complete = strayMarkers(scene).length === 0;
  const host = chooseHost(boundary, parts.get(ROOT), reachOf(drawing, space));

  const text = drawText(easel, drawing, subjects);
  const sizes = measured ? [] : overflow(drawing, text, subjects);
  if (sizes.length > 0) throw new Overflow(sizes);
  const connectors = settings.style.connectors && figma.editorType === "figjam";
  const lines = await drawLines(easel, drawing, subjects, connectors ? text : null);
  const pieces = [...text.labels.values(), ...text.notes.values(), ...lines];
  const filed = pieces.filter(({ node }) => !rooted.has(node));
  const folders = fileAway(filed, parts, host, boundary.name);
  placePieces(pieces, space);

  const members = [...subjects.values()].map(({ member }) => member);
  const untouched = resting.flatMap((member) => restingParts(member, scene));
  const kept = [...members.flatMap(artworkParts), ...pieces, ...untouched, ...folders];
  const keptNodes = new Set(kept.map(({ node }) => node));
  const released = [...(stored?.pasts ?? [])].filter(([label]) => !keptNodes.has(label));
  sendHome(released, containers, fonts);
  discardParts(parts, keptNodes);
  if (stored !== null && stored.holder !== boundary) forgetFigure(stored.holder);

  const items: Contents["items"] = [...subjects].flatMap(([key, { member, item }]) =>
    present([text.labels.get(key)]).map(({ node, unwrapped }) => ({
      key,
      anchor: member.anchor,
      label: {
        made: member.made,
        follows: follows(member),
        words: item.text,
        typography: item.label.typography,
        planned: item.label.size ?? (measured && unwrapped === null ? sizeOf(node) : null),
        drawn: sizeOf(node),
        unwrapped,
        home: homes.get(node) ?? null,
      },
    })),
  );
  const keysOf = (list: Member[]): Set<Key> => new Set(list.map(({ key }) => key));
  saveFigure(boundary, scene.own, {
    complete,
    items: [...items, ...resting.flatMap(({ key, anchor, past }) => (past ? [{ key, anchor, label: past }] : []))],
    parts: kept,
    settings: withResting(settings, stored?.record.settings ?? settings, keysOf(members), keysOf(resting)),
  });
}

/**
 * Draws the figure in one undo step. Figma may refuse to reparent, or even to move, text whose font is missing. Such
 * text is then moved within its own layer if it can be seen there, and failing that stays and gets a label of its own.
 */
export async function applyDrawing(job: Job): Promise<Outcome> {
  const { scene, items, request, fonts } = job;
  const boxes = new Map(request.drawing.labels.map(({ key, box }) => [key, box]));
  if (items.length === 0 || items.some(({ key }) => !boxes.has(key))) throw new Refusal("There is no layout to apply.");

  const fontless = scene.members.filter(({ label, made }) => label !== null && !made && !hasFonts(label, fonts));
  const hemmedIn = fontless.filter(({ key, label }) => {
    const [parent] = label === null ? [] : ancestorsOf(label);
    const box = boxes.get(key);
    return parent !== undefined && box !== undefined && !shows(parent, cornersOf(box, scene.space.toPage));
  });
  const rooted = new Set(present(fontless.map(({ label }) => label)));
  const attempt = async (staying: Member[], unfiled: ReadonlySet<SceneNode>): Promise<Outcome> => {
    const subjects = scene.members.map((before, at): [Key, Subject] => {
      const [member, item] = [withOwnLabel(before), items[at]];
      if (!staying.includes(before)) return [item.key, { member: before, item }];
      const label = describeLabel(member, item.text, item.label.typography, item.label.typography.color);
      return [item.key, { member, item: { ...item, label: { ...label, typography: item.label.typography } } }];
    });
    await transaction(scene.boundary, () => write(job, new Map(subjects), unfiled));
    const names = items.filter((_, at) => staying.includes(scene.members[at])).map(({ text }) => text);
    const stayed = notice("Figma cannot move text whose font is missing, so these got labels of their own", names);
    return { state: "done", message: [`Placed ${count(items.length, "label")}.`, ...stayed].join(" ") };
  };
  const orElse = (next: () => Promise<Outcome>) => (error: unknown) => {
    if (fontless.length === 0 || error instanceof Overflow || error instanceof UndoFailed) throw error;
    return next();
  };
  return attempt([], new Set())
    .catch(orElse(() => attempt(hemmedIn, rooted)))
    .catch(orElse(() => attempt(fontless, rooted)))
    .catch((error: unknown) => {
      if (error instanceof Overflow) return { state: "remeasured", sizes: error.sizes };
      throw error;
    });
}
