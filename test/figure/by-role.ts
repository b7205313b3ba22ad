import { type Drawing, isLabel, isLeader, isPath, isText } from "../../figure/model/drawing.js";

/** A drawing's marks in a list for each thing that tests ask about. `key` is a mark's owner. */
export function byRole(drawing: Drawing = []) {
  const keyed = <Mark extends { owner: unknown }>(mark: Mark) => ({ ...mark, key: mark.owner as Mark["owner"] });
  const paths = drawing.filter(isPath);
  return {
    labels: drawing.filter(isLabel).map(keyed),
    leaders: drawing.filter(isLeader).map(keyed),
    notes: drawing
      .filter(isText)
      .filter(({ role }) => role !== "label")
      .map((note) => ({ ...keyed(note), text: note.lines.join("\n") })),
    brackets: paths.filter(({ role }) => role === "bracket"),
    balloons: paths
      .filter(({ role }) => role === "balloon")
      .map((balloon) => {
        const [[x, y], , [right, bottom]] = balloon.points;
        return { ...keyed(balloon), box: { x, y, width: right - x, height: bottom - y } };
      }),
  };
}
