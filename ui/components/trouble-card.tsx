import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { applyFix } from "../state/fixes.js";
import { type LiveSearch, liveSearch } from "../state/searching.js";
import { shortfallOf } from "../state/shortfall.js";
import { stopAdvice, type Trouble, wantAdvice } from "../state/trouble.js";
import { hovering, type Panel, usePanel } from "./panel-context.js";

function explanationOf(
  { session, state, settings }: Panel,
  trouble: Trouble,
  { plan, solved }: LiveSearch,
): JSX.Element {
  const { reason, labels } = trouble;
  const { phase, fixes } = state.advice;
  const relax = (): void => session.edit((now) => ({ ...now, arrangement: { ...now.arrangement, strict: false } }));
  return (
    <>
      <p {...hovering(session, reason?.sites ?? [...labels])}>
        {reason?.message ?? (solved && shortfallOf({ plan, layout: solved.layout }, settings))}
      </p>
      <div class="buttons">
        {settings.arrangement.strict && !state.shown && (
          <Button secondary onClick={relax}>
            Break as few rules as possible
          </Button>
        )}
        {fixes.map((fix, index) => (
          <Button
            key={index}
            secondary
            title={fix.message}
            onClick={() => session.edit((now) => applyFix(now, plan, fix))}
          >
            {fix.message}
          </Button>
        ))}
        {(phase === "idle" || phase === "stopped") && (
          <Button secondary onClick={() => session.update(wantAdvice)}>
            Look for fixes
          </Button>
        )}
        {phase === "searching" && (
          <div class="waiting">
            <p class="muted">Trying fixes…</p>
            <Button secondary onClick={() => session.update(stopAdvice)}>
              Stop
            </Button>
          </div>
        )}
        {phase === "finished" && fixes.length === 0 && <p class="muted">No single change was found to fix this.</p>}
      </div>
    </>
  );
}

/** Why the rules cannot all hold, with the fixes as buttons. */
export function TroubleCard(): JSX.Element | null {
  const panel = usePanel();
  const { state, trouble } = panel;
  const search = liveSearch(state);
  // Until the next layout is final the last card stays, out of reach, so that the preview does not jump under the pointer.
  const isOutdated = search !== null && (search.phase === "running" || search.job.quick || state.placing !== null);
  const content = useRef<JSX.Element | null>(null);
  if (!isOutdated) content.current = trouble && search && explanationOf(panel, trouble, search);
  const isBusy = isOutdated || state.advice.phase === "searching";
  return (
    content.current && (
      <section class="trouble" aria-label="Conflict" aria-live="polite" aria-busy={isBusy} inert={isOutdated}>
        {content.current}
      </section>
    )
  );
}
