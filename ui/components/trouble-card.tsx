import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { applyRemedy } from "../state/remedies.js";
import { cancel, liveSearch } from "../state/searching.js";
import { wantAdvice } from "../state/trouble.js";
import { hovering, usePanel } from "./panel-context.js";

/** Why the rules cannot all hold, with the fixes as buttons. */
export function TroubleCard(): JSX.Element | null {
  const { session, state, settings, trouble } = usePanel();
  const plan = liveSearch(state)?.plan;
  if (!trouble || !plan) return null;
  const { phase, remedies } = state.advice;
  const { reason } = trouble;
  const relax = (): void => session.edit((now) => ({ ...now, arrangement: { ...now.arrangement, strict: false } }));
  return (
    <section class="trouble" aria-label="Conflict" aria-busy={phase === "searching"} aria-live="polite">
      <p {...hovering(session, reason?.sites ?? [...trouble.labels])}>
        {reason?.message ?? "The marked labels do not stand as asked."}
      </p>
      <div class="buttons">
        {remedies.map((remedy) => (
          <Button
            key={remedy.message}
            secondary
            title={remedy.message}
            onClick={() => session.edit((now) => applyRemedy(now, plan, remedy))}
          >
            {remedy.message}
          </Button>
        ))}
        {settings.arrangement.strict && !state.scene && (
          <Button secondary onClick={relax}>
            Break as few rules as possible
          </Button>
        )}
        {(phase === "idle" || phase === "stopped") && (
          <Button secondary onClick={() => session.update(wantAdvice)}>
            Look for fixes
          </Button>
        )}
        {phase === "searching" && (
          <div class="when-slow">
            <p class="muted">Trying fixes…</p>
            <Button secondary onClick={() => session.update(cancel)}>
              Stop
            </Button>
          </div>
        )}
        {phase === "finished" && remedies.length === 0 && <p class="muted">No single change was found to fix this.</p>}
      </div>
    </section>
  );
}
