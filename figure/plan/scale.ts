// A figure with its picture at another size. Places are scaled about the origin; type, lines and spacing stay as they are.
import type { Box, Options, Point, Site } from "../../src/problem/types.js";
import type { Figure, Term } from "../model/figure.js";
import type { Pin, Settings, Stated } from "../model/settings.js";

export function scaledBox({ x, y, width, height }: Box, by: number): Box {
  return { x: x * by, y: y * by, width: width * by, height: height * by };
}

function scaledPoint([x, y]: Point, by: number): Point {
  return [x * by, y * by];
}

function scaledPoints(points: readonly Point[], by: number): Point[] {
  return points.map((point) => scaledPoint(point, by));
}

/** Changes those of these fields that the value has. */
function changed<Value extends object>(
  value: Value,
  changes: { [Name in keyof Value]?: (field: NonNullable<Value[Name]>) => Value[Name] },
): Value {
  const result = { ...value };
  for (const name of Object.keys(changes) as (keyof Value)[]) {
    const [field, change] = [value[name], changes[name]];
    if (field !== undefined && field !== null && change) result[name] = change(field);
  }
  return result;
}

interface Scalers {
  length: (length: number) => number;
  point: (point: Point) => Point;
  points: (points: readonly Point[]) => Point[];
  polygons: (polygons: Point[][]) => Point[][];
  box: (box: Box) => Box;
  boxes: (boxes: Box[]) => Box[];
}

function scalers(by: number): Scalers {
  return {
    length: (length) => length * by,
    point: (point) => scaledPoint(point, by),
    points: (points) => scaledPoints(points, by),
    polygons: (polygons) => polygons.map((points) => scaledPoints(points, by)),
    box: (box) => scaledBox(box, by),
    boxes: (boxes) => boxes.map((box) => scaledBox(box, by)),
  };
}

/** An earlier layout says nothing about the new size, and what stands beside the picture does not grow with it. */
export function scaledFigure({ previous, neighbours, artboard, ...figure }: Figure, by: number): Figure {
  const { length, points, polygons, box, boxes } = scalers(by);
  const scaledTerm = (term: Term): Term =>
    changed(term, {
      anchor: (anchor) => changed(anchor, { box, inside: points, region: polygons }),
      moreAnchors: points,
    });
  return changed(figure, {
    boundary: (boundary) => changed(boundary, { x: length, y: length, width: length, height: length }),
    terms: (terms) => terms.map(scaledTerm),
    outline: polygons,
    words: boxes,
    panels: boxes,
    obstacles: boxes,
    ground: (ground) => changed(ground, { box }),
  });
}

export function scaledSettings(settings: Settings, by: number): Settings {
  const { length, point, points, box } = scalers(by);
  const scaledPin = (pin: Pin): Pin => changed(pin, { port: length, at: point, route: points, onPart: point });
  const scaledSite = (site: Partial<Site> & Pick<Site, "id">): typeof site =>
    changed(site, {
      ...{ x: length, y: length, port: length, portAt: point, spanTo: point, onPart: point },
      ...{ route: points, orAt: points, alsoAt: points, within: box },
    });
  const candidates = (bySide: NonNullable<Options["candidates"]>): Options["candidates"] =>
    Object.fromEntries(Object.entries(bySide).map(([side, ports]) => [side, ports.map(length)]));
  const stated = (given: Stated): Stated =>
    changed(given, {
      sites: (sites) => sites.map(scaledSite),
      options: (options) => changed(options, { page: box, sheet: box, candidates }),
    });
  return changed(settings, {
    pins: (pins) => pins.map(scaledPin),
    style: (style) =>
      changed(style, {
        legend: (legend) => changed(legend, { place: (place) => (typeof place === "string" ? place : point(place)) }),
      }),
    stated,
  });
}
