import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import type { Session } from "../session/session.js";
import { choicesOf, type State } from "../state/state.js";
import "./empty-state.css";

function Illustration(): JSX.Element {
  return (
    <svg class="empty-picture" width="176" height="96" viewBox="0 0 176 96" aria-hidden="true">
      <rect class="empty-picture-frame" x="44" y="4" width="88" height="88" rx="6" />
      <path class="empty-picture-leaders" d="M72 38V24H38M80 68H38M104 30H138M98 54V72H138" />
      <path class="empty-picture-dots" d="M72 38h0M80 68h0M104 30h0M98 54h0" />
      <path class="empty-picture-text" d="M30 24H6M30 68H12M146 30h18M146 72h24" />
    </svg>
  );
}

export function EmptyState({ session, state }: { session: Session; state: State }): JSX.Element | null {
  const { reading, note, write } = state;
  if (!reading || reading.state === "open") return null;
  const messages = reading.state === "refused" ? [reading.message] : reading.notices;
  return (
    <div class="empty">
      <Illustration />
      <div>
        <h1>Select a picture, with or without labels.</h1>
        <p class="muted">Or select the parts to label: their text or their names become the labels.</p>
      </div>
      <Button secondary loading={write !== null} onClick={() => session.write("insert-sample")}>
        Insert a sample figure
      </Button>
      <div role="status">
        {[...messages, ...(note?.tone === "error" ? [note.message] : [])].map((message) => (
          <p key={message} class="empty-message">
            {message}
          </p>
        ))}
      </div>
      {choicesOf(state).map(({ id, message, action }) => (
        <div key={id} class="empty-choice">
          {!messages.includes(message) && <p>{message}</p>}
          <Button secondary onClick={() => session.send("choose", { id })}>
            {action}
          </Button>
        </div>
      ))}
    </div>
  );
}
