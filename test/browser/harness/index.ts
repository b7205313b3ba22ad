// Drives the built playground in Chromium. `npm run build` must have run.
import { chromium } from "playwright-core";
import type { Theme } from "../../../playground/page/theme.js";
import type { Source } from "../../../playground/page/workspace.js";
import { findChromium } from "../../../scripts/chromium.js";
import { startServer } from "../../../scripts/server.js";
import { Tab } from "./tab.js";

export { PATIENCE } from "./tab.js";
export type { Tab };

const VIEWPORT = { width: 1600, height: 900 };

export interface TabOptions extends Source {
  theme?: Theme;
  viewport?: { width: number; height: number };
  /** Device pixels to a CSS pixel. */
  scale?: number;
}

export interface Playground {
  /** With nothing to open, it opens as it does for a visitor. */
  open(options?: TabOptions): Promise<Tab>;
  close(): Promise<void>;
}

export async function startPlayground(): Promise<Playground> {
  const executablePath = findChromium();
  if (!executablePath)
    throw new Error('Found no Chromium. Run "node scripts/install.js --browser", or set CHROMIUM_PATH.');
  const browser = await chromium.launch({ executablePath });
  const server = await startServer(0);
  return {
    async open({ theme = "light", viewport = VIEWPORT, scale = 1, ...source } = {}) {
      const page = await browser.newPage({ viewport, deviceScaleFactor: scale, colorScheme: theme });
      const tab = new Tab(page);
      await tab.load(server.url, source);
      return tab;
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
