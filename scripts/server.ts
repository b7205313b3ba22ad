import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { ROOT } from "./bundle/output.js";

const HOST = "127.0.0.1";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
};

export interface Server {
  url: string;
  close(): Promise<void>;
}

/** Serves the built playground and plugin to this machine only. Port 0 takes any that is free. */
export async function startServer(port: number): Promise<Server> {
  const server = createServer((request, response) => void respond(request, response));
  await once(server.listen(port, HOST), "listening");
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    async close(): Promise<void> {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const file = fileAt((request.url ?? "/").split("?")[0]);
  const body = file && (await readFile(join(ROOT, "build", file)).catch(() => undefined));
  if (!file || !body) {
    response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
    return;
  }
  response.writeHead(200, { "content-type": TYPES[extname(file)], "cache-control": "no-store" }).end(body);
}

/** Only plain file names match, so no request reaches outside build/. */
function fileAt(path: string): string | undefined {
  if (path === "/") return "playground/index.html";
  const match = /^\/(plugin\/)?([\w-]+\.(?:js|css))$/.exec(path);
  if (!match) return undefined;
  return match[1] ? match[2] : `playground/${match[2]}`;
}
