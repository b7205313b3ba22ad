import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { Snapshot } from "../../playground/stand-in/inspect.js";
import { eventually, type Panel, usePlayground } from "./panel/driver.js";

const open = usePlayground();

const BONES = [
  ["Parietal", "Os parietale", "Scheitelbein", 414, 109],
  ["Frontal", "Os frontale", "Stirnbein", 195, 129],
  ["Sphenoid", "Os sphenoidale", "Keilbein", 230, 205],
  ["Nasal", "Os nasale", "Nasenbein", 139, 231],
  ["Zygomatic", "Os zygomaticum", "Jochbein", 202, 285],
  ["Occipital", "Os occipitale", "Hinterhauptbein", 480, 260],
  ["Maxilla", "Maxilla", "Oberkiefer", 165, 320],
  ["Mandible", "Mandibula", "Unterkiefer", 215, 410],
] as const;

const SKULL = "../shared/atlas/skull.svg";
const STAND_IN = `<svg xmlns="http://www.w3.org/2000/svg" width="599" height="466" fill="#e6d8b8">
  <ellipse cx="320" cy="190" rx="195" ry="145"/><rect x="130" y="200" width="170" height="240" rx="50"/></svg>`;

const textsIn = (layer: Snapshot): Snapshot[] => (layer.type === "TEXT" ? [layer] : layer.children.flatMap(textsIn));

/** As Excel copies cells: text with tabs, and HTML that styles them by class. */
async function pasteCells({ frame, idle }: Panel) {
  const rows = [["English", "Latin", "German"], ...BONES.map((bone) => bone.slice(0, 3))];
  const cells = rows.map(([name, latin, german]) => `<tr><td>${name}<td class=xl65>${latin}<td>${german}`);
  const html = `<style><!--td {font-style:normal} .xl65 {font-style:italic}--></style><table>${cells.join("\n")}</table>`;
  await frame.evaluate(
    ([text, html]) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      clipboardData.setData("text/html", html);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    },
    [rows.map((row) => row.join("\t")).join("\r\n"), html],
  );
  await idle();
}

test("one pasted table makes a skull with English names and italic Latin in 8 pt, and its German edition", async () => {
  const panel = await open({ artwork: existsSync(SKULL) ? readFileSync(SKULL, "utf8") : STAND_IN, name: "Skull" });
  await pasteCells(panel);
  for (const role of ["English: Name", "Latin: Detail", "German: Keep"]) await panel.button(role).waitFor();
  for (const [name, , , x, y] of BONES) {
    await eventually(() => panel.frame.locator(".prompt strong").innerText()).toBe(name);
    await panel.mouse.click(...(await panel.inPreview(x, y)));
  }
  await panel.idle();
  await panel.openTab("Style");
  await panel.type("Size", "8");

  async function expectEdition(language: 0 | 2) {
    (await panel.apply("Skull")).expectSound(BONES.length);
    const texts = textsIn(await panel.tab.snapshot());
    expect(texts.map(({ characters }) => characters).sort()).toEqual(
      BONES.map((bone) => `${bone[language]}\n${bone[1]}`).sort(),
    );
    for (const { characters, characterStyles } of texts) {
      const end = characters!.indexOf("\n");
      const [name, latin] = [characterStyles!.slice(0, end), characterStyles!.slice(end + 1)];
      expect(new Set(name.map(({ fontName, fontSize }) => `${fontName.style} ${fontSize}`))).toEqual(
        new Set(["Regular 8"]),
      );
      expect(new Set(latin.map(({ fontName }) => fontName.style))).toEqual(new Set(["Italic"]));
    }
  }
  await expectEdition(0);

  await pasteCells(panel);
  await panel.choose("German", "Translation");
  await expectEdition(2);

  await panel.openTab("Figure");
  const copied = await panel.frame.evaluateHandle(() => {
    const clipboard = { text: "" };
    addEventListener("copy", ({ clipboardData }) => (clipboard.text = clipboardData!.getData("text/plain")));
    return clipboard;
  });
  await panel.choose("Copy as table", "Terms for a spreadsheet");
  expect(await copied.evaluate(({ text }) => text)).toContain("Stirnbein\t\t\t\t<i>Os frontale</i>\tStirnbein\r\n");
});
