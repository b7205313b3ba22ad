// Builds the plugin and the playground, and serves them. PORT chooses the port.
import { buildPlayground } from "./bundle/playground.js";
import { buildPlugin } from "./bundle/plugin.js";
import { startServer, type Server } from "./server.js";

const USUAL_PORT = 5173;

async function listen(setting: string | undefined): Promise<Server> {
  if (!setting) return startServer(USUAL_PORT).catch(() => startServer(0));
  if (!/^\d+$/.test(setting) || Number(setting) > 65535) {
    throw new Error(`PORT must be a number from 0 to 65535, not "${setting}".`);
  }
  return startServer(Number(setting));
}

try {
  await Promise.all([buildPlugin(), buildPlayground()]);
  const { url } = await listen(process.env.PORT);
  console.log(`The playground is at ${url}\nPress Ctrl+C to stop.`);
} catch (error) {
  console.error(`Could not start the playground: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
