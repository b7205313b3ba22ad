// Reads a version 2 file.
import * as v from "valibot";
import { listed } from "../../src/explain/wording.js";
import { fieldAt, type FieldPath, ProblemError, shown } from "../../src/problem/error.js";
import type { Box } from "../../src/problem/types.js";
import { plainText } from "../text/runs.js";
import type { Choices, FigureFile, Opener, Reading } from "./figure-file.js";
import { figureOf, retyped, typographyFor } from "./figure.js";
import { faultOf, WRITTEN_FILE, type WrittenFile } from "./schema.js";

type Data = Record<string, unknown>;

function isData(value: unknown): value is Data {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The holder, with defaults under each entry of its lists. Whatever has another shape is left for the schema to refuse. */
function filled(holder: unknown, lists: Record<string, (entry: Data, at: number) => Data>): unknown {
  if (!isData(holder)) return holder;
  const entries = Object.entries(lists).flatMap(([name, fill]): [string, unknown][] => {
    const list = holder[name];
    return Array.isArray(list) ? [[name, list.map((each: unknown, at) => (isData(each) ? fill(each, at) : each))]] : [];
  });
  return { ...holder, ...Object.fromEntries(entries) };
}

/** Spells out what a person may leave out: a key is its text, a group's id its name, and a step may be a bare key. */
function spelledOut(file: Data): Data {
  const rule = { enabled: true, required: false };
  const stepsOf = (steps: unknown): unknown =>
    Array.isArray(steps) ? steps.map((step: unknown) => (typeof step === "string" ? { label: step } : step)) : steps;
  return {
    ...file,
    figure: filled(file.figure, { terms: (term) => ({ key: term.text ?? "", ...term }) }),
    settings: filled(file.settings, {
      groups: (group, at) => ({ ...rule, id: group.name ?? `group-${at}`, name: "", ...group }),
      orders: (order, at) => ({ ...rule, id: `order-${at}`, ...order, steps: stepsOf(order.steps) }),
      pins: (pin) => ({ port: null, ...pin }),
    }),
  };
}

/** The fields that were given and that the schema did not keep. */
function dropped(given: unknown, kept: unknown, path: FieldPath): FieldPath[] {
  if (given === kept) return [];
  if (Array.isArray(given) && Array.isArray(kept))
    return given.flatMap((each, at) => dropped(each, kept[at], [...path, at]));
  if (!isData(given) || !isData(kept)) return [];
  return Object.entries(given).flatMap(([name, each]) =>
    each === undefined || Object.hasOwn(kept, name) ? dropped(each, kept[name], [...path, name]) : [[...path, name]],
  );
}

function distinct(names: string[], pathAt: (at: number) => FieldPath): Set<string> {
  const seen = new Set<string>();
  for (const [at, name] of names.entries()) {
    if (seen.has(name)) throw new ProblemError(pathAt(at), `${shown(name)} is used twice, so one needs another`);
    seen.add(name);
  }
  return seen;
}

/** Planning passes over a rule that names nothing, since layers get deleted. In a file that is a slip of the pen. */
function checkNames(
  { figure }: WrittenFile,
  { groups, orders, pins, waiting = [], shown: ways = [], colors = [] }: Choices,
): void {
  const keys = distinct(
    figure.terms.map(({ key }) => key),
    (at) => ["figure", "terms", at, "key"],
  );
  for (const { key } of waiting) keys.add(key);
  const groupIds = distinct(
    groups.map(({ id }) => id),
    (at) => ["settings", "groups", at, "id"],
  );
  distinct(
    orders.map(({ id }) => id),
    (at) => ["settings", "orders", at, "id"],
  );
  const check = (kind: "term" | "group", name: string, ...path: FieldPath): void => {
    if ((kind === "term" ? keys : groupIds).has(name)) return;
    throw new ProblemError(["settings", ...path], `there is no ${kind} ${shown(name)}`);
  };
  for (const [at, { members }] of groups.entries()) {
    for (const key of members) check("term", key, "groups", at, "members");
  }
  for (const [at, { steps }] of orders.entries()) {
    for (const step of steps) {
      if ("label" in step) check("term", step.label, "orders", at, "steps");
      else check("group", step.group, "orders", at, "steps");
    }
  }
  for (const [at, { label }] of pins.entries()) check("term", label, "pins", at, "label");
  for (const [at, { label }] of colors.entries()) check("term", label, "colors", at, "label");
  for (const [at, { label, as }] of ways.entries()) {
    check("term", label, "shown", at, "label");
    if (as === "span" && figure.terms.some(({ key, moreAnchors }) => key === label && moreAnchors?.length !== 1))
      throw new ProblemError(["settings", "shown", at], `the span ${shown(label)} needs just one point in moreAnchors`);
  }
}

function open({ figure, canvas, sizes = [] }: WrittenFile, choices: Choices, { type, rewraps }: Reading): FigureFile {
  // A flag overrules the type that the file chooses.
  const { type: own } = choices.style;
  const chosen =
    own &&
    Object.fromEntries(Object.entries(own).map(([name, value]) => [name, type?.[name as keyof typeof own] ?? value]));
  const style = { ...choices.style, ...(chosen && { type: chosen }) };
  const typography = retyped(retyped(typographyFor(figure.typography ?? {}, figure.boundary), own), type);
  // A size holds for the words and the type that were measured, and for no others.
  const isRetyped = type?.size !== undefined || type?.family !== undefined;
  const known = new Map(sizes.map(({ id, ...size }) => [id, size]));
  const letters = (text: string): string => text.replace(/[\s\u00ad\u200b-]/g, "");
  const terms = figure.terms.map((term) => {
    const lines = known.get(term.key)?.lines;
    if (!isRetyped && !rewraps && (!lines || letters(lines.join("")) === letters(term.text + plainText(term.detail))))
      return term;
    known.delete(term.key);
    return { ...term, label: { ...term.label, size: null, editable: true } };
  });
  return {
    figure: figureOf({ ...figure, typography, terms }),
    choices: { ...choices, style },
    canvas,
    sizes: isRetyped ? new Map() : known,
  };
}

/** `frame` overrules the figure's boundary. */
export function parseVersion2(value: Data, frame: Box | undefined): { open: Opener; notices: string[] } {
  const given = spelledOut(value);
  const parsed = v.safeParse(WRITTEN_FILE, given, { abortEarly: true });
  if (!parsed.success) throw faultOf(parsed.issues[0]);
  const { figure, settings } = parsed.output;
  const file = { ...parsed.output, figure: { ...figure, boundary: frame ?? figure.boundary } };
  const choices: Choices = { groups: [], orders: [], pins: [], arrangement: {}, style: {}, ...settings };
  checkNames(file, choices);
  return {
    open: (reading) => open(file, choices, reading),
    notices: unknownNotices(dropped(given, parsed.output, []).map(fieldAt)),
  };
}

export function unknownNotices(fields: string[]): string[] {
  const rest = fields.length > 1 ? "are not known fields, and are" : "is not a known field, and is";
  return fields.length > 0 ? [`${listed(fields, (field) => `"${field}"`)} ${rest} ignored.`] : [];
}
