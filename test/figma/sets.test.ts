// Several figures as one set, through the main thread and the panel's session together.
import { describe, expect, it, onTestFinished } from "vitest";
import { launchWhole, screens } from "../../bench/whole-plugin.js";
import { createEditor } from "../../playground/stand-in/index.js";
import { bundleMain } from "../../scripts/bundle/plugin.js";
import { membersOf } from "../../ui/state/set.js";
import { chooseOptions, renumberSet } from "../../ui/state/sharing.js";
import { editedFigure } from "../../ui/state/state.js";
import { wantApply } from "../../ui/state/writing.js";

const main = await bundleMain();

function flow() {
  const editor = createEditor();
  onTestFinished(() => {
    editor.close();
    expect(editor.errors).toEqual([]);
  });
  const frames = screens(3, 2).map((spec) => editor.user.add(spec));
  async function open(selection = frames) {
    editor.user.select(selection);
    const { session, run } = launchWhole(editor, main);
    await run();
    const figures = () => (session.get().set ? membersOf(session.get()).map(({ state }) => state) : [session.get()]);
    const numbers = () =>
      figures().map((state) =>
        editedFigure(state)!
          .terms.map(({ number }) => number)
          .sort()
          .join(),
      );
    async function apply() {
      session.update(wantApply);
      await run();
      return session.get().note?.message;
    }
    return { session, run, numbers, apply };
  }
  return { editor, frames, open };
}

describe("a set", () => {
  it("is written in one undo step, and its numbers run on", async () => {
    const { editor, frames, open } = flow();
    const { session, run, apply, numbers } = await open([...frames].reverse());
    const before = editor.snapshot();
    expect(await apply()).toBe("Placed 6 labels on 3 figures.");
    session.undo();
    await run();
    expect([editor.snapshot(), numbers()]).toEqual([before, ["1,2", "3,4", "5,6"]]);
    await apply();
    expect((await open([frames[1]])).numbers()).toEqual(["3,4"]);
  });

  it("writes nothing if it is cancelled or fails at the last figure", async () => {
    const { editor, open } = flow();
    const { session, run, apply } = await open();
    const before = editor.snapshot();
    const isAtLast = () => session.get().progress?.doing === "Writing" && session.get().progress?.done === 2;
    session.update(wantApply);
    await run(() => session.get().progress?.doing === "Writing");
    session.send("cancel", null);
    await run();
    expect([session.get().note?.message, editor.snapshot()]).toEqual(["Nothing was changed. You cancelled.", before]);
    session.update(wantApply);
    await run(isAtLast);
    editor.failWrite(5);
    await run();
    expect([session.get().note?.tone, editor.snapshot()]).toEqual(["error", before]);
    expect(await apply()).toBe("Placed 6 labels on 3 figures.");
  });

  it("takes a copy for a newcomer, and renumbers only on request", async () => {
    const { editor, frames, open } = flow();
    await (await open()).apply();
    const [copy] = editor.user.duplicate([frames[1]], -2000, 0);
    expect((await open(frames.slice(0, 2))).numbers()).toEqual(["1,2", "3,4", "5,6"]);
    const { session, numbers } = await open([copy, ...frames]);
    expect(numbers()).toEqual(["7,8", "1,2", "3,4", "5,6"]);
    session.update((state) => chooseOptions(state, { numbers: "by-name", list: "each" }));
    expect(numbers()).toEqual(["3,4", "3,4", "3,4", "3,4"]);
    session.update((state) => renumberSet(chooseOptions(state, { numbers: "run-on", list: "each" })));
    expect(numbers()).toEqual(["1,2", "3,4", "5,6", "7,8"]);
  });

  it("opens from a section, and gives every figure the style that one is given", async () => {
    const { editor, frames, open } = flow();
    const section = editor.user.add<SectionNode>({ type: "SECTION", width: 4000, height: 2000 });
    editor.user.edit(() => frames.forEach((frame) => section.appendChild(frame)));
    const { session, run, apply } = await open([section]);
    editor.user.select([frames[2]]);
    await run();
    expect(editedFigure(session.get())?.boundary.name).toBe("Screen 3");
    session.edit((settings) => ({ ...settings, style: { ...settings.style, weight: 3 } }));
    await apply();
    const alone = await open([frames[0]]);
    expect(editedFigure(alone.session.get())?.settings?.style.weight).toBe(3);
  });
});
