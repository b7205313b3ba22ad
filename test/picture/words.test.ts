import { expect, test } from "vitest";
import { screenshotWords } from "../../figure/plan/obstacles.js";
import { findWords } from "../../figure/picture/words.js";
import { figure } from "../figure/fixtures.js";

const [WIDTH, HEIGHT] = [400, 300];
/** At twice the raster's size. */
const BOX = { x: 10, y: 0, width: 800, height: 600 };
const WORDS = [0, 1, 2, 3, 4, 5].map((at) => ({ x: 30 + 20 * at, y: 30 + 40 * at, width: 41, height: 8 }));
const FOUND = WORDS.map(({ x, y }) => ({ x: 10 + 2 * x, y: 2 * y, width: 82, height: 16 }));

/** Upright strokes, as of letters. */
const isLetter = (x, y) =>
  WORDS.some((word) => x >= word.x && x < word.x + word.width && y >= word.y && y < word.y + word.height) &&
  x % 2 === 0;

function wordsIn(isInk, [ink, paper] = [0, 255]) {
  const data = new Uint8Array(4 * WIDTH * HEIGHT).fill(255);
  for (let at = 0; at < WIDTH * HEIGHT; at++) {
    data.fill(isInk(at % WIDTH, Math.floor(at / WIDTH)) ? ink : paper, 4 * at, 4 * at + 3);
  }
  return findWords({ data, width: WIDTH, height: HEIGHT }, BOX, "#ffffff");
}

test("the words of a screenshot are found, light or dark, and the rules beside them are not", () => {
  const screen = (x, y) => isLetter(x, y) || y % 40 === 2 || x === 300;
  expect(wordsIn(screen)).toEqual(FOUND);
  expect(wordsIn(screen, [230, 30])).toEqual(FOUND);
});

test("a drawing has none, though some of its marks look like words", () => {
  const isRing = (x, y) => x > 200 && Math.round(Math.hypot(x - 300, y - 150)) % 12 === 0;
  expect(wordsIn((x, y) => isLetter(x, y) || isRing(x, y))).toEqual([]);
});

test("words count only where most of them are no layers", () => {
  const seen = (obstacles) => screenshotWords({ ...figure([]), words: FOUND, obstacles });
  expect([seen(FOUND.slice(0, 1)), seen(FOUND.slice(1))]).toEqual([FOUND.slice(1), []]);
});
