// Reads a labeled figure back from the layers alone, as an illustrator would see it.
import { expect } from "vitest";
import type { LayerView } from "../../../playground/stand-in/index.js";
import type { Box, Side } from "../../../src/problem/types.js";
import { clash } from "../../support/geometry.js";

export function middleOf({ x, y, width, height }: Box): [number, number] {
  return [x + width / 2, y + height / 2];
}

export function readFigure(layers: LayerView[], frameName = "Eye") {
  const frame = layers.find(({ name }) => name === frameName)!.box;
  const within = (group: string) => layers.filter(({ ancestors }) => ancestors.at(-1) === group);
  const texts = layers.filter(({ type }) => type === "TEXT");
  const leaders = within("Leaders");
  const isOn: Record<Side, (box: Box) => boolean> = {
    left: ({ x, width }) => x + width <= frame.x,
    right: ({ x }) => x >= frame.x + frame.width,
    top: ({ y, height }) => y + height <= frame.y,
    bottom: ({ y }) => y >= frame.y + frame.height,
  };
  const label = (characters: string) => texts.find((layer) => layer.characters === characters)!;
  return {
    frame,
    within,
    leaders,
    label,
    leader: (text: string) => leaders.find(({ name }) => name === `Leader: ${text}`)!,
    /** How far down the frame a label's middle stands. */
    level: (characters: string) => middleOf(label(characters).box)[1] - frame.y,
    /** The texts beside a side, in reading order. */
    side(side: Side) {
      const along = side === "left" || side === "right" ? "y" : "x";
      const beside = texts.filter(({ box }) => isOn[side](box));
      return beside.sort((a, b) => a.box[along] - b.box[along]).map(({ characters }) => characters);
    },
    expectSound(count: number) {
      expect(leaders).toHaveLength(count);
      const crossing = leaders.flatMap((a, at) => leaders.slice(0, at).filter((b) => clash(a.points!, b.points!, 0)));
      const overlapping = texts.flatMap(({ box: a }, at) =>
        texts
          .slice(0, at)
          .filter(
            ({ box: b }) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height,
          ),
      );
      const hidden = [...leaders, ...texts].filter(({ clipped, visible }) => clipped || !visible);
      expect([...crossing, ...overlapping, ...hidden].map(({ name }) => name)).toEqual([]);
    },
  };
}
