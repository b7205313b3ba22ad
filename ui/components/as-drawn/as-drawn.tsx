import { Button } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { readLabels } from "../../../figure/recognise/read-labels.js";
import type { Drawn } from "../../../plugin/messages.js";
import { count } from "../../../src/explain/wording.js";
import { leaveAsDrawn, takeTranslation } from "../../state/as-drawn.js";
import { type Label, mendDrawn, type Mending } from "../../state/mending.js";
import { Looks } from "../looks/looks.js";
import { usePanel } from "../panel-context.js";
import { isTyping } from "../use-shortcuts.js";
import { DrawnPreview } from "./drawn-preview.js";
import { Wording } from "./wording.js";
import "./as-drawn.css";

function summaryOf({ changes }: Mending, labels: readonly Label[]): string {
  if (changes.length === 0) return "Nothing needs mending. Apply leaves the figure as it is.";
  return `Apply changes ${changes.length} of ${count(labels.length, "text")}. The rest stays as drawn.`;
}

function doubtsOf(labels: readonly Label[]): string[] {
  const { length } = labels.filter(({ isSure }) => !isSure);
  const texts = count(length, "text has a line that may be its leader", "texts have lines that may be their leaders");
  return length > 0 ? [`${texts}. Those lines are left alone. Choose a look to take them over.`] : [];
}

/** The panel for a figure that keeps its author's layout. */
export function AsDrawn({ drawn }: { drawn: Drawn }): JSX.Element {
  const { session, state } = usePanel();
  const { note, write, asDrawn } = state;
  const [showsBefore, setShowsBefore] = useState(false);
  const labels = useMemo(() => readLabels(drawn.scene), [drawn]);
  const mending = useMemo(() => mendDrawn(drawn, labels, asDrawn.wording, session.measure), [labels, asDrawn.wording]);
  useLayoutEffect(() => {
    const paste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData("text/plain").trim() ?? "";
      // A table is a table even in the field for one label.
      if (text === "" || (isTyping(event) && !text.includes("\t"))) return;
      event.preventDefault();
      session.update((now) => takeTranslation(now, labels, text));
    };
    window.addEventListener("paste", paste);
    return () => window.removeEventListener("paste", paste);
  }, [labels]);

  function apply(): void {
    if (session.get().write) return;
    session.update((now) => ({ ...now, write: { phase: "mend" }, note: null }));
    session.send("mend", { revision: drawn.revision, changes: mending.layers, leavesPage: mending.leavesPage });
  }

  return (
    <>
      <div class="stage">
        <div class="preview">
          <DrawnPreview drawn={drawn} mending={mending} showsBefore={showsBefore} />
          {mending.changes.length > 0 && (
            <div class="preview-buttons flip" role="group" aria-label="Compare">
              {[true, false].map((isBefore) => (
                <button
                  key={isBefore}
                  class="plain-button"
                  aria-pressed={showsBefore === isBefore}
                  onClick={() => setShowsBefore(isBefore)}
                >
                  {isBefore ? "Before" : "After"}
                </button>
              ))}
            </div>
          )}
        </div>
        <Looks onChoose={(now, look) => leaveAsDrawn(now, labels, look)} />
      </div>
      <div class="sidebar">
        <Wording labels={labels} remarks={[...asDrawn.remarks, ...mending.notices, ...doubtsOf(labels)]} />
      </div>
      <div class="footer">
        <div class="status" data-tone={note?.tone ?? "fine"} data-written={note?.tone === "done"}>
          <p role="status">{note?.message ?? summaryOf(mending, labels)}</p>
        </div>
        {drawn.isMended && (
          <Button secondary disabled={write !== null} onClick={() => session.write("remove")}>
            Restore the original
          </Button>
        )}
        <div class="apply">
          <Button fullWidth loading={write !== null} aria-label="Apply" onClick={apply}>
            Apply
          </Button>
        </div>
      </div>
    </>
  );
}
