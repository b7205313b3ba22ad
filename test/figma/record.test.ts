import { describe, expect, it } from "vitest";
import { expectLabeled, near } from "./support/checks.js";
import { eye, MARKS, PAIRS } from "./support/specs.js";
import { studio, type Studio } from "./support/studio.js";
import manifest from "../../manifest.json";
import version1 from "./fixtures/version-1.json";

const NAMESPACE = "boundarylabels";

interface StoredLayer {
  id: string;
  spec: Parameters<Studio["user"]["add"]>[0];
  data: Record<string, unknown>;
}

/** Builds a stored document. Its layers get new ids, which are put into their data unless it is to be a copy. */
function restore(s: Studio, asCopy: boolean) {
  const { layers, groups } = version1 as unknown as {
    layers: (StoredLayer & { parent: string | null })[];
    groups: (Omit<StoredLayer, "spec"> & { name: string; children: string[] })[];
  };
  const { figma } = s.editor;
  const nodes = new Map<string, SceneNode>();
  for (const { id, spec, parent } of layers) nodes.set(id, s.user.add(spec, nodes.get(parent ?? "")));
  s.user.edit(() => {
    for (const { id, name, children } of groups) {
      const group = figma.group(
        children.map((child) => nodes.get(child)!),
        figma.currentPage,
      );
      nodes.set(id, Object.assign(group, { name }));
    }
    for (const { id, data } of [...layers, ...groups]) {
      for (const [key, value] of Object.entries(data)) {
        const json = JSON.stringify(value).replace(/\b9:\d+\b/g, (old) => (asCopy ? old : (nodes.get(old)?.id ?? old)));
        nodes.get(id)!.setSharedPluginData(NAMESPACE, key, json);
      }
    }
  });
}

describe.each([false, true])("a document stored by version 1 (as a copy: %s)", (asCopy) => {
  it("opens with its pairs and settings, and can be updated", async () => {
    const s = studio();
    restore(s, asCopy);
    const panel = await s.open(s.find("Eye"));
    expect(panel.pairs).toEqual({ "Cornea and tear film": "Ellipse 1", Lens: null, Retina: "Retina" });
    expect(panel.figure.terms.map(({ label }) => label.kind)).toEqual(["text", "text", "made"]);
    const [cornea, lens, retina] = panel.keys("Cornea and tear film", "Lens", "Retina");
    expect(panel.figure).toMatchObject({
      labeled: true,
      notices: [],
      settings: {
        groups: [{ name: "Front", members: [cornea, lens], required: true }],
        orders: [{ steps: [{ group: "front" }, { label: retina }] }],
        pins: [{ label: retina, side: "right", port: 90 }],
        arrangement: { objective: "bends", gap: 6 },
        style: { halo: true, wrapWidth: 80, groupMarks: "brackets" },
      },
    });
    const layers = s.editor.layers().map(({ id }) => id);
    await panel.apply();
    expectLabeled(s, "Eye", 3);
    expect(new Set(s.editor.layers().map(({ id }) => id))).toEqual(new Set(layers));
  });

  it("can be removed", async () => {
    const s = studio();
    restore(s, asCopy);
    await s.open(s.find("Eye"), "remove");
    expect(s.editor.layers().filter(({ ancestors }) => ancestors[0] !== "Eye")).toMatchObject([{ name: "Eye" }]);
    expect(s.text("Cornea and tear film")).toMatchObject({
      ancestors: ["Eye", "Names"],
      box: near({ x: 68, y: 100, width: 120 }),
      textAlign: "LEFT",
    });
    expect(s.user.find<GroupNode>("Names").opacity).toBe(0.5);
  });
});

