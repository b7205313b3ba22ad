// The main thread on the stand-in, joined to the panel's session without its components or its pictures.
import type { Editor, LayerSpec } from "../playground/stand-in/index.js";
import { layOut } from "../figure/plan/lay-out.js";
import { type Session, startSession } from "../ui/session/session.js";
import type { Solver } from "../ui/solver/client.js";
import { now } from "./clock.js";

/** Rows of five screens, on which each control has an annotation. */
export function screens(count: number, notes: number): LayerSpec[] {
  return Array.from({ length: count }, (_, at) => ({
    type: "FRAME",
    name: `Screen ${at + 1}`,
    x: 900 * (at % 5),
    y: 1200 * Math.floor(at / 5),
    width: 360,
    height: 720,
    children: Array.from({ length: notes }, (_, row) => ({
      type: "RECTANGLE",
      name: `Control ${at + 1}.${row + 1}`,
      x: 20 + 170 * (row % 2),
      y: 40 + 64 * row,
      width: 150,
      height: 40,
      annotations: [{ label: `Note ${row + 1}` }],
    })),
  }));
}

export interface WholePlugin {
  session: Session;
  /** Lets both threads work until they rest, or until `stops`. Gives the main thread's longest turn, in milliseconds. */
  run: (stops?: () => boolean) => Promise<number>;
}

export function launchWhole(editor: Editor, main: string, command = ""): WholePlugin {
  const handlers = new Map<string, (payload: never) => void>();
  const jobs = new Map<object, () => void>();
  const createSolver = (): Solver => {
    const solver: Solver = {
      ask: (asked) =>
        new Promise((resolve) => {
          if (asked.kind === "lay-out") jobs.set(solver, () => resolve(layOut(asked.request) as never));
        }),
      cancel: () => void jobs.delete(solver),
    };
    return solver;
  };
  let heard = editor.ui.received.length;
  editor.launch({ main }, command);
  const outbox: unknown[] = [];
  const session = startSession({
    send: (name, payload) => void outbox.push([name, payload]),
    listen: (name, handler) => void handlers.set(name, handler),
    createSolver,
    spareThreads: 0,
    measure: (line, { size }) => line.length * size * 0.55,
    tracePictures: () => Promise.reject(new Error("The stand-in exports blank pictures.")),
  });
  const turn = (): Promise<void> => new Promise((resume) => setImmediate(resume));

  async function run(stops = (): boolean => false): Promise<number> {
    let longest = 0;
    const main = { isIdle: false };
    const watch = (): void => {
      main.isIdle = false;
      void editor.settle().then(() => (main.isIdle = true));
    };
    watch();
    while (!stops() && !(main.isIdle && outbox.length + jobs.size === 0 && heard >= editor.ui.received.length)) {
      while (heard < editor.ui.received.length) {
        const [name, payload] = editor.ui.received[heard++] as [string, never];
        handlers.get(name)?.(payload);
      }
      for (const [solver, job] of [...jobs]) if (jobs.delete(solver)) job();
      // The panel's promises settle here, off the main thread's clock.
      await new Promise((resume) => process.nextTick(resume));
      const start = now();
      if (outbox.length > 0 && (editor.ui.window || !editor.running)) {
        for (const message of outbox.splice(0)) if (editor.running) editor.ui.send(message);
        watch();
      }
      await turn();
      longest = Math.max(longest, now() - start);
    }
    return longest;
  }
  return { session, run };
}
