// One figure serves as a plate, a parts drawing, a quiz or a patent drawing. Only its settings differ.
import type { Settings, Style } from "./settings.js";

/** What can stand at the ends of the leaders. */
export const SHOWS = ["names", "numbers", "balloons", "blanks"] as const;

export type Show = (typeof SHOWS)[number];

type Switches = Pick<Style, "numbered" | "balloons" | "blanks">;

export function isQuiz({ numbered, blanks }: Partial<Switches>): boolean {
  return numbered === true && blanks === true;
}

/** Names in balloons are still names. */
export function showOf(style: Switches): Show {
  if (!style.numbered) return "names";
  return style.blanks ? "blanks" : style.balloons ? "balloons" : "numbers";
}

/** All of them, so that they overrule a file's or a look's. */
export function switchesOf(show: Show): Required<Switches> {
  return { numbered: show !== "names", balloons: show === "balloons", blanks: show === "blanks" };
}

export function showing(style: Style, show: Show): Style {
  const { balloons, blanks, ...rest } = { ...style, ...switchesOf(show) };
  if (rest.numbered && !style.numbered) rest.legend ??= { place: "auto" };
  return { ...rest, ...(balloons && { balloons }), ...(blanks && { blanks }) };
}

/** A quiz has no list. The settings keep the one that was chosen, for when the answers are shown again. */
export function styleInForce(style: Style): Style {
  return isQuiz(style) ? { ...style, balloons: false, legend: { place: "none" } } : style;
}

/** The style of a quiz's key: its numbers, and the list of what they stand for. */
export function keyStyle(style: Style): Style {
  const { legend } = style;
  const place = legend === undefined || legend.place === "none" ? "auto" : legend.place;
  return { ...showing(style, "numbers"), legend: { ...legend, place } };
}

const BLACK = "#000000";

/** The numerals are explained in a patent's description, so its drawings have no list. */
export const PATENT = {
  leader: "wavy",
  style: {
    ...switchesOf("numbers"),
    numbering: { numerals: "1", start: 10, step: 2 },
    legend: { place: "none" },
    type: { color: BLACK },
    color: BLACK,
    dash: "solid",
    tip: "none",
    halo: false,
    plainLeaders: true,
    colorByGroup: false,
    groupMarks: "none",
  },
} as const satisfies { leader: Settings["arrangement"]["leader"]; style: Partial<Style> };

/** Terms that have a number keep it. */
export function asPatent({ colors, ...settings }: Settings): Settings {
  const { leaderLike, ...style } = settings.style;
  return {
    ...settings,
    arrangement: { ...settings.arrangement, leader: PATENT.leader },
    style: showing({ ...style, ...PATENT.style, type: { ...style.type, color: BLACK } }, "numbers"),
  };
}
