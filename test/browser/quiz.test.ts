import { expect, test } from "vitest";
import { eventually, usePlayground } from "./panel/driver.js";
import { ANCHORS } from "./panel/scenes.js";

const open = usePlayground();
const NAMES = ANCHORS.map(([name]) => name);

test("a quiz with its key", async () => {
  const panel = await open();
  await panel.apply();
  const layers = async () => (await panel.tab.layers()).map(({ selected, ...layer }) => layer);
  const original = await layers();
  const isNew = (known: typeof original) => (layer: (typeof original)[number]) =>
    !known.some(({ id }) => id === layer.id);
  const duplicate = async (button: string, name: string) => {
    const before = await layers();
    await panel.openTab("Figure");
    await panel.button(button).click();
    await eventually(async () => (await layers()).some((layer) => layer.name === name)).toBe(true);
    await panel.tab.deliver(panel.frame);
    await panel.idle();
    const after = await layers();
    expect(after.filter((layer) => !isNew(before)(layer))).toEqual(before);
    return after.filter(isNew(before)).filter(({ visible }) => visible);
  };
  const within = (all: typeof original, folder: string) => all.filter(({ ancestors }) => ancestors.at(-1) === folder);

  const quiz = await duplicate("Quiz", "Eye (quiz)");
  const blanks = within(quiz, "Blanks");
  expect(blanks).toHaveLength(NAMES.length);
  expect(new Set(blanks.map(({ box }) => Math.round(box.width))).size).toBe(1);
  const drawn = quiz.filter(
    ({ type, ancestors }) => type === "TEXT" || ancestors.some((name) => name.endsWith("labels")),
  );
  expect(
    NAMES.filter((answer) => drawn.some(({ name, characters }) => `${name} ${characters}`.includes(answer))),
  ).toEqual([]);
  expect(Math.min(...quiz.map(({ box }) => box.x))).toBeGreaterThan(
    Math.max(...original.map(({ box }) => box.x + box.width)),
  );

  // Each answer is the name of the anchor at which the leader with its number starts.
  await panel.openTab("Figure");
  await panel.button("Export answers…").click();
  const table = await panel.frame.getByRole("textbox", { name: "Answers" }).inputValue();
  const answers = table
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row) => row.split(","));
  expect(answers.map(([, name]) => name).sort()).toEqual([...NAMES].sort());
  const { box: frame } = quiz.find(({ name }) => name === "Eye (quiz)")!;
  for (const [number, answer] of answers) {
    const [[x, y]] = quiz.find(({ name }) => name === `Leader: ${number}`)!.points!;
    const [, anchorX, anchorY] = ANCHORS.find(([name]) => name === answer)!;
    expect(Math.hypot(x - frame.x - anchorX, y - frame.y - anchorY)).toBeLessThan(6);
  }

  const withQuiz = await layers();
  const key = await duplicate("Answer key", "Eye (quiz) (key)");
  expect(within(key, "Blanks")).toEqual([]);
  for (const [number, answer] of answers) {
    const { y } = key.find(({ type, characters }) => type === "TEXT" && characters === answer)!.box;
    expect(
      within(key, "Legend")
        .filter(({ box }) => Math.abs(box.y - y) < 2)
        .map(({ characters }) => characters),
    ).toContain(number);
  }
  await panel.tab.user("undo");
  expect(await layers()).toEqual(withQuiz);
});
