// Hand edits mixed with Apply, Update, Remove, copying and deleting. The document is checked after every step.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { LayerView } from "../../playground/stand-in/index.js";
import { near } from "./support/checks.js";
import type { Changes } from "./support/panel.js";
import { artwork, box, dots, frame, group, text, texts } from "./support/specs.js";
import { BOTH_WAYS, studio, type Studio } from "./support/studio.js";

const BOLD = { ranges: [{ start: 0, end: 3, fontName: { family: "Inter", style: "Bold" } }] };

const FIGURES = [
  [artwork(), ...dots(), group("Names", texts(BOLD))],
  [artwork(), ...texts()],
  [
    text("Sign in", 24, 20, { fontSize: 24 }),
    text("Email", 24, 80),
    box("Field", 24, 100, 300, 40),
    box("Button", 24, 200, 300, 40),
    text("Go", 168, 212),
  ],
];

const STYLES: Changes[] = [
  {},
  { style: { numbered: true } },
  { style: { numbered: false, halo: true, wrapWidth: 40 } },
];

const pick = <Value>(values: readonly Value[], n: number): Value | undefined => values[n % values.length];

/** One figure, and what the user is owed. */
class Stage {
  /** Words that the user wrote, and has neither deleted nor typed over. */
  readonly words: Set<string>;
  /** Words that went with the group of labels, and that the next write must bring back. */
  owed = new Set<string>();
  /** Words typed since the last Apply. No record has them, so they go with their layer. */
  readonly unsaved = new Set<string>();
  private typed = 0;

  constructor(
    readonly s: Studio,
    public figure: FrameNode,
  ) {
    this.words = new Set(figure.findAllWithCriteria({ types: ["TEXT"] }).map(({ characters }) => characters));
  }

  inFolder(name: string): LayerView[] {
    return this.s.editor.layers().filter(({ ancestors }) => ancestors.at(-1) === name);
  }

  newWords() {
    const words = `Note ${++this.typed}`;
    this.words.add(words);
    return words;
  }

  async write(command: string, changesFor: (keys: string[]) => Changes = () => ({})) {
    const panel = await this.s.open([this.figure], command);
    if (this.s.editor.running && panel.last("reading").state === "open" && panel.figure.items.length > 0) {
      await panel.apply(changesFor(panel.figure.items.map(({ key }) => key)));
    }
    this.s.editor.close();
    this.owed.clear();
    this.unsaved.clear();
  }

  /** The layers that leave the page are owed, but for words that were never stored. */
  lose(act: () => void) {
    const before = this.s.editor.layers().map(({ characters }) => characters);
    act();
    const after = new Set(this.s.editor.layers().map(({ characters }) => characters));
    for (const words of before) {
      if (words === undefined || after.has(words)) continue;
      if (this.unsaved.has(words)) this.words.delete(words);
      else this.owed.add(words);
    }
  }
}

