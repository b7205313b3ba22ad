// Where each label's text and each heading is set.
import type { Box, Group, Layout, PlacedLabel, Side } from "../src/index.js";
import type { Figure } from "./complete.js";
import { textOf } from "./draft.js";
import { BOLD_WIDTH, fitText, type Paragraph, type Type } from "./typeset.js";

export interface Text extends Paragraph {
  /** What the lines take up. */
  box: Box;
  anchor: "start" | "middle" | "end";
  bold: boolean;
}

/** Space between a leader's end and its text, in ems. */
const AIR = 0.3;

export function placeTexts({ problem, type }: Figure, { labels }: Layout): Text[] {
  const texts = labels.map(({ box, side }, index) => place(textOf(problem.sites[index]), box, side, type, false));
  return [...texts, ...placeHeadings(problem.groups ?? [], labels, type)];
}

function isColumn(side: Side): boolean {
  return side === "left" || side === "right";
}

/** Text is aligned toward the figure, and stands a little off its port. */
function place(text: string, room: Box, side: Side, type: Type, bold: boolean): Text {
  const font = bold ? { ...type.font, width: (line: string) => type.font.width(line) * BOLD_WIDTH } : type.font;
  const paragraph = fitText(text, room, side, { ...type, font });
  const { width } = paragraph;
  const height = paragraph.lines.length * paragraph.lineHeight;
  const air = AIR * type.size;
  const box = { x: room.x + (room.width - width) / 2, y: room.y + (room.height - height) / 2, width, height };
  if (side === "right") box.x = room.x + air;
  if (side === "left") box.x = room.x + room.width - width - air;
  if (side === "bottom") box.y = room.y + air / 2;
  if (side === "top") box.y = room.y + room.height - height - air / 2;
  return { ...paragraph, box, anchor: side === "right" ? "start" : side === "left" ? "end" : "middle", bold };
}

/** A heading stands in the room before each run of its group. Where runs start together, the smallest is nearest. */
function placeHeadings(groups: readonly Group[], labels: PlacedLabel[], type: Type): Text[] {
  const headed = groups
    .flatMap(({ name, heading, sites }) => (name && heading ? [{ name, heading, members: new Set(sites) }] : []))
    .sort((a, b) => a.members.size - b.members.size);

  return [...new Set(labels.map(({ side }) => side))].flatMap((side) => {
    const [axis, extent] = isColumn(side) ? (["y", "height"] as const) : (["x", "width"] as const);
    const row = labels.filter((label) => label.side === side).sort((a, b) => a.box[axis] - b.box[axis]);
    return row.flatMap(({ id, box }, index) => {
      let end = box[axis];
      return headed
        .filter(({ members }) => members.has(id) && !members.has(row[index - 1]?.id))
        .map(({ name, heading }) => {
          const text = place(name.replace(/\s+/g, " "), { ...box, [extent]: heading }, side, type, true);
          // It keeps close to the labels that it heads, so any room to spare falls before it.
          const space = isColumn(side) ? 0 : Math.min(type.size / 2, heading - text.width);
          text.box[axis] = end - space - text.box[extent];
          end -= heading;
          return text;
        });
    });
  });
}
