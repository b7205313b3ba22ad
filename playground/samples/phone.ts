// Three screens of an app for house plants. The middle one is to be labeled, with little room on either hand.
import type { LayerSpec } from "../stand-in/index.js";
import { centred, type Design, disc, frame, group, line, OUR_OWN, rectangle, shape, stroked, text } from "./layers.js";

const [WIDTH, HEIGHT, APART] = [320, 620, 100];
const [INK, MUTED, GREEN, MINT, WHITE, RULE] = ["#1d2b24", "#66756d", "#1f7a52", "#dff0e5", "#ffffff", "#d5ddd8"];

/** Each within a square of 28. */
const ICONS = {
  back: "M 17 7 L 10 14 L 17 21",
  heart: "M 14 22 C 2 14 7 4 14 10 C 21 4 26 14 14 22",
  home: "M 6 13 L 14 6 L 22 13 L 22 22 L 6 22 Z",
  calendar: "M 6 8 L 22 8 L 22 22 L 6 22 Z M 6 13 L 22 13 M 10 5 L 10 9 M 18 5 L 18 9",
  sliders: "M 6 10 L 22 10 M 6 18 L 22 18 M 11 7 L 11 13 M 17 15 L 17 21",
};

function icon(name: string, x: number, y: number, data: string, color = INK): LayerSpec {
  return frame(name, [x, y, 28, 28], null, [line(data, color, 1.8)]);
}

function toggle(name: string, y: number, isOn: boolean): LayerSpec {
  const knob = rectangle([isOn ? 21 : 3, 3, 20, 20], WHITE, { cornerRadius: 10 });
  return frame(name, [256, y, 44, 26], isOn ? GREEN : RULE, [knob], { cornerRadius: 13 });
}

function screen(name: string, at: number, tabs: string, children: LayerSpec[]): LayerSpec {
  const icons = [ICONS.home, ICONS.calendar, ICONS.sliders].map((data, tab) =>
    icon("Tab", 48 + 98 * tab, 14, data, tab === (at > 0 ? 2 : 0) ? GREEN : MUTED),
  );
  const bar = frame(tabs, [0, HEIGHT - 56, WIDTH, 56], WHITE, icons, stroked(RULE));
  const look = { cornerRadius: 24, ...stroked(RULE, 1.5), strokeAlign: "OUTSIDE" };
  return frame(name, [at * (WIDTH + APART), 0, WIDTH, HEIGHT], "#f6f9f7", [...children, bar], look);
}

function plant(): LayerSpec {
  return group("Plant", [
    line("M 140 130 L 140 70 M 140 130 Q 136 100 112 86 M 140 130 Q 146 104 170 92", GREEN, 3),
    shape("M 140 84 C 112 62 124 30 142 18 C 162 36 166 64 140 84 Z", GREEN),
    shape("M 120 94 C 88 100 72 76 70 54 C 98 50 122 66 120 94 Z", "#3f9d6f"),
    shape("M 162 100 C 160 72 184 58 212 62 C 210 86 192 106 162 100 Z", "#3f9d6f"),
    shape("M 110 124 L 170 124 L 162 170 L 118 170 Z", "#c9744b"),
  ]);
}

function reading(name: string, x: number, title: string, value: string): LayerSpec {
  const words = [text(title, 12, 10, 11, MUTED), text(value, 12, 26, 16, INK, "Semi Bold")];
  return frame(name, [x, 330, 134, 56], WHITE, words, { cornerRadius: 12, ...stroked(RULE) });
}

const DETAIL = screen("Plant", 0, "Tab bar", [
  icon("Back", 14, 22, ICONS.back),
  { ...centred(text("My plants", 100, 26, 16, INK, "Semi Bold"), 120), name: "Screen title" },
  icon("Favourite", 278, 22, ICONS.heart),
  frame("Photo", [20, 68, 280, 184], MINT, [plant()], { cornerRadius: 16 }),
  { ...text("Rubber fig", 20, 266, 22, INK, "Bold"), name: "Plant name" },
  text("On the kitchen windowsill", 20, 297, 13, MUTED),
  frame("Health badge", [228, 268, 72, 26], MINT, [centred(text("Thriving", 0, 5, 12, GREEN, "Medium"), 72)], {
    cornerRadius: 13,
  }),
  reading("Soil moisture", 20, "Soil", "38% moist"),
  reading("Light level", 166, "Light", "6 hours"),
  text("Remind me to water", 20, 411, 14, INK),
  toggle("Reminder switch", 406, true),
  frame("Note field", [20, 450, 280, 40], WHITE, [text("Add a note", 12, 12, 13, MUTED)], {
    cornerRadius: 10,
    ...stroked(RULE),
  }),
  frame("Main action", [20, 504, 280, 44], GREEN, [centred(text("Water now", 0, 13, 15, WHITE, "Semi Bold"), 280)], {
    cornerRadius: 12,
  }),
]);

const LIST = screen("List", -1, "Tabs", [
  text("My plants", 20, 28, 24, INK, "Bold"),
  ...["Rubber fig", "Spider plant", "Peace lily", "Aloe", "Boston fern", "Basil"].map((name, at) => {
    const due = `Water in ${2 + 2 * at} days`;
    const row = [disc(32, 32, 20, MINT), text(name, 64, 14, 15, INK, "Semi Bold"), text(due, 64, 35, 12, MUTED)];
    return frame("Row", [20, 80 + 76 * at, 280, 64], WHITE, row, { cornerRadius: 12, ...stroked(RULE) });
  }),
]);

const SETTINGS = screen("Settings", 1, "Tabs", [
  text("Settings", 20, 28, 24, INK, "Bold"),
  ...["Reminders", "Frost warnings", "Weekly summary", "Holiday mode"].flatMap((name, at) => [
    text(name, 20, 96 + 56 * at, 14, INK),
    toggle("Switch", 92 + 56 * at, at < 2),
    rectangle([20, 132 + 56 * at, 280, 1], RULE),
  ]),
]);

export const PHONE: Design = {
  id: "phone",
  name: "A phone screen between two others",
  credit: OUR_OWN,
  scene: [LIST, DETAIL, SETTINGS],
  select: [
    ...["Back", "Favourite", "Photo", "Plant name", "Health badge", "Soil moisture", "Light level"],
    ...["Reminder switch", "Note field", "Main action", "Tab bar", "Screen title"],
  ],
};
