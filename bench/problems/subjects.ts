// Figures as the panel opens them, each with the look that suits it.
import fs from "node:fs";
import path from "node:path";
import type { Figure } from "../../figure/model/figure.js";
import { settingsOf } from "../../figure/file/settings.js";
import { migrate } from "../../figure/file/version-1/migrate.js";
import type { FramedFile } from "../../figure/file/version-1/read.js";
import type { Look, Settings } from "../../figure/model/settings.js";
import { withLook } from "../../figure/plan/looks.js";
import { planFigure, requestOf, type Plan } from "../../figure/plan/plan.js";
import type { Measure } from "../../figure/text/measure.js";
import italy from "../../playground/samples/italy.json";
import { SAMPLE } from "../../plugin/sample/index.js";
import type { Sample } from "../../plugin/sample/types.js";
import type { Problem } from "../../src/index.js";
import { board, drawing, screen } from "./artwork.js";
import type { Case, Suite } from "./case.js";
import { FONT_SIZE, LETTER_WIDTH } from "./random.js";

export interface Subject {
  suite: string;
  name: string;
  look: Look;
  figure: Figure;
  settings: Settings;
}

const SIZES = [12, 24, 45];

const measure: Measure = (line, { size }) => line.length * LETTER_WIDTH * size;

export function subjects(): Subject[] {
  return [
    ...SIZES.map((size) => subjectOf("drawings", `drawing-${size}`, "outline", drawing(size, 0, 600))),
    ...SIZES.map((size) => subjectOf("screens", `screen-${size}`, "all-round", screen(size))),
    ...SIZES.map((size) => subjectOf("boards", `board-${size}`, "pinout", board(size))),
    ...[SAMPLE, italy].map((sample) => subjectOf("samples", sample.id, "all-round", fileOf(sample))),
  ];
}

/** A figure for each `.json` problem file in the folder, with its outline and obstacles but without its picture. */
export function folderSubjects(folder: string): Subject[] {
  const files = fs.readdirSync(folder).filter((file) => file.endsWith(".json"));
  if (files.length === 0) throw new Error(`${folder} holds no .json file.`);
  return files.sort().map((file) => {
    const given = JSON.parse(fs.readFileSync(path.join(folder, file), "utf8")) as FramedFile;
    return subjectOf(path.basename(folder), path.basename(file, ".json"), "columns", given);
  });
}

export function planIn({ figure, settings }: Subject, look: Look): Plan {
  return planFigure(figure, withLook(figure, settings, look), measure);
}

/** The problems that the panel would solve for the subjects. */
export function subjectSuites(all: readonly Subject[]): Suite[] {
  return [...new Set(all.map(({ suite }) => suite))].map((name) => ({
    name,
    cases: all.filter(({ suite }) => suite === name).map(caseOf),
  }));
}

/** The problem that the panel would solve for a drawing with so many labels. */
export function drawingIn(look: Look, labels: number): Case {
  return caseOf(subjectOf("drawings", `drawing-${labels}`, look, drawing(labels, 0, 600)));
}

function caseOf(subject: Subject): Case {
  const { problem, ...request } = requestOf(planIn(subject, subject.look));
  return { name: subject.name, problem, request };
}

function subjectOf(suite: string, name: string, look: Look, given: Problem | FramedFile): Subject {
  // Without their sizes, the labels are measured and wrapped as the look sees fit.
  const sites = given.sites.map((site) => ({ ...site, label: { text: site.label.text } }));
  const file = { fontSize: FONT_SIZE, ...given, sites, groups: [...(given.groups ?? [])], look };
  const { figure, choices } = migrate(file, { measure });
  // The panel states nothing to the solver.
  const { stated, ...settings } = settingsOf(figure, {
    ...choices,
    look: undefined,
    stated: { options: given.options },
  });
  return { suite, name, look, figure, settings: { ...settings, look } };
}

function fileOf({ width, height, fontSize, anchors, groups, orders }: Sample): FramedFile {
  return {
    frame: { x: 0, y: 0, width, height },
    fontSize,
    sites: anchors.map(({ id, x, y, text }) => ({ id, x, y, label: { text } })),
    groups: groups.map(({ name, members }) => ({ name, sites: members })),
    orders: orders.map((sequence) => ({ sequence })),
  };
}
