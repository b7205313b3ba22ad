import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { lengthIn } from "../../../figure/draw/printed.js";
import { hasEdits } from "../../../figure/model/edits.js";
import { PIXELS_PER } from "../../../figure/scene/svg/lengths.js";
import { messageOf } from "../../../src/explain/wording.js";
import type { Fitted } from "../../session/fit-width.js";
import { inputsOf, isCurrent } from "../../state/inputs.js";
import { FieldRow, Section, TextInput } from "../controls/fields.js";
import { usePanel } from "../panel-context.js";

/** Figma exports a pixel to PDF as a point, so type of size 8 is printed at 8 pt. */
function pixelsPer(unit: string): number {
  return unit === "px" ? 1 : PIXELS_PER[unit] / PIXELS_PER.pt;
}

function verdictOn({ scale, excess, trial }: Fitted, unit: string): string {
  if (trial.layout.labels.length === 0) return "There is no layout at that width.";
  if (excess === 0) return `The labels fit with the artwork at ${Math.round(100 * scale)}%. Type keeps its size.`;
  const more = lengthIn(unit, (excess / pixelsPer(unit)) * PIXELS_PER[unit]);
  return `The labels need ${more} more. Try smaller type, wrapping, or numbers.`;
}

export function FitWidth(): JSX.Element | null {
  const { session, state, figure } = usePanel();
  const [typed, setTyped] = useState("");
  const [found, setFound] = useState<{ width: number; fit: Fitted } | string | null>(null);
  const [, length, unit = "px"] =
    /^\s*(\d*\.?\d+)\s*(px|pt|pc|in|cm|mm)?\s*$/.exec(typed.toLowerCase().replace(",", ".")) ?? [];
  const width = Number(length) * pixelsPer(unit);
  const inputs = inputsOf(state);
  const isReady = figure.labeled && !state.set && !hasEdits(state.history.present.edits);
  useEffect(() => {
    setFound(null);
    if (!inputs || !isReady || !(width > 0)) return;
    session.findFit(inputs, width).then(
      (fit) => setFound({ width, fit }),
      (error: unknown) => setFound(messageOf(error)),
    );
  }, [width, isReady, inputs?.stored, inputs?.checkpoint, inputs?.traced, inputs?.measured]);
  // The answer may appear below the edge of the tab.
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => void (found && end.current?.scrollIntoView({ block: "nearest" })), [found]);
  if (state.set) return null;

  const isFresh = typeof found === "object" && found?.width === width && isCurrent(state, found.fit.trial.inputs);
  const fit = isFresh ? found.fit : undefined;
  const hint = (): string => {
    if (!isReady) return "Apply the labels first.";
    if (!(width > 0)) return "Type a width such as 89 mm, 3.5 in or 600 px.";
    return fit ? verdictOn(fit, unit) : typeof found === "string" ? found : "Fitting…";
  };
  const scale = (fitted: Fitted): void => {
    session.applyFit(fitted);
    setTyped("");
  };
  return (
    <Section title="Fit to a width">
      <FieldRow label="With labels">
        <TextInput label="Width with labels" placeholder="89 mm" value={typed} onChange={setTyped} />
      </FieldRow>
      {typed !== "" && (
        <p class="muted" role="status">
          {hint()}
        </p>
      )}
      {fit?.excess === 0 && fit.trial.layout.labels.length > 0 && (
        <div class="buttons">
          <Button secondary disabled={state.write !== null} onClick={() => scale(fit)}>
            Scale artwork and apply
          </Button>
        </div>
      )}
      <div ref={end} />
    </Section>
  );
}
