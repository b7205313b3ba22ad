import { expect, onTestFinished, vi } from "vitest";
import { CONTRARY_FACTS, createEditor, LIKELY_FACTS, type EditorOptions } from "../../../playground/stand-in/index.js";
import { bundleMain } from "../../../scripts/bundle/plugin.js";
import { Panel, type Changes } from "./panel.js";

const main = await bundleMain();

/** For `describe.each`: every unverified fact one way, and then the other. */
export const BOTH_WAYS = [
  { way: "as they likely are", facts: LIKELY_FACTS },
  { way: "the other way round", facts: CONTRARY_FACTS },
];

/** An empty document on the strict stand-in. The test fails if the plugin throws, or strays from what is modelled. */
export function studio({ realTime = false, ...options }: EditorOptions & { realTime?: boolean } = {}) {
  // The plugin waits a little after each edit, which the tests need not. But fake timers are slow by the thousand.
  if (!realTime) vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const editor = createEditor({ measure: (text, _font, size) => text.length * size * 0.5, ...options });
  const { user, ui } = editor;
  onTestFinished(() => {
    editor.close();
    vi.useRealTimers();
    expect(editor.errors).toEqual([]);
  });

  const launch = (command: string) => editor.launch({ main }, command);

  async function open(selection?: readonly { id: string }[], command = "") {
    if (selection) user.select(selection);
    const panel = new Panel({ send: (message) => ui.send(message), received: ui.received, settle });
    launch(command);
    await settle();
    if (editor.running) await panel.send("ready", null);
    return panel;
  }

  async function label(selection: readonly { id: string }[], changes?: Changes) {
    const panel = await open(selection);
    await panel.apply(changes);
    return panel;
  }

  async function settle() {
    await (realTime ? editor.settle() : vi.runAllTimersAsync());
  }

  const find = (...names: string[]) => names.map((name) => user.find(name));
  /** The one text layer that says this. */
  const text = (characters: string) => only(editor.layers().filter((layer) => layer.characters === characters));
  const layer = (name: string) => only(editor.layers().filter((view) => view.name === name));
  const leaders = () => editor.layers().filter(({ name }) => name.startsWith("Leader: "));
  return { editor, user, launch, open, label, settle, find, text, layer, leaders };
}

export type Studio = ReturnType<typeof studio>;

function only<Value>(values: Value[]): Value {
  expect(values).toHaveLength(1);
  return values[0];
}
