import { describe, expect, it } from "vitest";
import { HELP } from "../../cli/help.js";
import { solve } from "../../src/index.js";
import { command, commandOn, layoutOf, PROBLEM } from "./command.js";

/** The command line leaves out the terms of the cost. */
const solved = (problem) => ({ ...solve(problem), terms: undefined });

describe("flags", () => {
  it.each([
    ["--sides left", { sides: ["left"] }],
    ["--sides top,bottom", { sides: ["top", "bottom"] }],
    ["--sides all", { sides: ["left", "right", "top", "bottom"] }],
    ["--leader angled", { leader: "angled" }],
    ["--sides top --rows 2", { sides: ["top"], rows: 2 }],
    ["--sides top --rotate", { sides: ["top"], rotate: true }],
    ["--page 0,45,400,200", { page: { x: 0, y: 45, width: 400, height: 200 } }],
    ["--objective bends", { objective: "bends" }],
    ["--leader straight", { leader: "straight" }],
    ["--gap 9.5", { gap: 9.5 }],
    ["--clearance 20", { clearance: 20 }],
    ["--margin 0", { margin: 0 }],
    ["--overhang 5", { overhang: 5 }],
    ["--candidates right=10,50,90", { candidates: { right: [10, 50, 90] } }],
  ])("%s sets its option", async (flags, options) => {
    expect(await layoutOf(PROBLEM, ...flags.split(" "))).toEqual(solved({ ...PROBLEM, options }));
  });

  it("--obstacle adds to the problem, and --break-price lets a rule give way", async () => {
    const obstacles = [{ x: 210, y: 30, width: 80, height: 20 }];
    expect(await layoutOf(PROBLEM, "--obstacle", "210,30,80,20")).toEqual(solved({ ...PROBLEM, obstacles }));
    const reversed = { ...PROBLEM, orders: [["c", "a"]] };
    const breaksOf = async (...flags) => (await layoutOf(reversed, ...flags)).breaks;
    expect([await breaksOf(), await breaksOf("--break-price", "1")]).toEqual([0, 1]);
  });

  it("override the file's options one by one", async () => {
    const cycle = { ...PROBLEM, orders: [{ sequence: ["a", "b"] }, { sequence: ["b", "a"] }] };
    const options = { strict: true, overhang: 0, margin: 3, candidates: { right: [10, 50, 90] } };
    const layout = await layoutOf({ ...cycle, options }, "--no-strict", "--overhang=auto", "--candidates=none");
    expect(layout).toEqual(solved({ ...cycle, options: { margin: 3 } }));
  });

  it.each([
    ["--gap wide", '--gap needs a number, not "wide"'],
    ["--gap=", "--gap needs a number"],
    ["--gap=-1", "--gap: must be a number from 0"],
    ["--sides up", '--sides: must be one of "left"'],
    ["--leader zigzag", "--leader: must be one of"],
    ["--candidates 1,2", "--candidates must be like right=20,60,100"],
    ["--strict --no-strict", "Choose one"],
    ["--rows 0", "--rows: must be a whole number"],
    ["--break-price=-1", "--break-price: must be"],
    ["--look pretty", "--look must be one of auto, columns"],
    ["--unit yards", "--unit must be the number of pixels in one unit"],
    ["--headings --brackets", "Choose one"],
    ["--scale 2", "--scale is for an output named .png"],
    ["--previous package.json", "--previous needs a layout"],
    ["--frame 100", "--frame must be WIDTHxHEIGHT"],
    ["--font-size 0", "--font-size must be above 0"],
    ["--color 1e1e1e", "--color must be a colour"],
    ["--encoding ansi", '--encoding "ansi" is unknown'],
    ["-o figure.eps", "cannot be named figure.eps"],
    ["--colour red", "Unknown option '--colour'. See boundary-labels --help."],
    ["second.json", "Name one problem file or table, not 2"],
  ])("%s is refused", async (flags, message) => {
    const result = await commandOn(PROBLEM, ...flags.split(" "));
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  it("--help goes to standard output; no file at all is bad input", async () => {
    expect(await command("--help")).toEqual({ status: 0, stdout: HELP, stderr: "" });
    expect(await command()).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining("--help") });
  });
});
