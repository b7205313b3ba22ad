import { render } from "@create-figma-plugin/ui";
import { emit, on } from "@create-figma-plugin/utilities";
import { App } from "./components/app.js";
import { SelfCheck } from "./components/self-check.js";
import { canvasMeasure } from "./canvas-measure.js";
import { tracePictures } from "./pictures.js";
import { followSelfCheck } from "./session/follow-self-check.js";
import { startSession } from "./session/session.js";
import { createSolver } from "./solver/client.js";
import { createSpawn } from "./solver/threads.js";
import { workerSource } from "./solver/worker-source.js";

const spawn = createSpawn(workerSource(), () => session.update((state) => ({ ...state, hasWorker: false })));
const session = startSession({
  send: emit,
  listen: on,
  createSolver: () => createSolver(spawn),
  measure: canvasMeasure(),
  tracePictures,
  // One core is left to the panel and Figma.
  spareThreads: Math.max(2, (navigator.hardwareConcurrency || 0) - 1),
});

const root = document.getElementById("create-figma-plugin") ?? document.body;
render(App)(root, { session });
followSelfCheck(session, on, (result) => render(SelfCheck)(root, result));
