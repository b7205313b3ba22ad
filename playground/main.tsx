import { render } from "preact";
import { App } from "./page/app.js";
import { installFonts } from "./page/fonts.js";
import { THEME_CSS } from "./page/theme.js";
import { Workspace } from "./page/workspace.js";
import { SAMPLES } from "./samples/index.js";
import "./page/page.css";

async function fetchText(path: string): Promise<string> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} is missing. Run "npm run build", then load this page again.`);
  return response.text();
}

installFonts();
document.head.appendChild(document.createElement("style")).textContent = THEME_CSS;
try {
  const [main, ui] = await Promise.all([fetchText("plugin/main.js"), fetchText("plugin/ui.js")]);
  const workspace = new Workspace({ main, ui });
  // `?sample=ID` chooses what opens, and `?empty` leaves it to a test.
  const query = new URLSearchParams(location.search);
  if (!query.has("empty")) await workspace.open({ sample: query.get("sample") ?? SAMPLES[0].id });
  render(<App workspace={workspace} />, document.body);
  window.playground = workspace;
} catch (error) {
  document.body.textContent = String(error);
}
