import { Button, IconCheck16, IconInfo16, IconWarning16, LoadingIndicator } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { LOOKS } from "../../figure/plan/looks.js";
import { isChoosingLook } from "../state/looks.js";
import { cancel, liveSearch, searchAgain } from "../state/searching.js";
import { type StatusLine, statusOf } from "../state/status.js";
import { canApply, wantApply } from "../state/writing.js";
import { usePanel } from "./panel-context.js";
import "./footer.css";

const ICONS: Record<StatusLine["tone"], JSX.Element> = {
  busy: <LoadingIndicator />,
  hint: <IconInfo16 />,
  fine: <IconCheck16 />,
  done: <IconCheck16 />,
  warning: <IconWarning16 />,
  error: <IconWarning16 />,
};

/** Work that ends sooner than this is not announced, or the line would flicker on every edit. */
const QUIET_MS = 300;

function useCalm(status: StatusLine): StatusLine {
  const isBusy = status.tone === "busy";
  const [isSlow, setSlow] = useState(false);
  const last = useRef(status);
  useLayoutEffect(() => {
    setSlow(false);
    const timer = isBusy ? setTimeout(() => setSlow(true), QUIET_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isBusy]);
  if (!isBusy || isSlow) last.current = status;
  return last.current;
}

export function Footer(): JSX.Element {
  const { session, state } = usePanel();
  const { tone, message } = useCalm(statusOf(state));
  const search = liveSearch(state);
  return (
    <div class="footer">
      <div class="status" data-tone={tone} data-written={tone !== "busy" && state.note?.tone === "done"}>
        <div class="status-icon">{ICONS[tone]}</div>
        <p role="status" title={message}>
          {message}
        </p>
      </div>
      {tone === "busy" && search && (search.phase === "running" || isChoosingLook(state)) && (
        <div class="waiting">
          <progress
            aria-label="Search"
            value={search.phase === "running" ? search.spent : Object.keys(state.thumbnails).length / LOOKS.length}
          />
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
