import type { JSX } from "preact";
import type { Figure } from "../../../figure/model/figure.js";
import { writeNotes } from "../../../figure/table/write-notes.js";
import { membersOf } from "../../state/set.js";
import { editedFigure } from "../../state/state.js";
import { termList } from "../../state/term-list.js";
import { Menu } from "../controls/menus.js";
import { usePanel } from "../panel-context.js";

/** A plugin's window is refused `navigator.clipboard`, but may answer a copy command of its own. */
function copy(text: string): boolean {
  const answer = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
  };
  document.addEventListener("copy", answer);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", answer);
  return isCopied;
}

export function CopyTable(): JSX.Element {
  const { session, state, figure, settings } = usePanel();
  function run(text: string, message = "Copied."): void {
    const note = copy(text)
      ? ({ tone: "done", message } as const)
      : ({ tone: "error", message: "The clipboard was refused. Use Export terms." } as const);
    session.update((now) => ({ ...now, note }));
  }
  const figures = (): Figure[] =>
    state.set ? membersOf(state).flatMap((member) => editedFigure(member.state) ?? []) : [figure];
  const actions = [
    {
      text: "Terms for a spreadsheet",
      run: () => run(termList(figure, settings, "\t").text, "Copied. Paste it into a spreadsheet."),
    },
    { text: "Notes as Markdown", run: () => run(writeNotes(figures(), "markdown")) },
    { text: "Notes as CSV", run: () => run(writeNotes(figures(), "csv")) },
  ];
  return <Menu label="Copy as table" actions={actions} />;
}
