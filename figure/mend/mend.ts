// Mends a labeled drawing: each label in turn takes its cheapest pose, while the price of a fault rises.
// Staying as drawn is free, so a label moves only for a fault, and goes home once that is gone.
import { listed } from "../../src/explain/wording.js";
import type { Box, Point } from "../../src/problem/types.js";
import { enclose, grow, intersect, sum } from "../geometry.js";
import type { ReadLabel } from "../recognise/types.js";
import type { Scene } from "../scene/scene.js";
import { oneLine } from "../text/wrap.js";
import type { Change, Mended, MendOptions } from "./change.js";
import { faultBetween, isPlainFault, type Standing } from "./faults.js";
import { groundOfShapes, inkOf } from "./ink.js";
import { bodyOf, MOVES, overhang, type Pose, poseOf, pricing, SLACK } from "./pose.js";
import { FAULT_PRICES, PRICES } from "./prices.js";
import { type Setting, settingsOf } from "./settings.js";

interface Mover<Source> extends Standing<Source> {
  settings: Setting[];
  /** How far it may move, in ems. */
  reach: number;
  priceOf: (pose: Pose) => number;
  /** The own price of each move of each setting, once it is known. */
  known: Map<Setting, number[]>;
  /** How its neighbours stood when it last chose. */
  seen?: Pose[];
}

/** In ems, for a label with a leader, for one of a heading's members, and for a text with no leader. */
const REACH = { led: 12, member: 3, text: 2 };
const HOME: Point = [0, 0];

export function mend<Source>(
  scene: Scene<Source>,
  labels: readonly ReadLabel<Source>[],
  { page, reworded, measure, ground }: MendOptions<Source>,
): Mended<Source> {
  const ink = inkOf(ground ?? groundOfShapes(artworkOf(scene, labels), page));
  const members = new Set(labels.flatMap((label) => label.members));
  const movers = labels.map((label, at): Mover<Source> => {
    const body = bodyOf(label, labels, at);
    const asDrawn: Setting = { box: label.box, align: label.align, scale: 1, price: 0 };
    const words = reworded?.get(label) ?? "";
    const isReworded = oneLine(words) !== "" && oneLine(words) !== oneLine(label.words);
    const settings = isReworded ? settingsOf(label, words, measure).sort((a, b) => a.price - b.price) : [asDrawn];
    const drawn = poseOf(body, asDrawn, HOME);
    const reach = body.isLed ? (members.has(at) ? REACH.member : REACH.led) : isReworded ? REACH.text : 0;
    const pose = isReworded ? poseOf(body, settings[0], HOME) : drawn;
    return { body, drawn, pose, settings, reach, known: new Map(), priceOf: pricing(body, page, ink) };
  });

  for (const faultPrice of FAULT_PRICES) {
    for (const mover of movers) mover.pose = bestPose(mover, movers, faultPrice);
  }

  const changed = movers.filter(({ pose, drawn }) => pose !== drawn);
  const cutOff = movers.filter((mover) => needsMorePage(mover, page));
  const grown = enclose([page, ...cutOff.map(({ body, pose }) => grow(pose.box, body.label.size / 4))]);
  return {
    changes: changed.map(changeOf),
    page: cutOff.length > 0 ? grown : page,
    notices: noticesOf(movers, cutOff, grown),
  };
}

/** A text without a leader that its author let run off the page may stay so. */
function needsMorePage({ body: { isLed, label }, pose, drawn }: Standing, page: Box): boolean {
  if (!intersect(drawn.box, page) || (pose === drawn && !isLed)) return false;
  const mayHang = Math.min(overhang(drawn.box, page), SLACK * label.size);
  return overhang(pose.box, page) > mayHang + 1e-6;
}

function artworkOf<Source>({ shapes }: Scene<Source>, labels: readonly ReadLabel<Source>[]): Scene<Source>["shapes"] {
  const labeling = new Set(labels.flatMap(movableShapes));
  return shapes.filter((shape) => !labeling.has(shape));
}

/** The shapes that are not ground, because mending may move them. */
export function movableShapes<Source>({ glyphs, leaders, kind, isSure }: ReadLabel<Source>): Scene<Source>["shapes"] {
  const led = kind === "point" && isSure ? leaders : [];
  return [...glyphs, ...led.flatMap(({ shapes, tips }) => [...shapes, ...tips])];
}

