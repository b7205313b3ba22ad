// Hand edits mixed with Apply, Update, Remove, copying and deleting. The document is checked after every step.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { LayerSpec, LayerView } from "../../playground/stand-in/index.js";
import type { Point } from "../../src/index.js";
import { NO_EDITS } from "../../figure/model/edits.js";
import { middle, near } from "./support/checks.js";
import type { Changes, Panel } from "./support/panel.js";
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
  { style: { numbered: true, tip: "dot" } },
  { style: { numbered: false, halo: true, wrapWidth: 40 } },
];

const pick = <Value>(values: readonly Value[], n: number): Value | undefined => values[n % values.length];

const isAt = ([x, y]: Point, [toX, toY]: Point) => Math.hypot(x - toX, y - toY) < 1;

/** One figure, and what the user is owed. */
class Stage {
  /** Words that the user wrote, and has neither deleted nor typed over. */
  readonly words: Set<string>;
  /** Words that went with the group of labels, and that the next write must bring back. */
  readonly owed = new Set<string>();
  /** Words typed since the last Apply. No record has them, so they go with their layer. */
  readonly unsaved = new Set<string>();
  /** The same for good, as they are on a copy of a label. */
  readonly unrecorded = new Set<string>();
  /** The words of deleted labels, which are out of sight until Remove labels. */
  readonly shelved = new Set<string>();
  /** The ids of the shapes that the user put among the labels. */
  readonly shapes = new Set<string>();
  /** All that the last run of the plugin said. */
  told = "";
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

  /** Runs the plugin, which must move no layer of the artwork, and none of the user's shapes. */
  async run(command: string, selected: { id: string }, changesFor: (panel: Panel) => Changes = () => ({})) {
    const { editor } = this.s;
    const places = () =>
      editor
        .layers()
        .map(({ id, name, box, ancestors }) => ({ id, name, box, ancestors: this.shapes.has(id) ? [] : ancestors }));
    const before = places().filter(
      ({ id, name, ancestors }) =>
        this.shapes.has(id) || (this.fixed.has(name) && ancestors.join() === (name === "Eye" ? "" : "Eye")),
    );
    const earlier = editor.notifications.length;
    const panel = await this.s.open([selected], command);
    const said: string[] = [];
    if (editor.running && panel.last("reading").state === "open" && panel.figure.terms.length > 0) {
      const { notices } = panel.figure;
      const message = await panel.apply(changesFor(panel));
      if (command === "") said.push(...notices, message);
      else await panel.send("close", null);
    }
    this.told = [...said, ...editor.notifications.slice(earlier).map(({ message }) => message)].join(" ");
    editor.close();
    expect(places().filter(({ id }) => before.some((layer) => layer.id === id))).toEqual(near(before));
  }

  /** Updates the figure, so that the next edit is the only one. Gives a label whose words no other has, as it is drawn. */
  async oneLabel(n: number, changes: Changes = {}) {
    await this.write("", () => ({ ...changes, style: { numbered: false, ...changes.style } }));
    const leader = pick(this.s.leaders(), n);
    const words = leader?.name.slice("Leader: ".length) ?? "";
    const labels = this.inFolder("Labels").filter(({ characters }) => characters === words);
    if (!leader || labels.length !== 1 || this.s.leaders().length < 3) return null;
    const dot = this.s.editor.layers().find(({ name }) => name === `Dot: ${words}`);
    return { words, label: labels[0], leader, dot };
  }

  /** Updates the figure, after which an edit to this label must still hold, or have been named. */
  async expectKeptOrNamed(words: string, isKept: () => boolean) {
    await this.write("update");
    expect(isKept() || this.told.includes(`${words}”`), `“${words}” after: ${this.told}`).toBe(true);
  }

  async write(command: string, changesFor?: (panel: Panel) => Changes) {
    await this.run(command, this.figure, changesFor);
    if (this.told.startsWith("Removed")) this.shelved.clear();
    this.owed.clear();
    this.unsaved.clear();
  }

