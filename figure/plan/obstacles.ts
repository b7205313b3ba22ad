// What leaders go round within a figure: what its layers tell of, and the words that only its picture shows.
import type { Box, Point } from "../../src/problem/types.js";
import { centre, contains, intersect, squareAround } from "../geometry.js";
import type { Figure } from "../model/figure.js";

/** The words that are no layers. If most of them are, the picture is no screenshot, and the layers know better. */
export function screenshotWords({ words = [], obstacles = [] }: Figure): Box[] {
  const unlayered = words.filter((word) => !obstacles.some((obstacle) => intersect(word, obstacle)));
  return 2 * unlayered.length > words.length ? unlayered : [];
}

/**
 * A leader may run through the obstacle that it starts in, and so would strike out the very word that it names. A gap
 * in the word makes it leave upward or downward. An icon is too small for that to matter.
 */
function partedAt(point: Point, word: Box, reach: number): Box[] {
  if (word.width <= 2 * word.height || !contains(word, squareAround(point, 0))) return [word];
  const [end, start] = [point[0] - reach, point[0] + reach];
  const parts = [
    { ...word, width: end - word.x },
    { ...word, x: start, width: word.x + word.width - start },
  ];
  return parts.filter(({ width }) => width > 0);
}

export function obstaclesOf(figure: Figure, em: number): Box[] {
  const points = figure.terms.flatMap(({ anchor, moreAnchors = [] }) =>
    anchor.kind === "layer" ? moreAnchors : [centre(anchor.box), ...moreAnchors],
  );
  const words = points.reduce(
    (parts, point) => parts.flatMap((word) => partedAt(point, word, em / 2)),
    screenshotWords(figure),
  );
  return [...(figure.obstacles ?? []), ...words];
}