/** Settings and moves come cheapest first, so the search stops as soon as they alone cost more than the best pose. */
function bestPose<Source>(mover: Mover<Source>, movers: readonly Mover<Source>[], faultPrice: number): Pose {
  const { body, drawn, settings, reach, priceOf } = mover;
  if (reach === 0) return mover.pose;
  const em = body.label.size;
  const range = grow(enclose([drawn.extent, ...settings.map(({ box }) => box)]), (reach + 2) * em);
  const near = movers.filter((other) => other !== mover && intersect(range, other.pose.extent));
  const perEm = body.isLed ? 1 : PRICES.stray;
  const outlay = (setting: Setting, offset: Point): number => setting.price + (perEm * Math.hypot(...offset)) / em;
  const faultsOf = (pose: Pose): number => faultPrice * sum(near.map((other) => faultBetween(mover, pose, other)));

  // A pose without faults is still the best at a higher price for them, until a neighbour moves.
  const { seen } = mover;
  mover.seen = near.map(({ pose }) => pose);
  const isSettled = seen?.length === near.length && near.every(({ pose }, at) => pose === seen[at]);
  if (isSettled && faultsOf(mover.pose) === 0) return mover.pose;

  let worst: Mover<Source> | undefined;
  let best = mover.pose;
  let least = outlay(best.setting, best.offset) + priceOf(best) + faultsOf(best);
  for (const setting of settings) {
    const known = mover.known.get(setting) ?? [];
    mover.known.set(setting, known);
    for (const [move, [x, y]] of MOVES.entries()) {
      const offset: Point = [x * em, y * em];
      let price = outlay(setting, offset);
      if (price >= least || Math.hypot(x, y) > reach) break;
      if (price + (known.at(move) ?? 0) >= least) continue;
      const pose = setting === drawn.setting && x === 0 && y === 0 ? drawn : poseOf(body, setting, offset);
      price += known[move] ??= priceOf(pose);
      if (price >= least) continue;
      // The neighbour that ruled out one pose will likely rule out the next.
      if (worst && price + faultPrice * faultBetween(mover, pose, worst) >= least) continue;
      for (let at = 0; at < near.length && price < least; at++) {
        price += faultPrice * faultBetween(mover, pose, near[at]);
        if (price >= least) worst = near[at];
      }
      if (price < least) [best, least] = [pose, price];
    }
  }
  return best;
}

function changeOf<Source>({ body: { label, carried }, pose }: Standing<Source>): Change<Source> {
  const { offset, letters, paths, setting } = pose;
  return {
    label,
    offset,
    carried,
    box: letters,
    lines: setting.lines?.map((line) => ({ ...line, at: [line.at[0] + offset[0], line.at[1] + offset[1]] })),
    align: setting.align,
    scale: setting.scale,
    leaderEnds: paths.map((path) => path[path.length - 1]),
  };
}

function noticesOf(all: readonly Standing[], cutOff: readonly Standing[], page: Box): string[] {
  const named = (some: readonly Standing[]): string => {
    const names = some.map(
      ({ body, pose }) => pose.setting.lines?.map(({ words }) => words).join(" ") ?? body.label.words,
    );
    const shown = names.slice(0, 4).map((words) => (words === "" ? "an outlined text" : `"${oneLine(words)}"`));
    return listed(names.length > shown.length ? [...shown, `${names.length - shown.length} more`] : shown);
  };
  const shrunk = all.filter(({ pose }) => pose.setting.scale < 1);
  const faulty = all.filter((one) => all.some((other) => other !== one && isPlainFault(one, other)));
  const size = `${Math.round(page.width)} × ${Math.round(page.height)}`;
  return [
    cutOff.length > 0 ? `The page grew to ${size}, to make room for ${named(cutOff)}.` : [],
    shrunk.length > 0 ? `The type is smaller for ${named(shrunk)}, for lack of room.` : [],
    faulty.length > 0 ? `No clear place was found for ${named(faulty)}. Check them, or try a look.` : [],
  ].flat();
}
