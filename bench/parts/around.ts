// The search round the artwork, as the panel uses it: a new layout, a drag, and the thumbnails of the looks.
import { LOOKS } from "../../figure/plan/looks.js";
import { isPlain } from "../../test/support/rules.js";
import { selected, type Arguments } from "../arguments.js";
import { now } from "../clock.js";
import { rivalRow } from "../comparison.js";
import { drag, type Step } from "../drag.js";
import { count, duration, NONE, spread, table } from "../format.js";
import type { Suite } from "../problems/case.js";
import { folderSuites } from "../problems/folder.js";
import { folderSubjects, planIn, subjects, subjectSuites } from "../problems/subjects.js";
import { drawThumbnail, winnerOf } from "../thumbnails.js";
import { sum } from "../../figure/geometry.js";
import { comparison, contests } from "./compare.js";
import { announce, type Section } from "./section.js";
import { warmUp } from "./warm-up.js";

const HEAD = ["Figure", "Labels", "First layout", "Time", "Drag", "Length", "Clashes", "Breaks", "Strikes"];

export function aroundPart(args: Arguments): Section | undefined {
  const offered = args.folder === undefined ? subjectSuites(subjects()) : folderSuites(args.folder).map(withoutPlain);
  const suites = selected(offered, args);
  if (suites.length === 0) return undefined;
  const results = contests(suites, args);
  const all = results.flatMap((result) => result.contests);
  const drags = all.map((contest) => drag(contest, contest.ours.labels));
  const rows = all.map(({ name, problem, ours: { firstMs, ms, seen } }, i) => [
    name,
    count(problem.sites.length),
    duration(firstMs),
    duration(ms),
    dragCell(drags[i]),
    ...[seen?.length, seen?.clashes.length, seen?.breaks, seen?.strikes.length].map(count),
  ]);
  return {
    text: ["## Round the artwork", table(HEAD, rows), comparison(results)].join("\n\n"),
    rows: { rivals: [rivalRow("d3fc-label-layout", all, "d3fc")] },
  };
}

function dragCell(steps: readonly Step[]): string {
  const unsound = steps.filter(({ isSound }) => !isSound).length;
  return spread(steps.map(({ ms }) => ms)) + (unsound > 0 ? `; ${unsound} of ${steps.length} with a clash` : "");
}

function withoutPlain({ name, cases }: Suite): Suite {
  return { name, cases: cases.filter(({ problem }) => !isPlain(problem)) };
}

/** Plans, sketches and draws each figure in every look, one look after another. Then it races them for the best. */
export function looksPart({ only, folder }: Arguments): Section | undefined {
  const figures = (folder === undefined ? subjects() : folderSubjects(folder)).filter(({ name }) =>
    name.includes(only),
  );
  if (figures.length === 0) return undefined;
  warmUp();
  const times = figures.map((subject) => {
    announce(`looks/${subject.name}`);
    return LOOKS.map(({ id }) => {
      const began = now();
      drawThumbnail(planIn(subject, id));
      return now() - began;
    });
  });
  const races = figures.map((subject) => {
    const began = now();
    return [winnerOf(LOOKS.map(({ id }) => planIn(subject, id))) ?? NONE, duration(now() - began)];
  });
  const rows = figures.map(({ name }, i) => [name, ...[...times[i], sum(times[i])].map(duration), ...races[i]]);
  return {
    text: `## Thumbnails\n\n${table(["Figure", ...LOOKS.map(({ name }) => name), "All", "Winner", "Race"], rows)}`,
  };
}
