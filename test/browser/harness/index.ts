// Drives the built playground in Chromium. `npm run build` must have run.
import type { Page } from "playwright-core";
import type { Source } from "../../../playground/page/workspace.js";
import { launchChromium } from "../../../scripts/chromium.js";
import { startServer } from "../../../scripts/server.js";
import { Tab } from "./tab.js";

export { PATIENCE } from "./tab.js";
export type { Tab };

const VIEWPORT = { width: 1600, height: 900 };

export interface TabOptions extends Source {
  viewport?: { width: number; height: number };
  /** Device pixels to a CSS pixel. */
  scale?: number;
  /** For a test that changes the playground's page itself, which no later test may then use. */
  ownPage?: boolean;
  /** May take over the panel of an earlier test, and leave it to a later one. Loading one is a third of a test. */
  sharesPanel?: boolean;
  /** Runs in the page and in each panel, before their own scripts. */
  initScript?: () => void;
}

export interface Playground {
  /** With nothing to open, it opens as it does for a visitor. */
  open(options?: TabOptions): Promise<Tab>;
  close(): Promise<void>;
}

/** A new page takes longer than most tests, so a closed tab leaves its page to the next. The document is new. */
export async function startPlayground(): Promise<Playground> {
  const browser = await launchChromium();
  const server = await startServer(0);
  const spare = new Map<string, Page>();
  return {
    async open({ viewport = VIEWPORT, scale = 1, ownPage = false, sharesPanel = false, initScript, ...source } = {}) {
      const screen = { viewport, deviceScaleFactor: scale };
      const key = JSON.stringify([screen, initScript?.name]);
      const used = spare.get(key);
      spare.delete(key);
      const page = used ?? (await browser.newPage(screen));
      if (!used && initScript) await page.addInitScript(initScript);
      const tab = new Tab(page, sharesPanel, async () => {
        if (ownPage || spare.has(key)) await page.close();
        else spare.set(key, page);
      });
      await tab.load(server.url, source);
      return tab;
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
