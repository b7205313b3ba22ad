import fc from "fast-check";
import { DEFAULT_SETTINGS } from "../../figure/model/settings.js";
import { solve } from "../../src/index.js";
import { drawFigure } from "../../figure/draw/drawing.js";
import { layOut } from "../../figure/plan/lay-out.js";
import { withLook } from "../../figure/plan/looks.js";
import { planFigure, requestOf } from "../../figure/plan/plan.js";
import { byRole } from "./by-role.js";

/** Every letter is half as wide as the text is large. */
export const measure = (line, typography) => ([...line].length * typography.size) / 2;

export function term(key, x, y, { text = key, size = 12, color = "#222222", anchor = {}, label = {}, path = [] } = {}) {
  const typography = { family: "Inter", style: "Regular", size, lineHeight: size * 1.25, color };
  const lines = text.split("\n");
  const width = Math.max(...lines.map((line) => measure(line, typography)));
  return {
    key,
    text,
    anchor: { kind: "marker", box: { x: x - 2, y: y - 2, width: 4, height: 4 }, layer: null, color: null, ...anchor },
    label: {
      kind: "text",
      layer: null,
      size: { width, height: lines.length * typography.lineHeight },
      typography,
      editable: true,
      ...label,
    },
    path,
    layerOrder: 0,
  };
}

export function point(key, x, y) {
  return term(key, x, y, { anchor: { kind: "point", box: { x, y, width: 0, height: 0 } } });
}

export function control(key, box) {
  return term(key, 0, 0, { anchor: { kind: "layer", box } });
}

export function figure(terms, { width = 400, height = 300, background = "#ffffff" } = {}) {
  return { id: "figure", revision: "1", boundary: { id: "frame", name: "Frame", width, height }, background, terms };
}

export function group(id, members, more = {}) {
  return { id, name: id, members: [...members], enabled: true, required: false, ...more };
}

export function settings({ arrangement = {}, style = {}, ...rest } = {}) {
  return {
    ...DEFAULT_SETTINGS,
    ...rest,
    arrangement: { ...DEFAULT_SETTINGS.arrangement, ...arrangement },
    style: { ...DEFAULT_SETTINGS.style, ...style },
  };
}

/** The whole way from a figure to its drawing, through the real solver. */
export function label(subject, choices = {}, sizes = undefined) {
  const plan = planFigure(subject, settings(choices), measure, sizes);
  const layout = solve(plan.problem);
  const marks = drawFigure(plan, layout);
  return { plan, layout, marks, drawing: byRole(marks) };
}

/** The same in a look, as the panel goes about it. `later` is what the user changes once it is chosen. */
export function inLook(subject, look, choices = {}, later = {}) {
  const chosen = withLook(subject, settings(choices), look);
  const plan = planFigure(subject, { ...chosen, style: { ...chosen.style, ...later.style } }, measure);
  const { layout } = layOut(requestOf(plan));
  const marks = drawFigure(plan, layout);
  return { plan, layout, marks, drawing: byRole(marks) };
}

export function byKey(marks, key) {
  return marks.find((mark) => mark.key === key);
}

const words = fc.array(fc.constantFrom("Os", "Ulna", "Radius", "Metacarpus", "of"), { minLength: 1, maxLength: 3 });
const texts = fc.array(words, { minLength: 1, maxLength: 2 }).map((lines) => lines.map((l) => l.join(" ")).join("\n"));
const coordinate = (limit) => fc.integer({ min: 0, max: limit * 10 }).map((tenths) => tenths / 10);

/** Small figures with mixed labels, and groups that nest, overlap and break as they happen to. */
export const figures = fc
  .array(fc.tuple(coordinate(400), coordinate(300), texts), { minLength: 1, maxLength: 8 })
  .map((sites) => figure(sites.map(([x, y, text], at) => term(`k${at}`, x, y, { text }))))
  .chain((subject) => {
    const members = fc.subarray(subject.terms.map(({ key }) => key));
    const name = fc.constantFrom("", "Arm", "Bones of the upper limb");
    const groups = fc
      .array(fc.tuple(members, name), { maxLength: 4 })
      .map((list) => list.map(([keys, name], at) => group(`g${at}`, keys, { name })));
    return fc.record({ subject: fc.constant(subject), groups });
  });

export const sideChoices = fc.constantFrom("left", "right", "top", "bottom", "left-right", "top-bottom");
