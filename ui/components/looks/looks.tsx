import type { JSX } from "preact";
import type { Look } from "../../../figure/model/settings.js";
import { LOOKS } from "../../../figure/plan/looks.js";
import { listed } from "../../../src/explain/wording.js";
import { isCurrent } from "../../state/inputs.js";
import { chooseLook } from "../../state/looks.js";
import { faultsOf, worstFault } from "../../state/shortfall.js";
import { usePanel } from "../panel-context.js";
import { Miniature } from "./miniature.js";
import "./looks.css";

function LookButton({ look, name }: { look: Look; name: string }): JSX.Element {
  const { session, state, figure, settings } = usePanel();
  const isInUse = settings.look === look;
  const thumbnail = state.thumbnails[look];
  const tried = thumbnail?.tried && { ...thumbnail.tried, layout: thumbnail.tried.solved.layout };
  const shown = figure.terms.length > 0 ? (isInUse ? state.shown : tried) : null;
  const isStale = !isInUse && figure.terms.length > 0 && !(thumbnail && isCurrent(state, thumbnail.inputs));
  const fault = shown && worstFault(shown);
  const faults = shown && (listed(faultsOf(shown)) || fault || "everything holds");
  return (
    <div>
      <button
        class="look"
        aria-label={name}
        aria-description={faults ?? undefined}
        aria-pressed={isInUse}
        data-stale={isStale}
        title={faults ? `${name}: ${faults}` : name}
        onClick={() => session.update((now) => chooseLook(now, look))}
      >
        <Miniature
          drawing={shown?.drawing}
          boundary={figure.boundary}
          background={figure.background}
          ink={shown?.plan.metrics.color}
        />
        <span class="truncated">{name}</span>
      </button>
      <p class="truncated look-fault">{fault}</p>
    </div>
  );
}

/** The user's own figure in each look, with what that look breaks. */
export function Looks(): JSX.Element {
  return (
    <div class="looks" role="group" aria-label="Looks">
      {LOOKS.map(({ id, name }) => (
        <LookButton key={id} look={id} name={name} />
      ))}
    </div>
  );
}
