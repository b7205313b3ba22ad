import { IconSearchSmall24, Textbox } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { rowsBySide, filterRows } from "../../state/list.js";
import { usePanel } from "../panel-context.js";
import { Rules } from "../rules/rules.js";
import { LabelList } from "./label-list.js";
import { SelectionBar } from "./selection-bar.js";
import "./labels.css";

export function LabelsTab(): JSX.Element {
  const { state, figure, settings, names } = usePanel();
  const { shown } = state;
  const [query, setQuery] = useState("");
  const [naming, setNaming] = useState<string | null>(null);
  const columns = useMemo(
    () => rowsBySide(figure.items, shown?.layout.labels ?? [], shown?.plan.sides ?? []),
    [figure, shown],
  );
  const filtered = useMemo(() => filterRows(columns, query, names, settings.groups), [columns, query, names, settings]);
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
      </div>
      {filtered.some(({ keys }) => keys.length > 0) ? (
        <LabelList columns={columns} filtered={filtered} />
      ) : (
        <p class="no-match muted">{query === "" ? "This figure has no labels." : "No label matches."}</p>
      )}
      <SelectionBar onGrouped={setNaming} />
      <Rules naming={naming} onNamed={() => setNaming(null)} />
    </div>
  );
}
