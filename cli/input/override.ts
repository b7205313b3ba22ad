// Lays the flags over a figure and its settings.
import { COUNTING } from "../../figure/model/numbers.js";
import { clockwise, inNameOrder, inReadingOrder, renumbered } from "../../figure/plan/numbering.js";
import type { Choices, FigureFile, Reading } from "../../figure/file/figure-file.js";
import type { Figure } from "../../figure/model/figure.js";
import type { Look, Stated, Style } from "../../figure/model/settings.js";
import { isQuiz } from "../../figure/model/uses.js";
import { boundaryBox } from "../../figure/plan/frame.js";
import type { Measure } from "../../figure/text/measure.js";
import { validate } from "../../src/problem/validate.js";
import type { Flags } from "../flags/flags.js";
import { onlyGiven } from "../flags/values.js";
import { legendStyle } from "./legend.js";
import type { Loaded } from "./load.js";

/** The stated boxes hold one kind of callout, in one look. */
function withoutBoxes({ sites, ...stated }: Stated): Stated {
  return { ...stated, sites: sites?.map(({ label, ...site }) => site) };
}

function withoutHeadings({ groups, ...stated }: Stated): Stated {
  return { ...stated, groups: groups?.map(({ heading, ...group }) => group) };
}

function unplaced<Placing extends Choices["arrangement"] | NonNullable<Stated["options"]>>(placing: Placing): Placing {
  const ofLook = [
    "sides",
    "objective",
    "leader",
    "positions",
    "candidates",
    "boundary",
    "rows",
    "rotate",
    "breakPrice",
  ];
  return Object.fromEntries(Object.entries(placing).filter(([name]) => !ofLook.includes(name))) as Placing;
}

/** A look decides where labels stand, so what the file says of that gives way. Pins stay. */
function inLook(file: FigureFile, look: Look): FigureFile {
  const { figure, choices, sizes } = file;
  const { complete, options = {}, ...stated } = withoutBoxes(choices.stated ?? {});
  const { numbered, balloons, ...style } = choices.style;
  // In an export, the rest was worked out for the look that the panel showed.
  const kept = complete
    ? { ...withoutHeadings(stated), options: onlyGiven({ strict: options.strict, page: options.page }) }
    : { ...stated, options: unplaced(options) };
  return {
    ...file,
    figure: complete || sizes.size > 0 ? { ...figure, previous: undefined } : figure,
    choices: {
      ...choices,
      look,
      arrangement: unplaced(choices.arrangement),
      style: isQuiz(choices.style) ? { ...style, numbered } : style,
      stated: { ...kept, literal: false, unstyled: false },
    },
    sizes: new Map(),
  };
}

function choicesWith(choices: Choices, { style, options }: Flags): Choices {
  let { stated = {} } = choices;
  const flips = (name: keyof Style): boolean => name in style && style[name] !== (choices.style[name] ?? false);
  if (flips("numbered") || flips("balloons") || flips("blanks") || flips("onParts")) stated = withoutBoxes(stated);
  if (style.groupMarks && (stated.complete || style.groupMarks !== "headings")) stated = withoutHeadings(stated);
  return {
    ...choices,
    style: { ...choices.style, ...style },
    stated: { ...stated, options: { ...stated.options, ...options } },
  };
}

function figureWith(figure: Figure, { style, background, obstacles }: Flags, { previous }: Loaded): Figure {
  const unwrapped = figure.terms.map((term) => ({ ...term, label: { ...term.label, editable: false } }));
  return {
    ...figure,
    ...(style.wrapWidth === null && { terms: unwrapped }),
    ...(background && background !== "none" && { background }),
    ...(obstacles && { obstacles: [...(figure.obstacles ?? []), ...obstacles] }),
    ...(previous && { previous }),
  };
}

function numberedAnew(figure: Figure, by: Flags["renumber"], sequence = COUNTING): Figure {
  if (by === undefined) return figure;
  const { terms } = figure;
  const orders = {
    round: () => clockwise(terms, ({ anchor }) => anchor.box, boundaryBox(figure)),
    reading: () => inReadingOrder(terms),
    names: () => inNameOrder(terms),
    rows: () => terms,
  };
  const numbers = renumbered(orders[by](), sequence);
  return { ...figure, terms: terms.map((term) => ({ ...term, number: numbers.get(term.key) })) };
}

/** Opens the input as the flags ask for it. */
export function overridden(loaded: Loaded, flags: Flags, look: Look | undefined, measure: Measure): FigureFile {
  const { font } = loaded;
  const type: Reading["type"] = onlyGiven({
    family: font?.family,
    style: font?.style,
    size: flags.fontSize,
    color: flags.color,
  });
  const opened = loaded.open({ measure, type, look, options: flags.options, rewraps: "wrapWidth" in flags.style });
  const file = look === undefined ? opened : inLook(opened, look);
  const styled = { ...flags, style: { ...loaded.style, ...flags.style } };
  const [figure, choices] = [figureWith(file.figure, flags, loaded), choicesWith(file.choices, styled)];
  // Planning reads these before the solver could refuse them. Candidates are checked against sides that a look may give.
  const { candidates, ...options } = choices.stated?.options ?? {};
  validate({ frame: boundaryBox(figure), sites: [], obstacles: figure.obstacles, previous: figure.previous, options });
  const style = { ...choices.style, ...legendStyle(figure, choices.style, flags) };
  return { ...file, figure: numberedAnew(figure, flags.renumber, style.numbering), choices: { ...choices, style } };
}
