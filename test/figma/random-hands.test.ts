// Hand edits mixed with Apply, Update, Remove, copying and deleting. The document is checked after every step.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { LayerSpec, LayerView } from "../../playground/stand-in/index.js";
import { near } from "./support/checks.js";
import type { Changes } from "./support/panel.js";
import { artwork, box, dots, frame, group, MISSING_FONT, PARTS, text, texts } from "./support/specs.js";
import { BOTH_WAYS, studio, type Studio } from "./support/studio.js";

const BOLD = { ranges: [{ start: 0, end: 3, fontName: { family: "Inter", style: "Bold" } }] };

function callout([name, x, y]: (typeof PARTS)[0], at: number): LayerSpec[] {
  const data = `M ${14 + 6 * name.length} ${37 + 55 * at} L ${x + 40} ${y}`;
  return [
    text(name, 10, 30 + 55 * at, BOLD),
    { type: "VECTOR", name: "Line", vectorPaths: [{ windingRule: "NONE", data }] },
  ];
}

const FIGURES = {
  dots: [artwork(), ...dots(), group("Names", texts(BOLD))],
  typed: [artwork(), ...texts(BOLD)],
  design: [
    text("Sign in", 24, 20, { fontSize: 24 }),
    text("Email", 24, 80),
    box("Field", 24, 100, 300, 40),
    box("Button", 24, 200, 300, 40),
    text("Go", 168, 212),
  ],
  leaders: [box("Drawing", 95, 10, 290, 280), ...PARTS.flatMap(callout)],
};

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
  readonly owed = new Set<string>();
  /** Words typed since the last Apply. No record has them, so they go with their layer. */
  readonly unsaved = new Set<string>();
  /** Words that begin in bold. */
  readonly bold: Set<string>;
  /** The names of the layers that must never move. */
  private readonly fixed: Set<string>;
  private typed = 0;

  constructor(
    readonly s: Studio,
    public figure: FrameNode,
    isDesign: boolean,
  ) {
    this.words = new Set(this.texts.map(({ characters }) => characters));
    this.bold = new Set(isDesign ? [] : this.words);
    const fixed = figure.findAll(({ type }) => (type === "TEXT" ? isDesign : type !== "GROUP"));
    this.fixed = new Set([figure, ...fixed].map(({ name }) => name));
  }

  get texts() {
    return this.s.editor.figma.currentPage.findAllWithCriteria({ types: ["TEXT"] });
  }

  get root() {
    return this.s.editor.layers().find(({ name }) => name === "Eye labels");
  }

  /** The frame, with its labels if they stand beside it and are wanted. */
  whole(withLabels: boolean) {
    const { root, figure } = this;
    return withLabels && root && root.parent === figure.parent?.id ? [figure, root] : [figure];
  }

  inFolder(name: string): LayerView[] {
    return this.s.editor.layers().filter(({ ancestors }) => ancestors.at(-1) === name);
  }

  newWords() {
    const words = `Note ${++this.typed}`;
    this.words.add(words);
    return words;
  }

  /** Runs the plugin, which must move no layer of the artwork. */
  async run(command: string, figure: SceneNode, changesFor: (keys: string[]) => Changes = () => ({})) {
    const places = () => this.s.editor.layers().map(({ id, name, box, ancestors }) => ({ id, name, box, ancestors }));
    const before = places().filter(
      ({ name, ancestors }) => this.fixed.has(name) && ancestors.join() === (name === "Eye" ? "" : "Eye"),
    );
    const panel = await this.s.open([figure], command);
    if (this.s.editor.running && panel.last("reading").state === "open" && panel.figure.items.length > 0) {
      await panel.apply(changesFor(panel.figure.items.map(({ key }) => key)));
    }
    this.s.editor.close();
    expect(places().filter(({ id }) => before.some((layer) => layer.id === id))).toEqual(near(before));
  }

  async write(command: string, changesFor?: (keys: string[]) => Changes) {
    await this.run(command, this.figure, changesFor);
    this.owed.clear();
    this.unsaved.clear();
  }

  /** The layers that leave the page are owed, but for words that were never stored. */
  lose(act: () => void) {
    const before = this.texts.map(({ characters }) => characters);
    act();
    const after = new Set(this.texts.map(({ characters }) => characters));
    for (const words of before.filter((words) => !after.has(words))) {
      if (this.unsaved.has(words)) this.words.delete(words);
      else this.owed.add(words);
    }
  }

  expectWords() {
    const shown = this.texts.filter(({ visible }) => visible);
    const isShown = (words: string) =>
      shown.some(
        (node) =>
          node.characters === words &&
          (!this.bold.has(words) || (node.getRangeFontName(0, 3) as FontName).style === "Bold"),
      );
    expect([...this.words].filter((words) => !isShown(words) && !this.owed.has(words))).toEqual([]);
  }
}

