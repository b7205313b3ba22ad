import { expect, it } from "vitest";
import { commandOn, FRAME } from "./command.js";

const file = (label) => ({
  version: 2,
  figure: { boundary: FRAME, terms: ["Liver", "Spleen"].map((text, at) => ({ text, anchor: [40 + 90 * at, 50] })) },
  settings: { style: { type: { size: 9, color: "#003366" } }, colors: [{ label, color: "#cc0000" }] },
});

it("draws a file's type and one label's colour, and lets a flag overrule the size", async () => {
  const { stdout } = await commandOn(file("Liver"));
  expect(stdout).toContain("font-size:9px");
  expect(stdout).toMatch(/<text[^>]*fill:#cc0000[^>]*>Liver/);
  for (const color of ["#cc0000", "#003366"]) expect(stdout).toContain(`stroke:${color}`);
  expect((await commandOn(file("Liver"), "--font-size", "14")).stdout).toContain("font-size:14px");
});

it("names a colour whose term is not there", async () => {
  expect((await commandOn(file("Lung"))).stderr).toMatch(/colors.*no term "Lung"/);
});
