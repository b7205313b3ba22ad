import { writeFile } from "node:fs/promises";
import type { Frame, Page } from "playwright-core";
import type { Source } from "../../../playground/page/workspace.js";
import { SAMPLES } from "../../../playground/samples/index.js";
import type { Editor, LayerView, Snapshot } from "../../../playground/stand-in/index.js";

type Point = { x: number; y: number };

/** How long any wait lasts. Only a test that is failing ever reaches it. */
export const PATIENCE = { timeout: 60_000 };

/** One page of the playground. */
export class Tab {
  private readonly pageErrors: string[] = [];

  private readonly onError = (error: Error): void => void this.pageErrors.push(error.stack ?? String(error));

  constructor(
    readonly page: Page,
    private readonly sharesPanel: boolean,
    private readonly release: () => Promise<void>,
  ) {
    page.setDefaultTimeout(PATIENCE.timeout);
    page.on("pageerror", this.onError);
  }

  async load(url: string, source: Source): Promise<void> {
    const isVisit = Object.keys(source).length === 0;
    if (isVisit || this.page.url() !== `${url}?empty`) await this.visit(isVisit ? url : `${url}?empty`);
    if (isVisit) return;
    const hasContent = [source.sample, source.scene, source.problem].some((content) => content !== undefined);
    const opened = hasContent ? source : { ...source, sample: SAMPLES[0].id };
    await this.page.evaluate(
      async ([given, sharesPanel]) => {
        const { playground } = window;
        const keepsPanel = sharesPanel && playground.editor.running;
        const { onChange, panelSerial } = playground;
        // To keep the panel, the page is not redrawn until the new plugin has started and the panel's key is restored.
        if (keepsPanel) playground.onChange = () => {};
        try {
          await playground.open(given);
          if (keepsPanel) await playground.editor.settle();
        } finally {
          if (keepsPanel) Object.assign(playground, { onChange, panelSerial }).onChange();
        }
        // Until the page is drawn again, it still shows the last document's panel.
        await new Promise(requestAnimationFrame);
        if (keepsPanel) playground.editor.ui.send(["ready", null]);
      },
      [opened, this.sharesPanel] as const,
    );
  }

  /** The plugin's iframe, once it has loaded. Each launch makes a new one. */
  async panel(): Promise<Frame> {
    const element = await this.page.waitForFunction(() =>
      document.querySelector(`iframe[data-loaded="${window.playground.editor.ui.window?.serial}"]`),
    );
    const frame = await element.asElement()?.contentFrame();
    if (!frame) throw new Error("The plugin's window has closed.");
    return frame;
  }

  layers(): Promise<LayerView[]> {
    return this.page.evaluate(() => window.playground.editor.layers());
  }

  /** The lowest layer of that name. */
  async layer(name: string, type?: LayerView["type"]): Promise<LayerView> {
    const found = (await this.layers()).find((layer) => layer.name === name && layer.type === (type ?? layer.type));
    if (!found) throw new Error(`There is no ${type ?? "layer"} named "${name}".`);
    return found;
  }

  snapshot(): Promise<Snapshot> {
    return this.page.evaluate(() => window.playground.editor.snapshot());
  }

  notifications(): Promise<Editor["notifications"]> {
    return this.page.evaluate(() => window.playground.editor.notifications);
  }

  /** Uncaught errors of the page, the panel and the main thread. */
  async errors(): Promise<string[]> {
    return [...this.pageErrors, ...(await this.page.evaluate(() => window.playground.editor.errors.map(String)))];
  }

  /** Calls a method of the stand-in's user. A layer goes by its id, both ways. */
  async user(method: keyof Editor["user"], ...args: unknown[]): Promise<unknown> {
    return this.page.evaluate(
      ([name, given]) => {
        const { user } = window.playground.editor;
        const result = Reflect.apply(user[name], user, given);
        return Array.isArray(result) ? result.map(({ id }) => id) : result?.id;
      },
      [method, args] as const,
    );
  }

  /** Where a point of the document is in the window. */
  toScreen(point: Point): Promise<Point> {
    return this.page.evaluate(({ x, y }) => {
      const onScreen = new DOMPoint(x, y).matrixTransform(
        document.querySelector<SVGGElement>(".canvas .layers")!.getScreenCTM()!,
      );
      return { x: onScreen.x, y: onScreen.y };
    }, point);
  }

