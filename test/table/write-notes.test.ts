import { expect, test } from "vitest";
import { applyEdits, NO_EDITS } from "../../figure/model/edits.js";
import { writeNotes } from "../../figure/table/write-notes.js";
import { figure } from "../ui/fixtures.js";

const screen = applyEdits(
  { ...figure(), boundary: { id: "1", name: "Pay", width: 400, height: 300 }, terms: [] },
  {
    ...NO_EDITS,
    added: [
      { key: "a", point: [0, 0], number: "10", text: "=SUM(A1)" },
      { key: "b", point: [0, 9], number: "2", text: "<b>a|b</b>", detail: [{ text: "One, two\nthree" }] },
    ],
  },
);

test("notes come in the order of their numbers, and their words stay words", () => {
  expect(writeNotes([screen], "csv")).toBe(
    `Number,Screen,Title,Body,Layer\r\n2,Pay,<b>a|b</b>,"One, two\nthree",\r\n10,Pay,"'=SUM(A1)",,\r\n`,
  );
  expect(writeNotes([screen], "markdown").split("\n")[2]).toBe(
    "| 2 | Pay | \\<b\\>a\\|b\\</b\\> | One, two<br>three |  |",
  );
});
