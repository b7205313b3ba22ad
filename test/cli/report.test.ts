import { describe, expect, it, onTestFinished, vi } from "vitest";
import { commandOn, elementsOf, folderWith, FRAME, layoutOf, PROBLEM, site } from "./command.js";

const CYCLE = { ...PROBLEM, orders: [{ sequence: ["a", "b"] }, { sequence: ["b", "a"] }] };
const OVERFULL = {
  frame: { ...FRAME, height: 40 },
  sites: [site("a", 30, 10), site("b", 90, 20), site("c", 150, 30)],
  options: { overhang: 0, strict: true },
};
/** b lies between a and c, and its leader has to pass between theirs. */
const SPLIT = {
  frame: FRAME,
  sites: [site("a", 190, 10, { port: 10 }), site("b", 10, 50, { port: 50 }), site("c", 180, 90, { port: 90 })],
  groups: [{ name: "Ends", sites: ["a", "c"] }],
};
const ON_CANDIDATES = { ...PROBLEM, options: { strict: true, candidates: { right: [20, 70] } } };

describe("standard error", () => {
  it("is silent when every rule holds", async () => {
    expect(await commandOn(PROBLEM)).toMatchObject({ status: 0, stderr: "" });
  });

  it("names what a layout breaks, unless --quiet", async () => {
    expect(await commandOn(SPLIT)).toMatchObject({ status: 0, stderr: expect.stringContaining("Split group: “Ends”") });
    expect((await commandOn(CYCLE)).stderr).toMatch(/Out of order: “[AB]”, “[AB]”/);
    expect(await commandOn(SPLIT, "--quiet")).toMatchObject({ status: 0, stderr: "" });
  });

  it("says why there is no layout, even with --quiet, and draws nothing", async () => {
    const { status, stdout, stderr } = await commandOn(CYCLE, "--strict", "--quiet");
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/contradict[^]*--no-strict/);
  });

  it("leaves the reason on standard output too with --json", async () => {
    const { status, stdout } = await commandOn(OVERFULL, "--json");
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { status: "infeasible", reason: { kind: "room" } }]);
  });

  it.each(Object.entries({ CYCLE, OVERFULL, ON_CANDIDATES }))("offers flags that mend %s", async (_name, problem) => {
    const fixes = [...(await commandOn(problem)).stderr.matchAll(/: (--.*)$/gm)].map(([, flags]) => flags.split(" "));
    expect(fixes).not.toEqual([]);
    for (const flags of fixes) expect(await commandOn(problem, ...flags)).toMatchObject({ status: 0, stderr: "" });
  });

  it("does not pass on control characters from a label", async () => {
    const { stderr } = await commandOn({ ...SPLIT, groups: [{ name: "\u001B[2JEnds", sites: ["a", "c"] }] });
    expect(stderr).toContain("[2JEnds");
    expect(stderr).not.toContain("\u001B");
  });
});

describe("progress", () => {
  /** Runs on a clock that gains a second whenever it is read. */
  function slowly(isTTY, ...flags) {
    const before = process.stderr.isTTY;
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
    process.stderr.isTTY = isTTY;
    onTestFinished(() => {
      clock.mockRestore();
      process.stderr.isTTY = before;
    });
    return commandOn(SPLIT, ...flags);
  }

  it("shows on a terminal, and is wiped before each message", async () => {
    const { stderr } = await slowly(true);
    expect(stderr).toContain("Placing 3 labels");
    const left = stderr.split("\n").map((line) => line.split("\r\u001B[K").at(-1));
    expect(left.join("\n")).toBe((await slowly(false)).stderr);
  });

  it("is left out with --quiet", async () => {
    expect((await slowly(true, "--quiet")).stderr).toBe("");
  });
});

it("does not promise that rules hold after a fix that only makes the labels fit", async () => {
  const { stderr } = await commandOn({ ...OVERFULL, orders: CYCLE.orders }, "--no-strict");
  expect(stderr).toMatch(/The labels fit after any one of these changes:[^]*--overhang/);
});

it("says when --previous names none of the sites", async () => {
  const before = folderWith({ before: await layoutOf(PROBLEM) })("before");
  expect((await commandOn(PROBLEM, "--previous", before)).stderr).toBe("");
  expect((await commandOn("Other,50,50", "--previous", before)).stderr).toContain("None of its labels has the id");
});

describe("with --page", () => {
  // The heading is narrower than the labels, since it takes room too.
  const table = "label,x,y,group\nHub,50,40,A\nRim,90,70,A";
  const on = (width, ...flags) => commandOn(table, "--frame", "200x100", "--page", `${width}x100`, ...flags);

  it.each([[[]], [["--headings"]]])(
    "measured labels are drawn on the tightest page that takes them %j",
    async (flags) => {
      const [{ box }] = (await layoutOf(table, "--frame", "200x100", "--page", "400x100", ...flags)).labels;
      const width = Math.ceil(box.x + box.width);
      const { stdout } = await on(width, ...flags);
      const texts = elementsOf(stdout, "text").filter(({ textContent }) => textContent === "Hub");
      // In 12 px Arial, "Hub" is 22 px wide.
      expect(Number(texts[0].getAttribute("x")) + 22).toBeLessThanOrEqual(width);
    },
  );

  it("brackets take their room on it", async () => {
    expect((await on(245)).status).toBe(0);
    expect(await on(245, "--brackets")).toMatchObject({ status: 1, stderr: expect.stringContaining("No room") });
    expect((await on(400, "--brackets")).stderr).toBe("");
  });

  it("a notice says when a legend reaches past it", async () => {
    expect((await on(250, "--numbered")).stderr).toContain("larger than the page");
  });
});