  /** The layers that leave the page are owed, but for words that were never stored. */
  lose(act: () => void) {
    const before = this.texts.map(({ characters }) => characters);
    act();
    const after = new Set(this.texts.map(({ characters }) => characters));
    for (const words of before.filter((words) => !after.has(words))) {
      if (this.unsaved.has(words) || this.unrecorded.has(words)) this.words.delete(words);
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
    expect(
      [...this.words].filter((words) => !isShown(words) && !this.owed.has(words) && !this.shelved.has(words)),
    ).toEqual([]);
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
    stage.write("", ({ figure: { terms } }) => {
      const words = stage.newWords();
      const doomed = terms.length > 2 ? [pick(terms, n)!] : [];
      for (const { text, label } of doomed) {
        if (label.kind === "text") stage.shelved.add(text);
        else if (text.startsWith("Note")) stage.words.delete(text);
      }
      const added = [{ key: words, text: words, point: [40 + 9 * n, 280] as Point }];
      return { edits: { added, deleted: doomed.map(({ key }) => key) } };
    }),
  "delete a label, which leaves the picture": async (stage, n) => {
    const one = await stage.oneLabel(n);
    if (!one) return;
    const { s } = stage;
    const { words, label } = one;
    const shown = () =>
      s.editor.layers().filter(({ visible, name, characters }) => visible && (characters === words || name === "Line"));
    const others = shown()
      .filter(({ id }) => id !== label.id)
      .map(({ id }) => id);
    stage.words.delete(words);
    if (n % 2 === 0) s.user.delete([label]);
    else await stage.write("", (panel) => ({ edits: { deleted: panel.keys(words) } }));
    await stage.write("update");
    expect(shown().map(({ id }) => id)).toEqual(others);
    expect(s.leaders().filter(({ name }) => name === one.leader.name)).toEqual([]);
  },
  "drag an anchor, which is kept or named": async (stage, n) => {
    const one = await stage.oneLabel(n, { style: { tip: n % 4 === 3 ? "none" : "dot" } });
    if (!one) return;
    const { s, figure } = stage;
    const { words, label, leader, dot } = one;
    if (n % 4 === 1) s.user.drag([figure], 3, 2);
    const [x, y] = s.layer(leader.name).points![0];
    s.user.drag(dot === undefined ? [leader] : n % 4 === 2 ? [dot, leader, label] : [dot], 9, -7);
    await stage.expectKeptOrNamed(words, () => isAt(s.layer(leader.name).points![0], [x + 9, y - 7]));
  },
  "drag a label, which is kept or named": async (stage, n) => {
    const one = await stage.oneLabel(n);
    if (!one) return;
    const { s } = stage;
    s.user.drag([one.label], n - 15, 11);
    const now = () => middle(s.editor.layers().find(({ id }) => id === one.label.id)!.box);
    const dragged = now();
    await stage.expectKeptOrNamed(one.words, () => isAt(now(), dragged));
  },
  "update with other text selected": async (stage, n) => {
    if (!(await stage.oneLabel(n))) return;
    const { s, figure } = stage;
    const { length } = s.leaders();
    const caption = s.user.add(text("Caption", 200, 262), figure);
    await stage.run("update", caption);
    expect(s.leaders()).toHaveLength(length);
    s.user.delete([caption]);
  },
  "update with edits waiting in the panel": async (stage, n) => {
    const one = await stage.oneLabel(n);
    if (!one) return;
    const { s, figure } = stage;
    const panel = await s.open([figure]);
    const edits = { ...NO_EDITS, renamed: [{ key: panel.term(one.words).key, text: "Waiting" }] };
    await panel.send("keep", { figure: panel.figure.id, settings: panel.figure.settings!, edits });
    s.editor.close();
    await stage.write("update");
    expect(stage.told).toContain("not applied yet");
  },
  "put a shape among the labels": (stage, n) => {
    const { s } = stage;
    const folder = pick(stage.inFolder("Eye labels"), n);
    if (folder?.type === "GROUP") stage.shapes.add(s.user.add(box("Star", 5 * n, 20, 30, 20), folder).id);
  },
  "ungroup the labels": ({ s, root }) => {
    if (root) s.user.edit(() => s.editor.figma.ungroup(s.user.find<GroupNode>("Eye labels")));
  },
  "type over a heading": async (stage, n) => {
    const rule = { id: `group ${n}`, name: "Front", enabled: true, required: false };
    await stage.write("", ({ figure }) => ({
      groups: [{ ...rule, members: figure.terms.slice(0, 2).map(({ key }) => key) }],
      style: { groupMarks: "headings" },
    }));
    const heading = stage.inFolder("Headings").find(({ characters }) => characters === "Front");
    if (!heading) return;
    stage.s.user.type(heading, stage.newWords());
    await stage.write("update");
  },
  "duplicate a label": async (stage, n) => {
    const one = await stage.oneLabel(n);
    if (!one || stage.texts.some(({ hasMissingFont }) => hasMissingFont)) return;
    const [copy] = stage.s.user.duplicate([one.label], n, 8);
    if (n % 2 === 0) return;
    const words = stage.newWords();
    stage.unrecorded.add(words);
    stage.s.user.type(copy, words);
  },
  "lock the artwork": async (stage) => {
    await stage.write("update");
    const { s, figure } = stage;
    const { length } = s.leaders();
    const layers = figure.children.filter(({ name }) => /^(Ellipse|Field|Button|Drawing)/.test(name));
    for (const layer of layers) s.user.set(layer, { locked: true });
    await stage.write("update");
    expect(s.leaders()).toHaveLength(length);
  },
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
    if (!label.characters) return;
    if (namesakes.length === 1) stage.words.delete(label.characters);
    const words = stage.newWords();
    stage.unsaved.add(words);
    stage.s.user.type(label, words);
  },
  "lose a label's font": (stage, n) => {
    const label = pick(stage.inFolder("Labels"), n);
    if (!label?.characters) return;
    stage.bold.delete(label.characters);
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
    numRuns: 12 * Number(process.env.THOROUGH ?? 1),
  });

  it.each([...runs.keys()])(
    "no text that the user wrote disappears, none of their layers moves unasked, and each edit is kept or named: run %d",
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
