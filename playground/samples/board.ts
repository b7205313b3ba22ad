// A made-up microcontroller board. Each pin is a dot that bears its name in the layer list.
import type { LayerSpec } from "../stand-in/index.js";
import { centred, type Design, disc, frame, group, line, OUR_OWN, rectangle, stroked, text } from "./layers.js";

const [WIDTH, HEIGHT, PITCH, FIRST_PIN] = [460, 240, 24, 98];
const [GREEN, TRACK, GOLD, CHIP, METAL, SILK] = ["#17604a", "#25795f", "#e3b94f", "#20252a", "#c3c9ce", "#f2f5f3"];

/** From left to right. */
const TOP = [
  "D0 · RX",
  "D1 · TX",
  "D2",
  "D3 · PWM",
  "D4",
  "D5 · PWM",
  "D6 · PWM",
  "D7",
  "SCK",
  "MISO",
  "MOSI",
  "SDA",
  "SCL",
];
const BOTTOM = ["VIN", "5 V", "3.3 V", "Ground", "Reset", "AREF", "A0", "A1", "A2", "A3", "A4", "A5", "DAC"];

function header(name: string, pins: string[], y: number): LayerSpec[] {
  const x = (at: number): number => FIRST_PIN + PITCH * at;
  const pads = pins.map((_, at) => rectangle([x(at) - 8, y - 8, 16, 16], GOLD, { cornerRadius: 8 }));
  return [
    group("Pads", pads),
    group(
      name,
      pins.map((pin, at) => disc(x(at), y, 3.5, CHIP, { name: pin })),
    ),
  ];
}

/** From the pins of both headers to the legs of the chip. */
function tracks(): LayerSpec {
  const paths = [2, 3, 4, 5, 6, 7, 8, 9, 10].flatMap((pin) => {
    const [from, to] = [FIRST_PIN + PITCH * pin, 242 + 7 * (pin - 6)];
    const turn = 78 - Math.abs(to - from) * 0.62;
    const half = (y: (down: number) => number): string =>
      `M ${from} ${y(20)} L ${from} ${y(turn)} L ${to} ${y(78)} L ${to} ${y(84)}`;
    return [half((down) => down), half((down) => HEIGHT - down)];
  });
  return line(paths.join(" "), TRACK, 2);
}

function chip(): LayerSpec {
  const legs = [-4, -3, -2, -1, 0, 1, 2, 3, 4].flatMap((at) => [
    rectangle([240.5 + 7 * at, 79, 3, 82], METAL),
    rectangle([201, 118.5 + 7 * at, 82, 3], METAL),
  ]);
  const body = rectangle([207, 85, 70, 70], CHIP, { cornerRadius: 3 });
  return group("Chip", [...legs, body, disc(216, 94, 3, "#454c53"), centred(text("BL32", 207, 113, 12, METAL), 70)]);
}

const PARTS: [name: string, x: number, y: number][] = [
  ["USB socket", 26, 120],
  ["Power light", 62, 66],
  ["Reset button", 62, 176],
  ["Antenna", 430, 120],
];

const LAYERS: LayerSpec[] = [
  rectangle([10, 0, WIDTH - 10, HEIGHT], GREEN, { cornerRadius: 16 }),
  tracks(),
  ...[32, WIDTH - 22].flatMap((x) => [22, HEIGHT - 22].map((y) => disc(x, y, 10, "#ffffff", stroked(GOLD, 3)))),
  rectangle([0, 94, 62, 52], METAL, { cornerRadius: 5, ...stroked("#8d969d") }),
  rectangle([52, 60, 20, 12], "#9be86a", { cornerRadius: 2 }),
  rectangle([48, 162, 28, 28], METAL, { cornerRadius: 3 }),
  rectangle([53, 167, 18, 18], SILK, { cornerRadius: 9 }),
  rectangle([104, 104, 34, 32], CHIP, { cornerRadius: 2 }),
  rectangle([160, 102, 16, 36], METAL, { cornerRadius: 8 }),
  line(
    "M 396 70 L 444 70 L 444 90 L 416 90 L 416 110 L 444 110 L 444 130 L 416 130 L 416 150 L 444 150 L 444 170 L 396 170",
    GOLD,
    3,
  ),
  chip(),
  text("Sprout", 306, 104, 20, SILK, "Bold"),
  text("rev. B", 306, 129, 11, SILK),
  ...header("Digital pins", TOP, 20),
  ...header("Power and analog pins", BOTTOM, HEIGHT - 20),
  group(
    "Parts",
    PARTS.map(([name, x, y]) => disc(x, y, 3.5, CHIP, { name })),
  ),
];

export const BOARD: Design = {
  id: "board",
  name: "A circuit board",
  credit: OUR_OWN,
  scene: [frame("Sprout board", [0, 0, WIDTH, HEIGHT], null, LAYERS, { clipsContent: false })],
  select: [...TOP, ...BOTTOM, ...PARTS.map(([name]) => name)],
};
