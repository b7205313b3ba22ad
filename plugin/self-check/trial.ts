// Labels, updates and removes the sample as the buttons in Figma's sidebar do, and judges by the canvas alone.
import { distanceToBox, grow, intersect } from "../../figure/geometry.js";
import type { Box } from "../../src/problem/types.js";
import { carry, invert } from "../../figure/matrix.js";
import { boxOf } from "../canvas/geometry.js";
import { inTime } from "../canvas/look-up.js";
import { receive } from "../channel.js";
import { Errand, workspaceOn } from "../errand.js";
import { addSample } from "../insert-sample.js";
import type { ToPanel } from "../messages.js";
import { SAMPLE } from "../sample/index.js";
import { PluginSession } from "../session.js";
import type { Probes } from "./probes.js";
import type { Scratch } from "./scratch.js";

/** Milliseconds for the panel to load, lay the sample out and apply it. */
const PANEL_WAIT = 60_000;

/** Pixels by which two places may differ and be the same. */
const SLACK = 0.5;

/** Has the hidden panel update a figure, and says whether it did. */
export type Update = (figure: SceneNode) => Promise<boolean>;

/** Stands between the panel and an ordinary session, which would close the plugin after one update. */
export function connectPanel(editor: ToPanel["start"]["editor"]): Update {
  const errand = new Errand("Updated");
  const { handlers } = new PluginSession({ editor, preferences: { window: null, style: null } }, errand);
  let end: ((isDone: boolean) => void) | null = null;
  const loaded = new Promise<null>((ready) =>
    receive({
      ...handlers,
      ready,
      apply: (request) => end && handlers.apply(request),
      close: () => end?.(true),
      show: () => end?.(false),
    }),
  );
  return async ({ id }) => {
    errand.targets[0] = id;
    const ended = new Promise<boolean>((resolve) => (end = resolve));
    void loaded.then(() => end && handlers.ready(null));
    const isDone = await inTime(() => ended, PANEL_WAIT);
    end = null;
    if (isDone === null) throw new Error("The panel did not answer.");
    return isDone;
  };
}

/** The steps, each of which builds on the one before. */
export async function beginTrial(scratch: Scratch, update: Update): Promise<Probes> {
  const { frame, layers } = await addSample(SAMPLE, { parent: scratch.frame, center: scratch.middle });
  const [anchors, texts] = [layers.filter(({ type }) => type !== "TEXT"), layers.filter(({ type }) => type === "TEXT")];
  const ownIds = new Set(scratch.frame.findAll().map(({ id }) => id));
  const added = (): SceneNode[] => scratch.frame.findAll().filter(({ id }) => !ownIds.has(id));
  const placeOf = (node: SceneNode): Box => boxOf(node, invert(scratch.frame.absoluteTransform));
  const homes = texts.map(placeOf);

  const isLabeled = (): boolean => {
    const toScratch = invert(scratch.frame.absoluteTransform);
    const corners = added().flatMap((node) =>
      node.type === "VECTOR"
        ? node.vectorNetwork.vertices.map(({ x, y }) => carry(toScratch, carry(node.absoluteTransform, [x, y])))
        : [],
    );
    const isReached = (anchor: SceneNode): boolean =>
      corners.some((corner) => distanceToBox(corner, placeOf(anchor)) < SLACK);
    const places = texts.map(placeOf);
    if (!anchors.every(isReached)) throw new Error("An anchor has no leader.");
    if (places.some((box, at) => places.slice(0, at).some((other) => intersect(grow(box, -SLACK), other)))) {
      throw new Error("Labels overlap.");
    }
    return true;
  };

  return {
    "The sample is labeled": async () => (await update(frame)) && isLabeled(),
    async "An update follows a moved anchor"() {
      anchors[0].x -= 20;
      anchors[0].y += 20;
      figma.commitUndo();
      return (await update(frame)) && isLabeled();
    },
    async "Remove labels restores the sample"() {
      const outcome = await (await workspaceOn(frame.id)).remove();
      if (outcome.state === "failed") throw new Error(outcome.message);
      const isHome = ({ x, y }: Box, at: number): boolean => Math.hypot(x - homes[at].x, y - homes[at].y) < SLACK;
      if (!texts.map(placeOf).every(isHome)) throw new Error("A text is not back in its place.");
      const left = new Set(added().map(({ type }) => type));
      if (left.size > 0) throw new Error(`Layers are left: ${[...left].join(", ")}.`);
      return true;
    },
  };
}
