import { Button, IconCheck16, IconWarning16, LoadingIndicator } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { cancel, liveSearch, searchAgain } from "../state/searching.js";
import { type Status, statusOf } from "../state/status.js";
import { canApply, wantApply } from "../state/writing.js";
import { usePanel } from "./panel-context.js";

const ICONS: Record<Status["tone"], JSX.Element> = {
  busy: <LoadingIndicator />,
  fine: <IconCheck16 />,
  done: <IconCheck16 />,
  warning: <IconWarning16 />,
  error: <IconWarning16 />,
};

export function Footer(): JSX.Element {
  const { session, state } = usePanel();
  const { tone, message } = statusOf(state);
  const search = liveSearch(state);
  return (
    <div class="footer">
      <div class="status" data-tone={tone}>
        <div class="status-icon">{ICONS[tone]}</div>
        <p role="status" title={message}>
          {message}
        </p>
      </div>
      {search?.phase === "running" && !search.job.draft && (
        <div class="when-slow">
          <progress aria-label="Search" value={search.spent} />
          <Button secondary onClick={() => session.update(cancel)}>
            Cancel
          </Button>
        </div>
      )}
      {(search?.phase === "stopped" || state.search?.phase === "failed") && (
        <Button secondary onClick={() => session.update(searchAgain)}>
          Search again
        </Button>
      )}
      <div class="apply">
        <Button
          fullWidth
          disabled={!state.write && !state.dragged && !canApply(state)}
          loading={state.write !== null}
          aria-label="Apply"
          onClick={() => session.update(wantApply)}
        >
          Apply
        </Button>
      </div>
    </div>
  );
}