  /** Clicks the middle of a layer with the pointer. */
  async click(id: string, { shift = false, clickCount = 1 } = {}): Promise<void> {
    const { x, y } = await this.toScreen(await this.middleOf(id));
    if (shift) await this.page.keyboard.down("Shift");
    await this.page.mouse.click(x, y, { clickCount });
    if (shift) await this.page.keyboard.up("Shift");
  }

  /** Drags a layer with the pointer, by a distance in the document. */
  async drag(id: string, dx: number, dy: number): Promise<void> {
    const start = await this.middleOf(id);
    await this.sweep(start, { x: start.x + dx, y: start.y + dy });
  }

  /** Presses, moves and releases the pointer between two points of the document. */
  async sweep(start: Point, end: Point): Promise<void> {
    const [from, to] = await Promise.all([this.toScreen(start), this.toScreen(end)]);
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 4 });
    await mouse.up();
  }

  launch(command = ""): Promise<void> {
    return this.page.evaluate((given) => window.playground.launch(given), command);
  }

  running(): Promise<boolean> {
    return this.page.evaluate(() => window.playground.editor.running);
  }

  /** Waits until the main thread is idle. The panel may still be at work. */
  settle(): Promise<void> {
    return this.page.evaluate(() => window.playground.editor.settle());
  }

  /**
   * Waits until the main thread has heard the panel out and finished, and the panel has heard its answers. It then
   * waits for something in the panel to match `awaited`. This follows every step of a test, so it is one call.
   */
  async deliver(panel: Frame, awaited = "body"): Promise<void> {
    await panel.evaluate(
      async ([selector, timeout]) => {
        // Messages between two windows keep their order, so all earlier ones have arrived when this one does.
        const listening = new AbortController();
        await new Promise<void>((resolve) => {
          addEventListener("message", ({ data }) => data.flush && resolve(), { signal: listening.signal });
          parent.postMessage({ flush: true }, "*");
        });
        listening.abort();
        if (document.querySelector(selector)) return;
        // No function may have a name here: tsx, which runs the scripts, would wrap it in a helper that the page lacks.
        await new Promise<void>((resolve, reject) => {
          new MutationObserver((_, observer) => {
            if (!document.querySelector(selector)) return;
            observer.disconnect();
            resolve();
          }).observe(document, { subtree: true, childList: true, attributes: true });
          setTimeout(() => reject(new Error(`Nothing came to match ${selector}.`)), timeout);
        });
      },
      [awaited, PATIENCE.timeout] as const,
    );
  }

  async screenshot(path: string): Promise<void> {
    await this.page.screenshot({ path });
  }

  async screenshotPanel(path: string): Promise<void> {
    await this.page.locator(".plugin-window").screenshot({ path });
  }

  /** The document alone, on white, at the tab's scale. */
  async screenshotFigure(path: string, padding = 24): Promise<void> {
    const bytes = await this.page.evaluate((space) => window.playground.picture(devicePixelRatio, space), padding);
    await writeFile(path, bytes);
  }

  async close(): Promise<void> {
    // Nothing stays pressed, and nothing in the next panel starts under the pointer.
    await this.page.mouse.move(0, 0);
    await this.page.mouse.up();
    await this.page.evaluate(async (sharesPanel) => {
      const { editor } = window.playground;
      if (!sharesPanel || editor.ui.window?.serial !== 1) return editor.close();
      // The first message, "start", makes the panel forget all that it knew and stop its solvers.
      await editor.settle();
      frames[0].postMessage({ pluginMessage: editor.ui.received[0] }, "*");
    }, this.sharesPanel);
    this.page.off("pageerror", this.onError);
    await this.release();
  }

  private async visit(url: string): Promise<void> {
    await this.page.goto(url);
    await this.page.waitForFunction(() => document.body.textContent.trim() !== "");
    if (!(await this.page.evaluate(() => "playground" in window))) throw new Error(await this.page.innerText("body"));
    await this.page.evaluate(() => {
      addEventListener("message", ({ data, source }) => {
        if (data.flush) void window.playground.editor.settle().then(() => (source as Window).postMessage(data, "*"));
      });
    });
  }

  private async middleOf(id: string): Promise<Point> {
    const box = (await this.layers()).find((layer) => layer.id === id)?.box;
    if (!box) throw new Error(`There is no layer with the id "${id}".`);
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }
}
