import type { WindowState } from "../stand-in/session/plugin-window.js";
import { fontScript } from "./fonts.js";
import { THEME_CSS, themeClass, type Theme } from "./theme.js";

/** What `"allowedDomains": ["none"]` comes to. */
const NO_NETWORK = "default-src 'unsafe-inline' 'unsafe-eval' data: blob:";

/** Runs before the panel's own listeners, and keeps the page's messages from them. */
const FOLLOW_THEME = `addEventListener("message", (event) => {
  if (!event.data?.themeClass) return;
  event.stopImmediatePropagation();
  document.documentElement.className = event.data.themeClass;
});`;

/**
 * A data URL, as in Figma, so that the panel has a null origin. It only writes out the page that it is sent: Chromium
 * copies a frame's URL with every event, which is slow if the URL holds the whole page.
 */
export const PANEL_URL = `data:text/html;charset=utf-8,${encodeURIComponent(`<script>
  onmessage = ({ source, data }) => {
    if (source !== parent) return;
    document.write(data);
    document.close();
  };
</script>`)}`;

/** The panel's page as Figma serves it: with no doctype, so in quirks mode. */
export function panelPage({ html, themeColors }: WindowState, theme: Theme, workers: boolean): string {
  const policy = workers ? NO_NETWORK : `${NO_NETWORK}; worker-src 'none'`;
  const page = [
    `<html lang="en" class="${themeColors ? themeClass(theme) : ""}">`,
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    `<script>${fontScript()}${FOLLOW_THEME}</script>`,
    themeColors ? `<style id="figma-style">${THEME_CSS}</style>` : "",
    html,
  ];
  return page.join("");
}
