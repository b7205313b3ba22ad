import { Tabs } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { applyEdits } from "../../figure/model/edits.js";
import type { Figure } from "../../figure/model/figure.js";
import type { Session } from "../session/session.js";
import { drawnOf, isAsDrawn } from "../state/as-drawn.js";
import { liveSettings } from "../state/inputs.js";
import type { State } from "../state/state.js";
import { troubleOf } from "../state/trouble.js";
import { namesByKey } from "../state/words.js";
import { AsDrawn } from "./as-drawn/as-drawn.js";
import { passThrough } from "./controls/pass-through.js";
import { FigureTab } from "./figure/figure-tab.js";
import { Footer } from "./footer.js";
import { LabelsTab } from "./labels/labels-tab.js";
import { Looks } from "./looks/looks.js";
import { NameField } from "./name-field.js";
import { Notices } from "./notices.js";
import { PanelContext } from "./panel-context.js";
import { PastedTable } from "./pasted-table.js";
import { Preview } from "./preview/preview.js";
import { SetBar } from "./set/set-bar.js";
import { SettingsTab } from "./settings/settings-tab.js";
import { TroubleCard } from "./trouble-card.js";
import { UndoButtons } from "./undo-buttons.js";
import { useShortcuts } from "./use-shortcuts.js";

const TABS = [
  { value: "Labels", children: <LabelsTab /> },
  { value: "Settings", children: <SettingsTab /> },
  { value: "Figure", children: <FigureTab /> },
];

interface Props {
  session: Session;
  state: State;
  stored: Figure;
}

export function OpenFigure({ session, state, stored }: Props): JSX.Element {
  const [tab, setTab] = useState("Labels");
  const { present } = state.history;
  const { edits } = state.dragged?.checkpoint ?? present;
  const figure = useMemo(() => applyEdits(stored, edits), [stored, edits]);
  const settings = useMemo(() => liveSettings(figure, present.settings), [figure, present.settings]);
  const names = useMemo(() => namesByKey([...figure.terms, ...(settings.waiting ?? [])]), [figure, settings]);
  const drawn = isAsDrawn(state) ? drawnOf(state) : null;
  const panel = { session, state, figure, settings, names, trouble: troubleOf(state) };
  useShortcuts(session);
  if (drawn) {
    return (
      <PanelContext.Provider value={panel}>
        <AsDrawn drawn={drawn} />
      </PanelContext.Provider>
    );
  }
  return (
    <PanelContext.Provider value={panel}>
      <div class="stage">
        <SetBar />
        <Notices onShowPairs={() => setTab("Figure")} />
        <PastedTable />
        <Preview />
        <TroubleCard />
        <Looks />
      </div>
      <div class="sidebar">
        <Tabs {...passThrough({ name: "tab" })} options={TABS} value={tab} onValueChange={setTab} />
      </div>
      <UndoButtons />
      <Footer />
      {state.naming && <NameField key={JSON.stringify(state.naming)} naming={state.naming} />}
    </PanelContext.Provider>
  );
}
