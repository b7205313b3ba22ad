import type { JSX } from "preact";
import type { Look } from "../../../figure/model/settings.js";
import { LOOKS } from "../../../figure/plan/looks.js";
import { listed } from "../../../src/explain/wording.js";
import { drawnOf, isAsDrawn, showAsDrawn } from "../../state/as-drawn.js";
import { isCurrent } from "../../state/inputs.js";
import { chooseLook } from "../../state/looks.js";
import { faultsOf, worstFault } from "../../state/shortfall.js";
import type { State } from "../../state/state.js";
import { usePanel } from "../panel-context.js";
import { Pictures } from "../preview/artwork.js";
import { useUrlsOf } from "../preview/use-picture-urls.js";
import { Miniature } from "./miniature.js";
import "./looks.css";

interface Props {
  onChoose?: (state: State, look: Look) => State;
}

function LookButton({ look, name, onChoose }: { look: Look; name: string } & Props): JSX.Element {
  const { session, state, figure, settings } = usePanel();
  const isInUse = settings.look === look;
  const thumbnail = state.thumbnails[look];
  const tried = thumbnail?.tried && { ...thumbnail.tried, layout: thumbnail.tried.solved.layout };
  const shown = figure.terms.length > 0 ? (isInUse ? state.shown : tried) : null;
  const isStale = !isInUse && figure.terms.length > 0 && !(thumbnail && isCurrent(state, thumbnail.inputs));
  const fault = shown && worstFault(shown);
  // The full search may yet mend what a sketch gets wrong.
  const isDoubtful = !isInUse && fault !== null && tried?.isRough;
  const found = shown && (listed(faultsOf(shown)) || fault || "everything holds");
  const faults = found && isDoubtful ? `in a quick sketch, ${found}` : found;
  return (
    <div>
      <button
        class="look"
        aria-label={name}
        aria-description={faults ?? undefined}
        aria-pressed={isInUse && !isAsDrawn(state)}
        data-stale={isStale}
        title={faults ? `${name}: ${faults}` : name}
        onClick={() => session.update((now) => (onChoose ?? chooseLook)(now, look))}
      >
        <Miniature
          drawing={shown?.drawing}
          boundary={figure.boundary}
          background={figure.background}
          ink={shown?.plan.metrics.color}
        />
        <span class="truncated">{name}</span>
      </button>
      <p class="truncated look-fault">{fault && isDoubtful ? `${fault}?` : fault}</p>
    </div>
  );
}

function AsDrawnButton(): JSX.Element | null {
  const { session, state, figure } = usePanel();
  const { artwork } = useUrlsOf(state.drawnPictures.whole?.pictures);
  const { width, height } = figure.boundary;
  if (!drawnOf(state)) return null;
  return (
    <div>
      <button
        class="look"
        aria-label="As drawn"
        aria-pressed={isAsDrawn(state)}
        onClick={() => session.update(showAsDrawn)}
      >
        <svg viewBox={`0 0 ${width} ${height}`} style={{ background: figure.background }} aria-hidden="true">
          <Pictures id="thumbnail" pictures={artwork} />
        </svg>
        <span class="truncated">As drawn</span>
      </button>
    </div>
  );
}

/** The user's own figure in each look, with what that look breaks. */
export function Looks({ onChoose }: Props): JSX.Element {
  return (
    <div class="looks" role="group" aria-label="Looks">
      <AsDrawnButton />
      {LOOKS.map(({ id, name }) => (
        <LookButton key={id} look={id} name={name} onChoose={onChoose} />
      ))}
    </div>
  );
}
