import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { placedLabels } from "./support/checks.js";
import type { Panel } from "./support/panel.js";
import { artwork, dot, dots, frame, group, text, texts } from "./support/specs.js";
import { studio, type Studio } from "./support/studio.js";

interface Stage {
  s: Studio;
  panel: Panel;
  figure: FrameNode;
  /** The user's text layers that the user has not deleted. */
  typed: Set<string>;
}

const pick = <Value>(values: Value[], n: number) => values[n % values.length];
const term = ({ panel }: Stage, n: number) => pick(panel.figure.terms, n);
const STYLES = [{ numbered: true }, { numbered: false, halo: true }, { tip: "arrow", wrapWidth: 40 }, {}] as const;

const STEPS: Record<string, (stage: Stage, n: number) => unknown> = {
  apply: ({ panel }, n) => panel.apply({ style: pick([...STYLES], n) }),
  remove: ({ panel }) => panel.send("remove", null),
  clip: ({ s, figure }) => s.user.set(figure, { clipsContent: !figure.clipsContent }),
  turn: ({ s, figure }, n) => s.user.set(figure, { rotation: 10 * n, x: n }),
  "pair again": (stage, n) => {
    const [anchor, label] = [term(stage, n).anchor.layer, term(stage, n >> 2).label];
    const text = label.kind === "text" ? label.layer!.id : null;
    return anchor && stage.panel.send("pair", { anchor: anchor.id, text: n % 5 === 0 ? null : text });
  },
  "delete an anchor": (stage, n) => {
    const { layer } = term(stage, n).anchor;
    if (layer && stage.panel.figure.terms.length > 2) stage.s.user.delete([layer]);
  },
  "delete a label": (stage, n) => {
    const { layer } = term(stage, n).label;
    if (!layer || stage.panel.figure.terms.length <= 2) return;
    stage.typed.delete(layer.id);
    stage.s.user.delete([layer]);
  },
  add: async ({ s, figure, typed }, n) => {
    for (const spec of [dot("Ellipse 9", 20 + 9 * n, 270), text(`New ${n}`, 28 + 9 * n, 263)].slice(n % 2)) {
      const node = s.user.add(spec, figure);
      if (node.type === "TEXT") typed.add(node.id);
      s.user.select([node]);
      await s.settle();
    }
  },
};

describe("after any run of edits", () => {
  it("an Apply leaves one leader for each label, and Remove labels leaves just the user's own layers", async () => {
    const step = fc.tuple(fc.constantFrom("apply", ...Object.keys(STEPS)), fc.nat(30));
    for (const steps of fc.sample(fc.array(step, { minLength: 8, maxLength: 14 }), { seed: 4, numRuns: 20 })) {
      const s = studio();
      const figure = s.user.add<FrameNode>(frame([artwork(), ...dots(), group("Names", texts())]));
      const typed = new Set(figure.findAllWithCriteria({ types: ["TEXT"] }).map(({ id }) => id));
      const panel = await s.open([figure]);
      for (const [name, n] of steps) {
        await STEPS[name]({ s, panel, figure, typed }, n);
        await s.settle();
      }
      const story = steps.join("; ");
      await panel.apply();
      const { length } = panel.figure.terms;
      expect([placedLabels(s).length, s.leaders().length], story).toEqual([length, length]);

      await panel.send("remove", null);
      const layers = s.editor.layers();
      expect(new Set(layers.filter(({ type }) => type === "TEXT").map(({ id }) => id)), story).toEqual(typed);
      const names = layers.filter(({ type }) => type !== "TEXT").map(({ name }) => name);
      expect(
        names.filter((name) => !/^(Eye|Drawing|Names|Ellipse \d)$/.test(name)),
        story,
      ).toEqual([]);
      expect(
        layers.filter(({ name, ancestors }) => name !== "Eye" && ancestors[0] !== "Eye"),
        story,
      ).toEqual([]);
      const entries = [figure, ...figure.findAll()].flatMap((node) => node.getSharedPluginDataKeys("boundarylabels"));
      expect(entries, story).toEqual([]);
      s.editor.close();
    }
  });
});
