import { describe, expect, it, vi } from "vitest";
import { CONTRARY_FACTS, LIKELY_FACTS } from "../../playground/stand-in/index.js";
import { hiddenPanel, reportIn } from "./support/self-check.js";
import { box, eye } from "./support/specs.js";
import { BOTH_WAYS, studio, type Studio } from "./support/studio.js";

const SECRET = "Unannounced product";

/** Runs it in a document with a labeled figure selected, and checks that the document is left as it was. */
async function selfCheck(s: Studio, { hasPanel = true, before = () => {} } = {}) {
  const { editor, user } = s;
  const figure = user.add(eye({ name: SECRET }));
  await s.label([figure]);
  user.add(box("The user's last step", 900, 0, 9, 9));
  user.select([figure]);
  const state = () => [editor.snapshot(), editor.figma.currentPage.selection.map(({ id }) => id), editor.host.center];
  const found = state();
  if (hasPanel) editor.ui.listen(hiddenPanel((message) => editor.ui.send(message), editor.ui.received));
  before();
  s.launch("self-check");
  if (hasPanel) editor.ui.send(["ready", null]);
  await s.settle();
  expect(editor.ui.window?.visible).toBe(true);
  expect(state()).toEqual(found);
  const result = reportIn(editor.ui.received);
  expect(result.report).not.toContain(SECRET);
  return result;
}

/** The facts that code can settle. Nobody can read where a connector bends. */
function readable({ reparentedConnectorsKeepBends, ...facts }: typeof LIKELY_FACTS) {
  return { ...facts, ...(facts.absentIdsAreNull && { absentIdsThrow: "open" }) };
}

describe.each(BOTH_WAYS)("the self-check, with the unverified facts $way", ({ facts }) => {
  it("passes in Figma Design, and finds each fact", async () => {
    const result = await selfCheck(studio({ facts }));
    expect([result.failed, result.failures]).toEqual([[], 0]);
    expect(result.report).toContain("ok: Remove labels restores the sample");
    expect(result.facts).toEqual({ ...readable(facts), figJamHasVariables: "open" });
  });

  it("passes in FigJam, which has no components to ask about", async () => {
    const result = await selfCheck(studio({ facts, editorType: "figjam" }));
    const open = { instanceSublayersMove: "open", instancesInheritPluginData: "open", faultyVariantsThrow: "open" };
    expect([result.failed, result.facts]).toEqual([[], { ...readable(facts), ...open }]);
  });
});

describe("the self-check", () => {
  it.each(Object.keys(readable(LIKELY_FACTS)))("tells %s apart from the other facts", async (name) => {
    const offline = name === "absentIdsThrow" && { absentIdsAreNull: false };
    const facts = { ...LIKELY_FACTS, ...offline, [name]: CONTRARY_FACTS[name] };
    const s = studio({ facts, editorType: name === "figJamHasVariables" ? "figjam" : "figma" });
    s.launch("self-check");
    await s.settle();
    const found = Object.entries(reportIn(s.editor.ui.received).facts).filter(([, said]) => said !== "open");
    expect(facts).toMatchObject(Object.fromEntries(found));
    expect(found).toContainEqual([name, CONTRARY_FACTS[name]]);
  });

  it("says so if the panel never answers", async () => {
    const { failed, failures } = await selfCheck(studio(), { hasPanel: false });
    expect([failed[0], failures]).toEqual(["FAILED: The sample is labeled. The panel did not answer.", 2]);
  });

  it("settles nothing about an undo that does nothing", async () => {
    const s = studio();
    const before = () => void vi.spyOn(s.editor.host, "triggerUndo").mockImplementation(() => {});
    const { facts, failed } = await selfCheck(s, { before });
    const answers = Object.keys(facts)
      .filter((name) => /undo/i.test(name))
      .map((name) => facts[name]);
    expect(answers).toEqual(Array(5).fill("open"));
    expect(failed).toEqual(["FAILED: Plugin data is undone with the layers. Undo did nothing."]);
  });

  it.each([20, 1000, 30_000])("cleans up if it is closed after %i ms", async (time) => {
    const s = studio();
    const before = s.editor.snapshot();
    s.launch("self-check");
    await vi.advanceTimersByTimeAsync(time);
    expect(s.editor.snapshot()).not.toEqual(before);
    s.editor.close();
    expect(s.editor.snapshot()).toEqual(before);
  });

  it("sweeps away a frame of its own that an undo brought back", async () => {
    const s = studio();
    for (const left of [1, 0]) {
      s.launch("self-check");
      await s.settle();
      s.editor.close();
      if (left > 0) s.user.undo();
      expect(s.editor.snapshot().children[0].children).toHaveLength(left);
    }
  });
});
