import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { oneLine } from "../../../figure/text/wrap.js";
import { Section, SelectField } from "../controls/fields.js";
import { usePanel } from "../panel-context.js";
import { ExportProblem } from "./export-problem.js";
import { Pairs } from "./pairs.js";
import { TermTable } from "./term-table.js";
import "./figure-tab.css";

export function FigureTab(): JSX.Element {
  const { session, state, figure } = usePanel();
  const { boundary, boundaries, labeled } = figure;
  const [isExporting, setExporting] = useState(false);
  const layers = [boundary, ...boundaries.filter(({ id }) => id !== boundary.id)];
  return (
    <div>
      <Section title="Boundary">
        <SelectField
          label="Line up along"
          choices={layers.map(({ id, name }) => [id, oneLine(name)] as const)}
          value={boundary.id}
          onChange={(layer) => session.send("choose-boundary", { layer })}
        />
      </Section>
      <Pairs />
      <TermTable />
      <div class="section">
        <div class="buttons">
          <Button secondary aria-expanded={isExporting} onClick={() => setExporting(!isExporting)}>
            Export problem file…
          </Button>
          <Button secondary disabled={!labeled || state.write !== null} onClick={() => session.write("remove")}>
            Remove labels
          </Button>
        </div>
        {isExporting && <ExportProblem />}
      </div>
    </div>
  );
}
