// From layers to the plain data that the panel gets.
import type { Box } from "../../src/problem/types.js";
import { carry } from "../../figure/matrix.js";
import { boxOf, sizeOf, tidyBox, tidyPoint } from "../canvas/geometry.js";
import { colorBehind, layerColor } from "../canvas/paint.js";
import { nameOf, typographyOf } from "../canvas/text.js";
import { ancestorsOf, bottomFirst, childrenOf, lineageOf, present } from "../canvas/tree.js";
import type { Figure, Term, Layer } from "../../figure/model/figure.js";
import type { Settings } from "../../figure/model/settings.js";
import { membershipOf } from "../record/membership.js";
import { pruneSettings } from "../record/prune.js";
import { restyledStroke } from "../record/restyled.js";
import { holdsRecord } from "../record/store.js";
import { hasRole, numberPart, partName } from "../record/tags.js";
import { notice } from "../wording.js";
import { isAnnotated } from "./annotations.js";
import { boundariesFor } from "./boundary.js";
import { describeLabel, newLabelTypography } from "./describe-label.js";
import { handEditsOf } from "./hand-edits.js";
import { isMarker } from "./kinds.js";
import { anchorLayer, anchorPoint, type LiveTerm, wordingOfLiveTerm } from "./live-term.js";
import type { LiveFigure } from "./live-figure.js";
import { type Recalled, withShownNumber } from "./recall.js";
import { withSurroundings } from "./surroundings/index.js";

function layerOf(node: SceneNode): Layer {
  return { id: node.id, name: nameOf(node) };
}

/** A text's letters run right up to its box, so its leader stops a little short of that. */
function anchorBox(anchor: SceneNode, fromPage: Transform): Box {
  const { x, y, width, height } = boxOf(anchor, fromPage);
  const air = anchor.type === "TEXT" ? typographyOf(anchor).size / 3 : 0;
  return tidyBox({ x: x - air, y: y - air, width: width + 2 * air, height: height + 2 * air });
}

function describeAnchor({ anchor, on: [on] = [] }: LiveTerm, { space }: LiveFigure): Term["anchor"] {
  if (Array.isArray(anchor)) {
    const [x, y] = carry(space.fromPage, anchor);
    return {
      kind: "point",
      box: tidyBox({ x, y, width: 0, height: 0 }),
      layer: null,
      color: null,
      ...(on && { on: layerOf(on) }),
    };
  }
  return {
    kind: isMarker(anchor, Math.max(space.width, space.height)) ? "marker" : "layer",
    box: anchorBox(anchor, space.fromPage),
    layer: layerOf(anchor),
    color: layerColor(anchor),
  };
}

/** The layer that stands for a term in the layer list. */
function listed(liveTerm: LiveTerm): SceneNode | null {
  return anchorLayer(liveTerm) ?? liveTerm.source ?? liveTerm.label;
}

/** An anchor that is a point uses the layer path of the text that was typed there. */
function pathOf(liveTerm: LiveTerm, outer: ReadonlySet<string>): Layer[] {
  const node = listed(liveTerm);
  const home = anchorLayer(liveTerm) === null ? liveTerm.past?.home : null;
  const path =
    home?.path ?? (node === null || (node === liveTerm.label && liveTerm.made) ? [] : ancestorsOf(node).reverse());
  return path.filter(({ id }) => !outer.has(id)).map(({ id, name }) => ({ id, name }));
}

function otherBoundaries({ boundary, liveTerms, stored }: LiveFigure): SceneNode[] {
  // Once its text has moved out, a point has no layer. It is taken to lie on top of everything in the boundary.
  const anchors = present(liveTerms.map(stored === null ? listed : anchorLayer));
  const layers = anchors.length > 0 ? anchors : [boundary, ...childrenOf(boundary)].slice(-1);
  const labels = new Set(present(liveTerms.map(({ label }) => label)));
  const candidates = boundariesFor({ layers, points: liveTerms.map(anchorPoint), labels }, false);
  return candidates.filter((node) => node !== boundary && (node === stored?.holder || !holdsRecord(node)));
}

function isYetToRepeatText(liveTerm: LiveTerm): boolean {
  const text = liveTerm.source ?? anchorLayer(liveTerm);
  return (
    liveTerm.made && liveTerm.label === null && liveTerm.past === null && text?.type === "TEXT" && !isAnnotated(text)
  );
}

