import { IconPlusSmall24, IconSearchSmall24, Textbox } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { rowsBySide, filterRows } from "../../state/list.js";
import { askForLabel } from "../../state/placing.js";
import { Section } from "../controls/fields.js";
import { ToolButton } from "../controls/tool-button.js";
import { TermList } from "../figure/term-list.js";
import { Inspector } from "../inspector/inspector.js";
import { usePanel } from "../panel-context.js";
import { Rules } from "../rules/rules.js";
import { SplitOffer } from "../rules/split-offer.js";
import { LabelList } from "./label-list.js";
import { Renumber } from "./renumber.js";
import "./labels.css";

function FirstTerms(): JSX.Element {
  return (
    <Section title="Have a list of terms?">
      <p class="muted">
        Paste it anywhere in this panel. You are asked for each term in turn, and one click places it.
      </p>
      <TermList placeholder="One term a line" rows={8} />
    </Section>
  );
}

export function LabelsTab(): JSX.Element {
  const { session, state, figure, settings, names } = usePanel();
  const { shown } = state;
  const [query, setQuery] = useState("");
  const [naming, setNaming] = useState<string | null>(null);
  const columns = useMemo(() => {
    const waiting = { side: "waiting", keys: settings.waiting?.map(({ key }) => key) ?? [] } as const;
    const sides = rowsBySide(figure.terms, shown?.layout.labels ?? [], shown?.plan.sides ?? []);
    return waiting.keys.length > 0 ? [waiting, ...sides] : sides;
  }, [figure, settings, shown]);
  const filtered = useMemo(() => filterRows(columns, query, names, settings.groups), [columns, query, names, settings]);
  const lower = useRef<HTMLDivElement>(null);
  // Selecting brings the inspector into view, unless the user is at work among the rules below it.
  useLayoutEffect(() => {
    if (!lower.current?.contains(document.activeElement)) lower.current?.scrollTo(0, 0);
  }, [state.selection.keys.join()]);
  if (columns.length === 0) return <FirstTerms />;
  return (
    <div class="labels-tab">
      <div class="filter">
        <Textbox
          aria-label="Filter labels"
          placeholder="Filter labels"
          icon={<IconSearchSmall24 />}
          value={query}
          onValueInput={setQuery}
          onKeyDown={({ key }) => key === "Escape" && setQuery("")}
        />
        {settings.style.numbered && <Renumber />}
        <ToolButton label="Add a label" onClick={() => session.update(askForLabel)}>
          <IconPlusSmall24 />
        </ToolButton>
      </div>
      {filtered.some(({ keys }) => keys.length > 0) ? (
        <LabelList columns={columns} filtered={filtered} />
      ) : (
        <p class="no-match muted">No label matches.</p>
      )}
      <div ref={lower} class="lower-pane">
        <Inspector onGrouped={setNaming} />
        <Rules naming={naming} onNamed={() => setNaming(null)} />
      </div>
      <SplitOffer />
    </div>
  );
}
