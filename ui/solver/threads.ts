import type { Reply, Request, Spawn, Thread } from "./protocol.js";

/**
 * Runs the worker's source on the panel's own thread, with a message port for its `self`, so that the solver is
 * bundled only once. The panel is itself an inline script, so another is allowed where `eval` might not be.
 */
function spawnInline(source: string, onReply: (reply: Reply) => void): Thread {
  const { port1, port2 } = new MessageChannel();
  const script = Object.assign(document.createElement("script"), { port: port2 });
  script.text = `(function (self) {\n${source}\n})(document.currentScript.port);`;
  document.head.appendChild(script).remove();
  port1.onmessage = ({ data }: MessageEvent<Reply>): void => onReply(data);
  return {
    post: (request) => port1.postMessage(request),
    stop: () => [port1, port2].forEach((port) => port.close()),
  };
}

/** Starts workers from `source`. Once one has been refused, calls `onNoWorker` and runs them all inline. */
export function createSpawn(source: string, onNoWorker: () => void): Spawn {
  // Never revoked: a worker may read it at any time after its constructor returns.
  let url: string | undefined;
  let refused = false;

  return (onReply) => {
    let thread: Thread;
    let unanswered: Request | undefined;
    let hasReplied = false;

    function fallBack(): Thread {
      refused = true;
      onNoWorker();
      const inline = spawnInline(source, onReply);
      if (unanswered) inline.post(unanswered);
      return inline;
    }

    function spawnWorker(): Thread {
      url ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
      const worker = new Worker(url);
      worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
        hasReplied = true;
        onReply(data);
      };
      // A content policy refuses a worker with this event, after the constructor has returned.
      worker.onerror = (event): void => {
        event.preventDefault();
        if (hasReplied) onReply({ kind: "error", message: event.message });
        else thread = fallBack();
      };
      return {
        post: (request) => worker.postMessage(request),
        stop() {
          worker.onmessage = worker.onerror = null;
          worker.terminate();
        },
      };
    }

    try {
      thread = refused ? fallBack() : spawnWorker();
    } catch {
      thread = fallBack();
    }
    return {
      post(request) {
        unanswered = request;
        thread.post(request);
      },
      stop: () => thread.stop(),
    };
  };
}
