import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import type { WrittenFile } from "../../figure/file/schema.js";
import type { Layout } from "../../src/index.js";
import { usePlayground } from "./panel/driver.js";
import { ANCHORS, oneSided } from "./panel/scenes.js";

const open = usePlayground();

test("a pasted table makes groups and orders, and rows that match nothing are listed", async () => {
  const panel = await open({ problem: oneSided() });
  await panel.openTab("Figure");
  await panel.frame.getByLabel("Terms", { exact: true }).click();
  await panel.keyboard.insertText("Label\tGroup\tOrder\nretina\tCoats\t1\nChoroid\tCoats\t2\nLense\tOptics\t\n");
  await panel.button("Use terms").click();
  await panel.idle();
  await panel.allNotices();
  await panel.frame.getByText("Row 4: “Lense” matches no label, and waits to be placed.").waitFor();
  expect((await panel.apply()).side("right").join()).toContain("Retina,Choroid");
});

test("a table saved as UTF-16 is opened, and a bad one is refused with its row", async () => {
  const panel = await open();
  await panel.openTab("Figure");
  async function openFile(text: string) {
    const chooser = panel.tab.page.waitForEvent("filechooser");
    await panel.frame.getByLabel("Open a file…").click();
    await (
      await chooser
    ).setFiles({ name: "terms.csv", mimeType: "text/csv", buffer: Buffer.from(`\ufeff${text}`, "utf16le") });
  }
  await openFile("label;group;order\nLens;Optics;soon");
  await panel.frame
    .locator(".notice")
    .getByText(/row 2.*soon/i)
    .waitFor();
  expect(await panel.button("Undo").isDisabled()).toBe(true);

  await openFile("label;group\nLens;Optics\nRetina;Optics");
  await panel.frame.getByText("2 of 2 rows matched: 1 group and 0 orders.").waitFor();
  expect((await panel.apply()).side("right").join()).toContain("Retina,Lens");
});

test("the command line solves an exported problem to the layout that Apply draws", async () => {
  const panel = await open();
  await panel.group("Optics", "Lens", "Retina");
  await panel.order("Choroid", "Sclera");
  const figure = await panel.apply();
  await panel.openTab("Figure");
  await panel.button("Export problem file…").click();
  const downloading = panel.tab.page.waitForEvent("download");
  await panel.button("Download").click();
  const download = await downloading;
  const input = await readFile(await download.path(), "utf8");
  expect([download.suggestedFilename(), input]).toEqual([
    "eye.json",
    await panel.frame.getByLabel("Problem file").inputValue(),
  ]);

  const problem: WrittenFile = JSON.parse(input);
  const layout: Layout = JSON.parse(
    execFileSync(process.execPath, ["dist/cli.js", "-", "--json"], { input, encoding: "utf8" }),
  );
  expect([problem.version, layout.labels.length]).toEqual([2, ANCHORS.length]);
  layout.labels.forEach(({ side, box }, at) => {
    const name = problem.figure.terms[at].text;
    expect(figure.side(side)).toContain(name);
    expect(figure.level(name)).toBeCloseTo(box.y + box.height / 2);
  });
});