describe("the spare stored by version 1", () => {
  function ungrouped() {
    const s = studio();
    restore(s, false);
    s.user.edit(() => s.editor.figma.ungroup(s.user.find<FrameNode>("Eye")));
    return { s, root: s.user.find("Eye labels") };
  }

  it("puts the text back once the boundary is gone", async () => {
    const { s, root } = ungrouped();
    await s.open([root], "remove");
    expect(s.text("Cornea and tear film")).toMatchObject({ ancestors: ["Names"], box: near({ x: 68, y: 100 }) });
  });

  it("is left alone if it is damaged", async () => {
    const { s, root } = ungrouped();
    s.user.edit(() => root.setSharedPluginData(NAMESPACE, "spare.0", "{"));
    const before = s.editor.snapshot();
    await s.open([root], "remove");
    expect(s.editor.notifications.at(-1)).toEqual({ message: expect.stringContaining("damaged"), error: true });
    expect(s.editor.snapshot()).toEqual(before);
  });
});

describe("a record that cannot be read", () => {
  const header = (change: object) => ({
    key: "record",
    edit: (json: string) => JSON.stringify({ ...JSON.parse(json), ...change }),
  });
  const chunk = (edit: (json: string) => string) => ({ key: "record.0", edit });
  const DAMAGE = {
    "is newer": { ...header({ version: 3, chunks: "elsewhere" }), says: /“Eye” was labeled by a newer version/ },
    "has no version": { ...header({ version: undefined }), says: /“Eye” is damaged/ },
    "has a header that is not JSON": { key: "record", edit: () => "{", says: /damaged/ },
    "claims endless chunks": { ...header({ chunks: 1e15 }), says: /damaged/ },
    "has lost a chunk": { ...chunk(() => ""), says: /damaged/ },
    "is cut short": { ...chunk((json) => json.slice(0, -20)), says: /damaged/ },
    "holds a value of the wrong kind": {
      ...chunk((json) => json.replace('"dash":"solid"', '"dash":7')),
      says: /damaged/,
    },
    "repeats a key": { ...chunk((json) => json.replace(/"key":"[^"]+"/g, '"key":"same"')), says: /damaged/ },
  };

  async function damaged({ key, edit }: { key: string; edit: (json: string) => string }) {
    const s = studio();
    const figure = s.user.add(eye());
    const request = (await s.label([figure])).request();
    s.editor.close();
    s.user.edit(() => figure.setSharedPluginData(NAMESPACE, key, edit(figure.getSharedPluginData(NAMESPACE, key))));
    return { s, request };
  }

  it.each(Object.entries(DAMAGE))("because it %s gets a clear message and is not overwritten", async (_, damage) => {
    const { s, request } = await damaged(damage);
    const before = s.editor.snapshot();
    const message = expect.stringMatching(damage.says);
    for (const selection of [["Eye"], ["Leader: Lens"], MARKS]) {
      const panel = await s.open(s.find(...selection));
      expect(panel.last("reading")).toEqual({ state: "refused", message });
      await panel.send("apply", request);
      expect(panel.last("outcome")).toEqual({ state: "failed", message });
    }
    await s.open(s.find("Eye"), "remove");
    expect(s.editor.notifications.at(-1)).toEqual({ message, error: true });
    expect(s.editor.snapshot()).toEqual(before);
  });

  it("does not keep its layers from being labeled in a new frame", async () => {
    const { s } = await damaged(DAMAGE["is cut short"]);
    const fresh = s.user.add<FrameNode>({ type: "FRAME", name: "Fresh", y: 1000, width: 400, height: 300 });
    s.user.edit(() => s.find("Drawing", ...MARKS).forEach((node) => fresh.appendChild(node)));
    const panel = await s.open(s.find(...MARKS));
    expect([panel.figure.boundary.name, Object.keys(panel.pairs).sort()]).toEqual(["Fresh", Object.keys(PAIRS).sort()]);
  });
});

describe("the record", () => {
  it("is all shared data, which outlives a change of the plugin's id", async () => {
    const s = studio();
    await s.label([s.user.add(eye())]);
    const nodes = s.editor.figma.currentPage.findAll();
    expect(nodes.flatMap((node) => node.getPluginDataKeys())).toEqual([]);
    expect(JSON.stringify(s.editor.snapshot())).not.toContain(manifest.id);
    expect(s.user.find("Eye").getSharedPluginDataKeys(NAMESPACE)).toContain("record");
  });
});
