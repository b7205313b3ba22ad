import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import type { Session } from "../../session/session.js";
import type { State } from "../../state/state.js";
import "./set.css";

/** Covers the panel while a set is opened or applied. */
export function SetProgress({ session, state }: { session: Session; state: State }): JSX.Element | null {
  if (!state.progress) return null;
  const { doing, done, total } = state.progress;
  function cancel(): void {
    session.send("cancel", null);
    // Once the writing has begun, the main thread takes it back and says so.
    session.update((now) => (now.write?.phase === "wanted" ? { ...now, write: null } : now));
  }
  return (
    <div class="set-progress">
      <p aria-live="polite">
        {doing} figure {done + 1} of {total}…
      </p>
      <progress aria-label={doing} value={done / total} />
      <Button secondary onClick={cancel}>
        Cancel
      </Button>
    </div>
  );
}
