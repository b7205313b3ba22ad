// The fixtures were written by the first release: the panel's exports in every style, and for each command line the
// layout that it printed and what its drawing showed.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readColor } from "../../figure/css-color.js";
import { command, commandOn, PROBLEM } from "./command.js";
import { pictureOf } from "./picture.js";

const RESULTS = readFileSync(new URL("fixtures/released/results.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const isNumbered = ({ command }) => command.includes("numbered");

/** Matches the same picture: every length to within `slack` pixels, and every colour however it is spelled. */
function like(value, slack, name = "") {
  if (name === "points") return like(value.split(/[ ,]/).map(Number), slack);
  if (value && (name === "color" || name === "paper")) return readColor(value);
  if (typeof value === "number")
    return slack ? expect.toSatisfy((other) => Math.abs(other - value) <= slack, `${value}`) : value;
  if (Array.isArray(value)) return value.map((each) => like(each, slack));
  if (value === null || typeof value !== "object") return value;
  const slackOf = (field) => slack && (["weight", "radius", "size"].includes(field) ? 0.02 : slack);
  return Object.fromEntries(Object.entries(value).map(([field, each]) => [field, like(each, slackOf(field), field)]));
}

const run = async (line, ...more) => (await command(...line.split(" "), "--quiet", ...more)).stdout;
const byText = (lines) => lines.toSorted((a, b) => a.text.localeCompare(b.text) || a.x - b.x || a.y - b.y);

describe("what the first release ignored", () => {
  const onSites = (more) => ({ ...PROBLEM, sites: PROBLEM.sites.map((site) => ({ ...site, ...more(site) })) });
  const holders = [
    [
      "",
      "style look color background canvas fontFamily fontStyle lineHeight outline obstacles previous",
      (own) => ({ ...PROBLEM, ...own }),
    ],
    ["sites[0].", "color stroke anchor portAt route within orAt alsoAt", (own) => onSites(() => own)],
    [
      "sites[0].label.",
      "color fontSize fontFamily fontStyle lineHeight bold italic lines textSize portY",
      (own) => onSites(({ label }) => ({ label: { ...label, ...own } })),
    ],
    ["groups[0].", "color nameWidth", (own) => ({ ...PROBLEM, groups: [{ sites: ["a"], ...own }] })],
  ] as const;

  it.each(holders)("changes nothing, and is named: %s%s", async (path, names, fileWith) => {
    const plain = await commandOn(fileWith({}));
    for (const name of names.split(" ")) {
      for (const value of [null, -3, { house: 1, of: 2 }, [[7]]]) {
        const { stdout, stderr } = await commandOn(fileWith({ [name]: value }));
        expect([stdout, stderr], JSON.stringify({ [name]: value })).toEqual([
          plain.stdout,
          expect.stringContaining(`"${path}${name}`),
        ]);
      }
    }
  });

  it.each([
    [{ ...PROBLEM, style: "house" }, '"style" is ignored (style: must be an object, not "house").'],
    [onSites(() => ({ color: 3 })), '"sites[0].color" is ignored, with 2 more like it'],
    [onSites(() => ({ alsoAt: [[900, 5]] })), "900 is outside the frame"],
    [{ sites: PROBLEM.sites, canvas: { width: 4, height: 3 } }, '"canvas" is ignored'],
    ["label,x (%),y (%)\nA,10,20\nB,60,70", "read as pixels"],
    ["label,x,y,Order #,Side*\nA,10,20,PO-7,buy", 'The column "Order #" is ignored.'],
    ["label,x,y\nA,0.1,0.2\nB,0.6,0.7", "read as pixels"],
    ['label,x,y,width,height\nA,10,20,"1,234",5\nB,60,70,4,5', "Width and height are ignored"],
  ])("%j opens with a notice", async (input, notice) => {
    expect(await commandOn(input)).toMatchObject({ status: 0, stderr: expect.stringContaining(notice) });
  });

  it("opens with a portY that is below the measured label", async () => {
    expect((await commandOn(onSites(() => ({ label: { text: "A", portY: 50 } })))).status).toBe(0);
  });

  it("does not take the rest of a style with it", async () => {
    const [plain, odd] = [{ tip: "arrow" }, { tip: "arrow", tips: 2 }].map((style) => ({ ...PROBLEM, style }));
    expect((await commandOn(odd)).stdout).toBe((await commandOn(plain)).stdout);
  });
});

describe("what the first release gave", () => {
  it.each(RESULTS)("$command is the same layout", async ({ command, layout }) => {
    expect(JSON.parse(await run(command, "--json"))).toMatchObject(layout);
  });

  it.each(RESULTS.filter((result) => !isNumbered(result)))(
    "$command is the same picture",
    async ({ command, picture }) => {
      const drawn = pictureOf(await run(command));
      const shown = ({ page, lines, ...rest }) => ({ ...rest, lines: byText(lines) });
      expect(like(shown(drawn), 0)).toEqual(like(shown(picture), 1));
      // The release guessed the width of bold text, and guessed high.
      expect(drawn.page).toEqual(like(picture.page, picture.lines.some(({ bold }) => bold) ? 8 : 1));
    },
  );

  it.each(RESULTS.filter(isNumbered))(
    "$command has numbers and a legend, not shrunken names",
    async ({ command, layout }) => {
      const { lines } = pictureOf(await run(command));
      const texts = lines.map(({ text }) => text);
      for (const at of layout.labels.keys()) expect(texts.filter((text) => text === `${at + 1}`)).toHaveLength(2);
      expect(texts).toContain("Optic nerve");
      expect(new Set(lines.map(({ size }) => size))).toEqual(new Set([12]));
    },
  );
});
