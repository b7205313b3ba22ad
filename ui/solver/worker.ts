// Bundled by itself. `self` is a worker's scope, or a message port where no worker can start (see threads.ts).
import { answer } from "./answer.js";
import type { Request } from "./protocol.js";

self.onmessage = ({ data }: MessageEvent<Request>): void => answer(data, (reply) => self.postMessage(reply));
