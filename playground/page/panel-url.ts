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

/** The panel's page as Figma serves it: a data URL, so with a null origin, and with no doctype, so in quirks mode. */
export function panelUrl({ html, themeColors }: WindowState, theme: Theme, workers: boolean): string {
  const policy = workers ? NO_NETWORK : `${NO_NETWORK}; worker-src 'none'`;
  const page = [
    `<html lang="en" class="${themeColors ? themeClass(theme) : ""}">`,
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    `<script>${fontScript()}${FOLLOW_THEME}</script>`,
    themeColors ? `<style id="figma-style">${THEME_CSS}</style>` : "",
    html,
  ];
  return `data:text/html;charset=utf-8,${encodeURIComponent(page.join(""))}`;
}