const STEPS: Record<string, (stage: Stage, n: number) => unknown> = {
  apply: (stage, n) => stage.write("", () => pick(STYLES, n)!),
  update: (stage) => stage.write("update"),
  remove: (stage) => stage.write("remove"),
  "add and delete in the panel": (stage, n) =>
    stage.write("", (keys) => {
      const added = {
        key: `key ${stage.words.size} ${n} ${keys.length}`,
        text: stage.newWords(),
        point: [40 + 9 * n, 280] as [number, number],
      };
      const own = stage.inFolder("Labels").length > 0 && keys.length > 2 && keys.find((key) => !key.startsWith("key"));
      const label = own ? stage.s.editor.layers().find(({ id }) => id === own) : undefined;
      return { edits: { added: [added], deleted: label?.type === "ELLIPSE" ? [label.id] : [] } };
    }),
  "drag a label": (stage, n) => {
    const label = pick(stage.inFolder("Labels"), n);
    if (label) stage.s.user.drag([label], n - 15, 3 * n);
  },
  "bend a leader": ({ s }, n) => {
    const leader = pick(s.leaders(), n);
    if (!leader) return;
    const { vertices, segments } = (s.editor.figma.currentPage.findOne(({ id }) => id === leader.id) as VectorNode)
      .vectorNetwork;
    s.user.set(leader, {
      vectorNetwork: { vertices, segments: segments.map((one) => ({ ...one, tangentStart: { x: 0, y: -9 } })) },
    });
  },
  "type over a label": (stage, n) => {
    const label = pick(stage.inFolder("Labels"), n);
    if (!label) return;
    const isOnlyOne = stage.s.editor.layers().filter(({ characters }) => characters === label.characters).length === 1;
    if (isOnlyOne) stage.words.delete(label.characters!);
    const words = stage.newWords();
    stage.unsaved.add(words);
    stage.s.user.type(label, words);
  },
  "delete an anchor": ({ s, figure }, n) => {
    const anchor = pick(
      figure.children.filter(({ name }) => /^(Ellipse|Field|Button)/.test(name)),
      n,
    );
    if (anchor) s.user.delete([anchor]);
  },
  "delete the labels": (stage) => {
    const root = stage.s.editor.layers().find(({ name }) => name === "Eye labels");
    if (root) return stage.lose(() => stage.s.user.delete([root]));
  },
  "move the frame": ({ s, figure }, n) => s.user.drag([figure], 10 * n, -n),
  "cut or copy to a new page": (stage, n) => {
    const { s, figure } = stage;
    if (!figure.getSharedPluginData("boundarylabels", "record")) return;
    // Plain text that lies loose on the old page stays there, in the user's hands.
    const loose = s.editor.layers().filter(({ type, ancestors }) => type === "TEXT" && ancestors.length === 0);
    for (const { characters } of loose) stage.words.delete(characters!);
    return stage.lose(() => {
      [stage.figure] = s.user.paste([figure], s.user.addPage("Next")) as FrameNode[];
      if (n % 2 === 0) s.user.delete([figure]);
    });
  },
};

/** Where the frame's own drawing stands in it. Labels are no part of that, but a design's text is. */
function artworkOf({ s, figure }: Stage, isDesign: boolean) {
  const own = s.editor
    .layers()
    .filter(
      ({ parent, type, name }) =>
        parent === figure.id && (type === "TEXT" ? isDesign && !name.startsWith("Note") : type !== "GROUP"),
    );
  return own.map(({ name, box, visible }) => ({
    name,
    visible,
    box: { ...box, x: box.x - figure.x, y: box.y - figure.y },
  }));
}

describe.each(BOTH_WAYS)("in any run of edits, with the unverified facts $way", ({ facts }) => {
  it("no text that the user wrote disappears, and no layer of the artwork moves", async () => {
    const step = fc.tuple(fc.constantFrom("apply", "update", ...Object.keys(STEPS)), fc.nat(30));
    const runs = fc.sample(fc.array(step, { minLength: 8, maxLength: 12 }), {
      seed: facts.vectorsRefit ? 11 : 12,
      numRuns: 9 * Number(process.env.THOROUGH ?? 1),
    });
    for (const [run, steps] of runs.entries()) {
      const s = studio({ facts: { ...facts, copiesKeepPluginData: true, absentIdsThrow: run % 2 === 0 } });
      const isDesign = run % 3 === 2;
      const stage = new Stage(s, s.user.add(frame(FIGURES[run % 3], { clipsContent: run % 2 === 0 })));
      const story = [`figure ${run}`];
      for (const [name, n] of [["apply", 0] as const, ...steps, ["remove", 0] as const]) {
        story.push(`${name} ${n}`);
        const before = artworkOf(stage, isDesign);
        await STEPS[name](stage, n);
        if (name !== "delete an anchor") expect(artworkOf(stage, isDesign), story.join("; ")).toEqual(near(before));
        const shown = new Set(s.editor.layers().flatMap(({ characters, visible }) => (visible ? [characters] : [])));
        expect(
          [...stage.words].filter((words) => !shown.has(words) && !stage.owed.has(words)),
          story.join("; "),
        ).toEqual([]);
      }
      expect(s.leaders(), story.join("; ")).toEqual([]);
      s.editor.close();
    }
  });
});
