// The built main file in QuickJS, on an implementation of the plugin API that is not ours.
import { readFile } from "node:fs/promises";
import { FigmaAPI, FigmaNodeProxy, fontManager, SceneGraph } from "@open-pencil/core";
import { expect, onTestFinished } from "vitest";
import { Tasks } from "../../../playground/stand-in/session/tasks.js";
import { measure, Panel } from "./panel.js";
import { runInQuickJS } from "./quickjs.js";
import { hiddenPanel } from "./self-check.js";

fontManager.setOnlineFontProviders({});

const main = await readFile(new URL("../../../build/main.js", import.meta.url), "utf8");

/** What OpenPencil's layers lack. These are our own, and prove nothing about Figma. */
function shimLayers() {
  const prototype = FigmaNodeProxy.prototype;
  const { get, set } = Object.getOwnPropertyDescriptor(prototype, "characters")!;
  const lineHeights = new WeakMap<object, LineHeight>();
  Object.defineProperties(prototype, {
    hasMissingFont: { value: false },
    getStyledTextSegments: { value: () => [] },
    setRelaunchData: { value: () => {} },
    exportAsync: { value: () => Promise.reject(new Error("OpenPencil has no exportAsync")) },
    // It keeps a bare number here.
    lineHeight: {
      get() {
        return lineHeights.get(this) ?? { unit: "AUTO" };
      },
      set(value) {
        lineHeights.set(this, value);
      },
    },
    // Its text does not size itself.
    characters: {
      get,
      set(this: TextNode, words: string) {
        set!.call(this, words);
        const size = this.fontSize as number;
        this.resize(Math.ceil(measure(words, { size } as never)), Math.round(size * 1.21));
      },
    },
  });
}
shimLayers();

export function openPencil() {
  const api = new FigmaAPI(new SceneGraph());
  Object.defineProperty(api.currentPage, "type", { value: "PAGE" });
  const notifications: string[] = [];

  async function open(selection: readonly SceneNode[], command = "") {
    const figma = api as unknown as PluginAPI;
    const tasks = new Tasks();
    const received: unknown[] = [];
    const send = (message: unknown) => void tasks.schedule(() => ui.onmessage(message));
    const answer = command === "self-check" ? hiddenPanel(send, received) : () => {};
    const postMessage = (message: unknown) => {
      received.push(message);
      answer(message);
    };
    const ui = { postMessage, onmessage: (_: unknown) => {}, show: () => {} };
    const cancels: (() => void)[] = [];
    Object.assign(api.currentPage, { selection, backgrounds: [], on: () => {}, off: () => {} });
    Object.assign(api, {
      command,
      editorType: "figma",
      ui,
      on: () => {},
      showUI: () => {},
      closePlugin: (message?: string) => message && notifications.push(message),
      notify: (message: string) => notifications.push(message),
      clientStorage: { getAsync: async () => undefined, setAsync: async () => {} },
      createNodeFromSvg: () => api.createFrame(),
      getNodeByIdAsync: async (id: string) => api.getNodeById(id),
    });
    const globals = {
      figma,
      __html__: "",
      setTimeout: (task: () => void, delay: number) => cancels.push(tasks.schedule(task, delay)),
      clearTimeout: (id: number) => cancels[id - 1](),
    };
    const run = await runInQuickJS(main, globals, (value) => value === ui);
    onTestFinished(() => {
      run.stop();
      expect([...run.errors, ...tasks.errors]).toEqual([]);
    });
    const panel = new Panel({ send: (message) => ui.onmessage(message), received, settle: () => tasks.settle() });
    if (command !== "self-check") await tasks.settle();
    if (command !== "remove") await panel.send("ready", null);
    return panel;
  }
  return { figma: api as unknown as PluginAPI, open, notifications };
}
