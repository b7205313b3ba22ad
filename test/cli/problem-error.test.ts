import { expect, test } from "vitest";
import { ProblemError, solve } from "../../src/index.js";

test("an error gives its field, its complaint and its kind as data", () => {
  const site = { id: "a", x: 5, y: 5, label: { width: 9, height: 9 }, alsoAt: [[20, 5] as [number, number]] };
  expect(() => solve({ frame: { x: 0, y: 0, width: 10, height: 10 }, sites: [site] })).toThrow(
    expect.objectContaining({
      field: "sites[0].alsoAt[0]",
      path: ["sites", 0, "alsoAt", 0],
      complaint: '20 is outside the frame, 0 to 10 (site "a")',
      code: "outside-frame",
    }),
  );
});

test("an error can be made from the name of a field", () => {
  expect(new ProblemError("sites[1].x", "is missing").message).toBe("sites[1].x: is missing");
});
