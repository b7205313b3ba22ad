// The picture of the terms. The library lays out a small figure with one break and one clash, and that is the artwork
// which the plugin then labels.
import { centred, disc, frame, line, rectangle, stroked, text } from "../../playground/samples/layers.js";
import type { LayerSpec } from "../../playground/stand-in/index.js";
import { type Layout, type Point, solve } from "../../src/index.js";

const FRAME = { x: 0, y: 0, width: 250, height: 250 };
const LABEL = { width: 64, height: 24 };
const [GREY, BLUE, PALE_BLUE, RED] = ["#59636e", "#0072b2", "#d9ecf7", "#b4401a"];
const FRUIT = ["Apple", "Pear"];

/** The pins put a leek between the fruit, and send the elm's leader across the oak's. */
const SITES: [id: string, x: number, y: number, port: number][] = [
  ["Apple", 50, 66, 28],
  ["Leek", 150, 84, 64],
  ["Pear", 90, 132, 100],
  ["Oak", 70, 222, 182],
  ["Elm", 70, 170, 222],
];

function example(): Layout {
  const layout = solve({
    frame: FRAME,
    sites: SITES.map(([id, x, y, port]) => ({ id, x, y, port, label: { text: id, ...LABEL } })),
    groups: [{ name: "Fruit", sites: FRUIT }],
    options: { leader: "straight", margin: 28 },
  });
  if (layout.breaks !== 1 || layout.clashes.length !== 1) throw new Error("The example must have a break and a clash.");
  return layout;
}

function artworkOf({ labels }: Layout): LayerSpec[] {
  return labels.flatMap(({ id, box, leader }) => {
    const [ink, paper] = FRUIT.includes(id) ? [BLUE, PALE_BLUE] : [GREY, "#ffffff"];
    return [
      line(`M ${leader.map((point) => point.join(" ")).join(" L ")}`, ink, 2),
      disc(...leader[0], 5, ink),
      rectangle([box.x, box.y, box.width, box.height], paper, { cornerRadius: 3, ...stroked(ink, 1.5) }),
      centred(text(id, box.x, box.y + 4, 13, ink, "Medium"), box.width),
    ];
  });
}

const TERMS: [term: string, meaning: string, ...Point][] = [
  ["Site", "a point to be labeled", 50, 66],
  ["Leader", "from a site to its port", 140, 51],
  ["Port", "on the label’s edge", 278, 28],
  ["Break", "the blue group is split", 342, 64],
  ["Side", "an edge of the frame", 250, 142],
  ["Clash", "two leaders meet", 187.6, 199.4],
];

export function termsScene(): { scene: LayerSpec[]; select: string[] } {
  const artwork = [
    rectangle([0, 0, FRAME.width, FRAME.height], "#f3f4f6", stroked("#aab1b9")),
    ...artworkOf(example()),
  ];
  const marks = TERMS.flatMap(([term, meaning, x, y]) => [
    disc(x, y, 3, RED, { name: term }),
    {
      ...text(`${term}\n${meaning}`, x + 8, y - 8, 13, RED),
      name: term,
      ranges: [{ start: 0, end: term.length, fontName: { family: "Inter", style: "Bold" } }],
    },
  ]);
  const figure = frame("Terms", [0, 0, 342, FRAME.height], null, [...artwork, ...marks], { clipsContent: false });
  return { scene: [figure], select: TERMS.map(([term]) => term) };
}