/** The stored settings, in which the terms that have lost their layer wait again. */
function withOrphans({ record: { settings }, orphans }: Recalled): Settings {
  const waiting = orphans.map((orphan) => ({ key: orphan.key, ...wordingOfLiveTerm(orphan) }));
  return orphans.length === 0 ? settings : { ...settings, waiting: [...(settings.waiting ?? []), ...waiting] };
}

/** The numbers that were given to terms which are no longer among these. */
function reservedOf({ record, parts }: Recalled, terms: readonly Term[]): Pick<Figure, "reservedNumbers"> {
  const keys = new Set(terms.map(({ key }) => key));
  const gone = record.items
    .filter(({ key }) => !keys.has(key))
    .flatMap(({ key, label }) => withShownNumber(label, parts.get(numberPart(key))).wording?.number ?? []);
  const reservedNumbers = [...new Set([...(record.reservedNumbers ?? []), ...gone])];
  return reservedNumbers.length > 0 ? { reservedNumbers } : {};
}

/** A copy of the figure that holds a set's list is no member, and lists only its own rows. */
function withOwnRows(settings: Settings, boundary: SceneNode): Settings {
  const { moreRows, ...own } = settings;
  return moreRows && membershipOf(boundary) === null ? own : settings;
}

export function describe(live: LiveFigure): Omit<Figure, "id" | "revision"> {
  const { boundary, space, liveTerms, parts, stored, unpaired, models } = live;
  const background = colorBehind(boundary);
  const usual = newLabelTypography(live, background);
  const outer = new Set(lineageOf(boundary).map(({ id }) => id));
  const topFirst = bottomFirst(present(liveTerms.map(listed))).reverse();
  const ranks = new Map<SceneNode | null, number>(topFirst.map((node, rank) => [node, rank]));

  const terms = liveTerms.map((liveTerm): Term => {
    const wording = wordingOfLiveTerm(liveTerm);
    const anchor = anchorLayer(liveTerm);
    const category = anchor && live.categories.get(anchor);
    const moreAnchors = liveTerm.more.map((point) => tidyPoint(carry(space.fromPage, point)));
    return {
      key: liveTerm.key,
      ...wording,
      anchor: describeAnchor(liveTerm, live),
      label: describeLabel(liveTerm, wording.text, { models, usual, background }),
      ...(moreAnchors.length > 0 && { moreAnchors }),
      ...(category ? { category } : {}),
      path: pathOf(liveTerm, outer),
      layerOrder: ranks.get(listed(liveTerm)) ?? ranks.size,
      ...restyledStroke(parts.get(partName("leader", liveTerm.key)), models.leader),
    };
  });
  const textsWhere = (test: (liveTerm: LiveTerm, term: Term) => boolean): string[] =>
    terms.filter((term, at) => test(liveTerms[at], term)).map(({ text }) => text);
  // A layout is in the space of the boundary that it was made for.
  const previous = stored?.holder === boundary ? stored.record.previous : undefined;
  const byHand = handEditsOf(live);
  return {
    boundary: { ...layerOf(boundary), ...sizeOf(space) },
    boundaries: otherBoundaries(live).map(layerOf),
    background,
    ...withSurroundings(terms, live, models.avoided),
    ...(stored && reservedOf(stored, terms)),
    typography: usual,
    unicodeScripts: true,
    ...(previous?.length ? { previous } : {}),
    handPins: byHand.pins,
    ...(byHand.legend && { handLegend: byHand.legend }),
    unpaired: { anchors: unpaired.anchors.map(layerOf), texts: unpaired.texts.map(layerOf) },
    settings: stored && pruneSettings(withOwnRows(withOrphans(stored), boundary), new Set(terms.map(({ key }) => key))),
    labeled: [...parts.keys()].some((name) => hasRole(name, "folder", "leader", "label")),
    notices: [
      ...live.notices,
      ...byHand.notices,
      ...notice(
        "A font is missing, so these are moved but not aligned or wrapped",
        textsWhere((_, { label }) => label.kind !== "object" && !label.editable),
      ),
      ...notice(
        "Text that is part of the artwork stays there and gets a label of its own",
        live.isNewDesign ? [] : textsWhere(isYetToRepeatText),
      ),
    ],
  };
}
