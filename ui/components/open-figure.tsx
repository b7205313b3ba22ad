import { Tabs } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Figure } from "../../figure/model/figure.js";
import type { Session } from "../session/session.js";
import { liveSettings } from "../state/editing.js";
import type { State } from "../state/state.js";
import { troubleOf } from "../state/trouble.js";
import { labelNames } from "../state/words.js";
import { passThrough } from "./controls/pass-through.js";
import { Footer } from "./footer.js";
import { LabelsTab } from "./labels/labels-tab.js";
import { Notices } from "./notices.js";
import { PanelContext } from "./panel-context.js";
import { Preview } from "./preview/preview.js";
import { FigureTab } from "./settings/figure-tab.js";
import { LayoutTab } from "./settings/layout-tab.js";
import { StyleTab } from "./settings/style-tab.js";
import { TroubleCard } from "./trouble-card.js";
import { UndoButtons } from "./undo-buttons.js";

const TABS = [
  { value: "Labels", children: <LabelsTab /> },
  { value: "Layout", children: <LayoutTab /> },
  { value: "Style", children: <StyleTab /> },
  { value: "Figure", children: <FigureTab /> },
];

export function OpenFigure({
  session,
  state,
  figure,
}: {
  session: Session;
  state: State;
  figure: Figure;
}): JSX.Element {
  const [tab, setTab] = useState("Labels");
  const { present } = state.history;
  const settings = useMemo(() => liveSettings(figure, present), [figure, present]);
  const names = useMemo(() => labelNames(figure.items), [figure]);
  return (
    <PanelContext.Provider value={{ session, state, figure, settings, names, trouble: troubleOf(state) }}>
      <div class="stage">
        <Notices onShowPairs={() => setTab("Figure")} />
        <Preview />
        <TroubleCard />
      </div>
      <div class="sidebar">
        <Tabs {...passThrough({ name: "tab" })} options={TABS} value={tab} onValueChange={setTab} />
      </div>
      <UndoButtons />
      <Footer />
    </PanelContext.Provider>
  );
}
