import { useWindowResize } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useCallback, useLayoutEffect, useState } from "preact/hooks";
import type { Size } from "../../figure/geometry.js";
import type { Session } from "../session/session.js";
import { isTraced } from "../state/inputs.js";
import { isChoosingLook } from "../state/looks.js";
import { storedFigure } from "../state/state.js";
import { EmptyState } from "./empty-state.js";
import { OpenFigure } from "./open-figure.js";
import { SetProgress } from "./set/set-progress.js";
import "./app.css";

/** The main thread enforces the minimum size. Without this, the toolkit would use the initial size as the minimum. */
const ANY_SIZE = { minWidth: 0, minHeight: 0 };

export function App({ session }: { session: Session }): JSX.Element {
  const [state, setState] = useState(session.get());
  useLayoutEffect(() => session.subscribe(setState), [session]);
  useWindowResize(
    useCallback(({ width, height }: Size) => session.send("resize", { width, height }), [session]),
    ANY_SIZE,
  );

  const figure = storedFigure(state);
  const isAtWork = !isTraced(state) || state.search?.phase === "running" || isChoosingLook(state);
  const isBusy = !state.reading || state.progress !== null || state.write !== null || (figure !== null && isAtWork);
  return (
    <main class="panel" aria-label="Boundary Labels" aria-busy={isBusy}>
      {figure ? (
        <OpenFigure key={figure.id} session={session} state={state} stored={figure} />
      ) : (
        <EmptyState session={session} state={state} />
      )}
      <SetProgress session={session} state={state} />
    </main>
  );
}
