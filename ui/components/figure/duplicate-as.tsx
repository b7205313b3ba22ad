import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { numbersIn } from "../../../figure/draw/quiz.js";
import { fileName } from "../../../figure/file/write.js";
import { isQuiz } from "../../../figure/model/uses.js";
import { writeKey } from "../../../figure/table/write-key.js";
import type { Use } from "../../../plugin/messages.js";
import { canDuplicate, duplicateAs } from "../../state/duplicating.js";
import { Section } from "../controls/fields.js";
import { usePanel } from "../panel-context.js";
import { Export } from "./export.js";

function KeyExport(): JSX.Element {
  const { state, figure } = usePanel();
  const text = writeKey(figure.terms, numbersIn(state.shown?.drawing ?? []));
  const name = fileName(`${figure.boundary.name} key`, "csv");
  return <Export label="Answers" hint="Each number with its answer." file={{ name, text }} />;
}

export function DuplicateAs(): JSX.Element {
  const { session, state, figure, settings } = usePanel();
  const [isExporting, setExporting] = useState(false);
  const hasKey = isQuiz(settings.style);
  const button = (as: Use, name: string): JSX.Element => (
    <Button secondary disabled={!canDuplicate(state)} onClick={() => session.update((now) => duplicateAs(now, as))}>
      {name}
    </Button>
  );
  return (
    <Section title="Duplicate as">
      <div class="buttons">
        {hasKey ? button("key", "Answer key") : button("quiz", "Quiz")}
        {button("translation", "Translation")}
        {hasKey && (
          <Button secondary aria-expanded={isExporting} onClick={() => setExporting(!isExporting)}>
            Export answers…
          </Button>
        )}
      </div>
      {!figure.labeled && <p class="muted">Apply the labels first.</p>}
      {state.set && <p class="muted">Select one figure, to duplicate it.</p>}
      {hasKey && isExporting && <KeyExport />}
    </Section>
  );
}