const STEPS: Record<string, (stage: Stage, n: number) => unknown> = {
  apply: (stage, n) => stage.write("", () => pick(STYLES, n)!),
  update: (stage) => stage.write("update"),
  remove: (stage) => stage.write("remove"),
  "write and undo": async (stage, n) => {
    const { editor, user } = stage.s;
    const [before, steps] = [editor.snapshot(), editor.undoSteps];
    await stage.run(n % 2 === 0 ? "update" : "remove", stage.figure);
    if (editor.undoSteps > steps) user.undo();
    expect(editor.snapshot()).toEqual(before);
  },
  "add and delete in the panel": (stage, n) =>
    stage.write("", (keys) => {
      const words = stage.newWords();
      const marker = stage.s.editor.layers().find(({ id, type }) => type === "ELLIPSE" && keys.includes(id));
      const isUsers = marker && stage.root && keys.length > 2;
      return {
        edits: { added: [{ key: words, text: words, point: [40 + 9 * n, 280] }], deleted: isUsers ? [marker.id] : [] },
      };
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
    const namesakes = stage.texts.filter(({ characters }) => characters === label?.characters);
    if (!label || namesakes.some(({ hasMissingFont }) => hasMissingFont)) return;
    if (namesakes.length === 1) stage.words.delete(label.characters!);
    const words = stage.newWords();
    stage.unsaved.add(words);
    stage.s.user.type(label, words);
  },
  "lose a label's font": (stage, n) => {
    const label = pick(stage.inFolder("Labels"), n);
    if (!label) return;
    stage.bold.delete(label.characters!);
    stage.s.user.set(label, { fontName: MISSING_FONT });
  },
  "delete an anchor": ({ s, figure }, n) => {
    const anchor = pick(
      figure.children.filter(({ name }) => /^(Ellipse|Field|Button)/.test(name)),
      n,
    );
    if (anchor) s.user.delete([anchor]);
  },
  "delete the labels": (stage) => {
    const { root } = stage;
    const isStored = stage.figure.getSharedPluginData("boundarylabels", "record").includes('"version"');
    if (root && isStored && stage.s.leaders().length > 0) stage.lose(() => stage.s.user.delete([root]));
  },
  "move the frame": (stage, n) => stage.s.user.drag(stage.whole(n % 2 === 0), 10 * n, -n),
  "turn the frame": ({ s, figure }, n) => s.user.set(figure, { rotation: 12 * n }),
  "scale the frame": (stage, n) => stage.s.user.scale(stage.whole(n % 2 === 0), stage.figure.width > 400 ? 1 / 3 : 3),
  "work on a duplicate": async (stage, n) => {
    const { editor, user } = stage.s;
    const looks = () => editor.layers().map(({ selected, ...layer }) => layer);
    const before = looks();
    const [copy] = user.duplicate(stage.whole(n % 2 === 0), 9000, 0);
    await stage.run(n % 3 === 0 ? "remove" : "update", copy);
    user.delete(editor.layers().filter(({ id }) => !before.some((layer) => layer.id === id)));
    expect(looks()).toEqual(before);
  },
  "cut or copy to a new page": (stage, n) => {
    const { s, figure } = stage;
    if (!figure.getSharedPluginData("boundarylabels", "record")) return;
    // Plain text that lies outside the frame stays on the old page, in the user's hands.
    const loose = s.editor.layers().filter(({ type, ancestors }) => type === "TEXT" && ancestors[0] !== "Eye");
    const plain = stage.texts.filter(
      (node) => loose.some(({ id }) => id === node.id) && !node.getSharedPluginData("boundarylabels", "tag"),
    );
    for (const { characters } of plain) stage.words.delete(characters);
    return stage.lose(() => {
      [stage.figure] = s.user.paste([figure], s.user.addPage("Next")) as FrameNode[];
      if (n % 2 === 0) s.user.delete([figure]);
    });
  },
};

describe.each(BOTH_WAYS)("in any run of edits, with the unverified facts $way", ({ facts }) => {
  const step = fc.tuple(fc.constantFrom("apply", "update", ...Object.keys(STEPS)), fc.nat(30));
  const runs = fc.sample(fc.array(step, { minLength: 8, maxLength: 12 }), {
    seed: facts.vectorsRefit ? 11 : 12,
    numRuns: 8 * Number(process.env.THOROUGH ?? 1),
  });

  it.each([...runs.keys()])(
    "no text that the user wrote disappears, and no layer of the artwork moves: run %d",
    async (run) => {
      const s = studio({ facts: { ...facts, copiesKeepPluginData: true, absentIdsThrow: run % 2 === 0 } });
      const [kind, layers] = pick(Object.entries(FIGURES), run)!;
      const stage = new Stage(s, s.user.add(frame(layers, { clipsContent: run % 8 < 4 })), kind === "design");
      const story = [kind];
      try {
        for (const [name, n] of [["apply", 0] as const, ...runs[run], ["remove", 0] as const]) {
          story.push(`${name} ${n}`);
          await STEPS[name](stage, n);
          stage.expectWords();
        }
        expect([s.leaders(), s.editor.layers().filter(({ visible }) => !visible)]).toEqual([[], []]);
      } catch (cause) {
        throw new Error(story.join("; "), { cause });
      }
    },
  );
});
