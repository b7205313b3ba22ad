import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { writeProblemFile } from "../../../figure/file/write.js";
import { oneLine } from "../../../figure/text/wrap.js";
import { termList } from "../../state/term-list.js";
import { Section, SelectField } from "../controls/fields.js";
import { usePanel } from "../panel-context.js";
import { SetSettings } from "../set/set-bar.js";
import { CopyTable } from "./copy-table.js";
import { DuplicateAs } from "./duplicate-as.js";
import { Export } from "./export.js";
import { FitWidth } from "./fit-width.js";
import { Pairs } from "./pairs.js";
import { TermList } from "./term-list.js";
import "./figure-tab.css";

function Boundary(): JSX.Element {
  const { session, state, figure } = usePanel();
  const { boundary, boundaries } = figure;
  const { added, moved, moreAnchors } = state.history.present.edits;
  // Unapplied anchors are measured from this boundary, so it cannot be changed until they are applied.
  const isHeld = added.length + moved.length + moreAnchors.length > 0;
  const others = boundaries.filter(({ id }) => id !== boundary.id);
  return (
    <Section title="Boundary">
      <SelectField
        label="Line up along"
        choices={[boundary, ...(isHeld ? [] : others)].map(({ id, name }) => [id, oneLine(name)] as const)}
        value={boundary.id}
        onChange={(layer) => session.send("choose-boundary", { layer })}
      />
      {isHeld && others.length > 0 && <p class="muted">Apply your new anchors first, to choose another layer.</p>}
    </Section>
  );
}

function ProblemExport(): JSX.Element {
  const plan = usePanel().state.search?.plan;
  const file = useMemo(() => plan && writeProblemFile(plan), [plan]);
  if (!file) return <p class="muted">There is nothing to export.</p>;
  const hint = "For the command line, or to report a bad result. It holds text, positions and style, but no picture.";
  return <Export label="Problem file" hint={hint} file={file} />;
}

function TermExport(): JSX.Element {
  const { figure, settings } = usePanel();
  const file = useMemo(() => termList(figure, settings), [figure, settings]);
  return (
    <Export label="Term list" hint="To translate, fill in the second column and open the file above." file={file} />
  );
}

const EXPORTS = { "Export terms…": <TermExport />, "Export problem file…": <ProblemExport /> };

export function FigureTab(): JSX.Element {
  const { session, state, figure } = usePanel();
  const [exporting, setExporting] = useState<string | null>(null);
  const exports = Object.entries(EXPORTS);
  return (
    <div>
      <SetSettings />
      <Boundary />
      <Pairs />
      <Section title="Terms from a list">
        <TermList placeholder="New terms, or a table with details, numbers, groups or translations" rows={3} />
      </Section>
      <FitWidth />
      <DuplicateAs />
      <div class="section">
        <div class="buttons">
          <CopyTable />
          {exports.map(([name]) => (
            <Button
              key={name}
              secondary
              aria-expanded={exporting === name}
              onClick={() => setExporting(exporting === name ? null : name)}
            >
              {name}
            </Button>
          ))}
          <Button secondary disabled={!figure.labeled || state.write !== null} onClick={() => session.write("remove")}>
            Remove labels
          </Button>
        </div>
        {exports.find(([name]) => name === exporting)?.[1]}
      </div>
    </div>
  );
}
